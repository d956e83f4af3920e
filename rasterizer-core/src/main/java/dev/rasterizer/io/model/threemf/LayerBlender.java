package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.threemf.LayerStack.Layer;
import dev.rasterizer.io.model.threemf.LayerStack.Maps;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.MaterialSpec;
import java.util.List;

/**
 * Blends the layers of a stack at a point, as chapter 5 of the 3MF Materials Extension says. Layers
 * over a material are blended among themselves, and then laid on it like paint.
 *
 * @param material the first layer's, if {@code ownsFirstLayer}, and otherwise plain white
 */
record LayerBlender(LayerStack stack, MaterialSpec material, boolean ownsFirstLayer) {
  /** Gives the sRGB colour and alpha of a layer at the point. */
  private interface LayerSampler {
    int argb(Layer layer);
  }

  /** Returns whether paint changes how metallic or rough the surface is. */
  boolean variesInFinish() {
    boolean plain =
        material.metallic() == 0 && material.roughness() == PlainMaterials.WHITE.roughness();
    return stack.maps != null || (isPainted() && !plain);
  }

  /** Blends at one place in all the textures, with the colours of an entry. */
  void blendAt(int entry, double u, double v, SurfacePoint out) {
    Maps maps = stack.maps;
    if (maps != null) {
      Layer only = stack.layers.get(0);
      Texture2d texture = only.texture();
      maps.display()
          .shade(
              texture.sample(only.image(), u, v),
              texture.sample(maps.reflection(), u, v),
              texture.sample(maps.polish(), u, v),
              out);
      return;
    }
    blend(
        layer ->
            layer.picture() == null
                ? layer.argb(stack.index(entry, layer))
                : layer.texture().sample(layer.image(), u, v),
        out);
  }

  void blendCorner(int entry, SurfacePoint out) {
    blendWithin(new int[] {entry, entry, entry}, 0, 0, out);
  }

  /** Blends in a triangle, at the given weights of its second and third corners. */
  void blendWithin(int[] entries, double second, double third, SurfacePoint out) {
    blend(
        layer ->
            layer.picture() == null
                ? gradient(layer, entries, second, third)
                : layer
                    .texture()
                    .sample(
                        layer.image(),
                        coordinate(layer, 0, entries, second, third),
                        coordinate(layer, 1, entries, second, third)),
        out);
  }

  private double coordinate(Layer layer, int axis, int[] entries, double second, double third) {
    double first = stack.coordinate(entries[0], layer, axis);
    return first
        + second * (stack.coordinate(entries[1], layer, axis) - first)
        + third * (stack.coordinate(entries[2], layer, axis) - first);
  }

  /** Colours are interpolated in sRGB (section 1.3). */
  private int gradient(Layer layer, int[] entries, double second, double third) {
    int a = layer.argb(stack.index(entries[0], layer));
    int b = layer.argb(stack.index(entries[1], layer));
    int c = layer.argb(stack.index(entries[2], layer));
    int argb = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      int first = a >>> shift & 0xff;
      double level =
          first + second * ((b >>> shift & 0xff) - first) + third * ((c >>> shift & 0xff) - first);
      argb |= ThreeMfValues.level(level / 255) << shift;
    }
    return argb;
  }

  private boolean isPainted() {
    return ownsFirstLayer && stack.startsWithMaterial() && stack.layers.size() > 1;
  }

  private void blend(LayerSampler sampler, SurfacePoint out) {
    List<Layer> layers = stack.layers;
    int first = isPainted() ? 1 : 0;
    if (ownsFirstLayer && first == 0) {
      Color own = material.baseColor();
      out.set(own.red(), own.green(), own.blue(), own.alpha());
    } else {
      int argb = sampler.argb(layers.get(first));
      out.set(linear(argb, 16), linear(argb, 8), linear(argb, 0), first == 0 ? 1 : alpha(argb));
    }
    for (int i = first + 1; i < layers.size(); i++) {
      add(sampler.argb(layers.get(i)), layers.get(i).multiplies(), out);
    }
    if (first == 1) {
      layOnMaterial(out);
    } else if (!ownsFirstLayer) {
      out.alpha = 1;
    }
  }

  private static void add(int argb, boolean multiplies, SurfacePoint out) {
    double red = linear(argb, 16);
    double green = linear(argb, 8);
    double blue = linear(argb, 0);
    double alpha = alpha(argb);
    if (multiplies) {
      out.set(red * out.red, green * out.green, blue * out.blue, alpha * out.alpha);
    } else {
      mix(red, green, blue, alpha, out);
      out.alpha = alpha + out.alpha * (1 - alpha);
    }
  }

  private void layOnMaterial(SurfacePoint out) {
    Color under = material.baseColor();
    double bare = 1 - out.alpha;
    double alpha = out.alpha + bare * under.alpha();
    mix(under.red(), under.green(), under.blue(), bare * under.alpha() / alpha, out);
    out.alpha = alpha;
    out.metallic = bare * material.metallic();
    out.roughness = bare * material.roughness() + (1 - bare) * PlainMaterials.WHITE.roughness();
  }

  private static void mix(double red, double green, double blue, double share, SurfacePoint out) {
    out.red = red * share + out.red * (1 - share);
    out.green = green * share + out.green * (1 - share);
    out.blue = blue * share + out.blue * (1 - share);
  }

  private static double linear(int argb, int shift) {
    return Srgb.decode(argb >>> shift & 0xff);
  }

  private static double alpha(int argb) {
    return (argb >>> 24) / 255.0;
  }
}
