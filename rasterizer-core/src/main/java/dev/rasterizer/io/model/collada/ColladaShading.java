package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.model.assembly.Opacity;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.TextureChannels;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the metallic-roughness material that looks most like one of the common shaders. */
final class ColladaShading {
  /** A shininess of up to 1 is a share of this exponent, OpenGL's greatest. */
  private static final double FULL_EXPONENT = 128;

  private final ColladaDocument document;
  private final ColladaImages images;
  private final ColladaTransparency transparency;
  private final Map<Image, AlphaMode> alphaModes = new HashMap<>();
  private final Map<List<Object>, Image> derived = new HashMap<>();

  ColladaShading(ColladaDocument document, ColladaImages images, ColladaTransparency transparency) {
    this.document = document;
    this.images = images;
    this.transparency = transparency;
  }

  /** Converts an effect; {@code plain} is the colour of one that gives none. */
  MaterialSpec.Builder convert(ColladaEffect effect, Color plain) {
    MaterialSpec.Builder result = PlainMaterials.WHITE.toBuilder().name(effect.material().label());
    if (effect.shader().is("constant")) {
      // SketchUp's edges have their colour in <transparent> and nowhere else.
      Color color = firstColor(effect, plain, "emission", "diffuse", "transparent");
      setBase(effect, effect.texture("emission") != null ? "emission" : "diffuse", color, result);
      return result.shading(Shading.UNLIT);
    }
    Color ambient = color(effect, "ambient");
    boolean hasAmbient = effect.texture("diffuse") == null && ambient != null && !isBlack(ambient);
    Color color = firstColor(effect, plain, "diffuse", hasAmbient ? "ambient" : "diffuse");
    setBase(effect, "diffuse", color, result);
    setFinish(effect, color, result);
    setEmission(effect, result);
    setNormals(effect, result);
    return result;
  }

  /** A texture takes the place of its term's colour. */
  private void setBase(
      ColladaEffect effect, String term, Color given, MaterialSpec.Builder result) {
    ColladaSampler layout = effect.texture(term);
    Image picture = images.picture(layout);
    Color color = picture == null ? given : Color.WHITE;
    Image mask = images.picture(effect.texture("transparent"));
    if (mask != null) {
      layout = picture == null ? effect.texture("transparent") : layout;
      picture = masked(picture == null ? TextureChannels.WHITE : picture, mask, effect);
    }
    if (picture != null && layout != null) {
      result.texture(Slot.BASE_COLOR, lay(picture, layout, effect)).alphaMode(alphaMode(picture));
    }
    double alpha = transparency.alpha(effect);
    result.baseColor(new Color(color.red(), color.green(), color.blue(), alpha));
    if (alpha < 1) {
      result.alphaMode(alpha > 0 ? AlphaMode.BLEND : AlphaMode.MASK);
    }
  }

  /**
   * Whatever the mode says, exporters mean a mask's alpha if it has any, and else its brightness.
   */
  private Image masked(Image picture, Image mask, ColladaEffect effect) {
    boolean hasAlpha = alphaMode(mask) != AlphaMode.OPAQUE;
    boolean invert =
        hasAlpha ? transparency.zeroAlphaIsSolid(effect) : transparency.whiteIsClear(effect);
    if (picture.equals(mask) && !(hasAlpha && invert)) {
      return picture;
    }
    return derived.computeIfAbsent(
        List.of(picture, mask, invert),
        key -> {
          Image both =
              TextureChannels.withChannel(
                  picture, TextureChannels.ALPHA_SHIFT, mask, hasAlpha ? 'm' : 'l');
          int[] argb = both.argb();
          for (int i = 0; invert && i < argb.length; i++) {
            argb[i] ^= 0xff000000;
          }
          return both;
        });
  }

  /** A highlight of exponent n is as wide as GGX's of alpha √(2 / (n + 2)); alpha is roughness². */
  private void setFinish(ColladaEffect effect, Color base, MaterialSpec.Builder result) {
    Color specular = effect.color("specular");
    boolean lambert = effect.shader().is("lambert");
    // Blender calls every material Lambert, though its own have a sheen.
    boolean matte =
        lambert
            ? document.exporter() != ColladaExporter.BLENDER
            : specular != null && isBlack(specular);
    // Black without any sheen would be a flat silhouette.
    if (matte && !isBlack(base)) {
      result.shading(Shading.LAMBERT);
    }
    double shininess = effect.number("shininess", -1);
    if (!lambert && shininess >= 0) {
      double exponent = shininess < 1 ? shininess * FULL_EXPONENT : shininess;
      result.roughness(Math.sqrt(Math.sqrt(2 / (exponent + 2))));
    }
  }

  private void setEmission(ColladaEffect effect, MaterialSpec.Builder result) {
    ColladaSampler sampler = effect.texture("emission");
    Image picture = images.picture(sampler);
    if (sampler != null && picture != null) {
      result.texture(Slot.EMISSIVE, lay(picture, sampler, effect)).emissive(Color.WHITE);
    } else {
      result.emissive(firstColor(effect, Color.BLACK, "emission"));
    }
  }

  private void setNormals(ColladaEffect effect, MaterialSpec.Builder result) {
    ColladaSampler sampler = effect.texture("bump");
    Image bump = images.picture(sampler);
    if (sampler != null && bump != null) {
      Image normals =
          derived.computeIfAbsent(
              List.of(bump),
              key ->
                  TextureChannels.holdsNormals(bump)
                      ? bump
                      : TextureChannels.normalsFromHeights(bump, 'l'));
      result.texture(Slot.NORMAL, lay(normals, sampler, effect));
    }
  }

  private static TextureSpec lay(Image picture, ColladaSampler sampler, ColladaEffect effect) {
    boolean second = effect.uvNames().indexOf(sampler.uvName()) == 1;
    return sampler.lay(picture, second ? Attribute.UV1 : Attribute.UV0);
  }

  private Color firstColor(ColladaEffect effect, Color otherwise, String... terms) {
    for (String term : terms) {
      Color color = color(effect, term);
      if (color != null) {
        return color;
      }
    }
    return otherwise;
  }

  /** Returns a term's colour in linear light, without its alpha. */
  private @Nullable Color color(ColladaEffect effect, String term) {
    Color color = effect.color(term);
    if (color == null) {
      return null;
    }
    return document.exporter().hasLinearMaterials()
        ? Color.linear(color.red(), color.green(), color.blue())
        : Color.srgb(color.red(), color.green(), color.blue(), 1);
  }

  private AlphaMode alphaMode(Image image) {
    return alphaModes.computeIfAbsent(image, Opacity::of);
  }

  private static boolean isBlack(Color color) {
    return color.red() + color.green() + color.blue() == 0;
  }
}
