package dev.rasterizer.io.model.threemf;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.model.threemf.LayerStack.Layer;
import dev.rasterizer.io.model.threemf.Texture2d.TileStyle;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bakes layers into textures, since a material of ours has only one layer. */
final class LayerBaker {
  /** What one file may bake, in texels times layers. */
  private static final long MOST_SAMPLES = 10L << 24;

  /** A texel counts for no fewer layers than this, to bound the memory too. */
  private static final int LEAST_LAYERS = 4;

  private final OpcPackage opc;
  private final Workers workers;
  private final Map<SheetKey, Optional<MaterialSpec>> sheets = new HashMap<>();
  private final IdentityHashMap<Image, Image> opaqueImages = new IdentityHashMap<>();
  private long samplesLeft = MOST_SAMPLES;

  private record SheetKey(LayerBlender blender, List<Integer> colors) {}

  private interface TexelShader {
    void shade(int x, int y, SurfacePoint out);
  }

  LayerBaker(OpcPackage opc, Workers workers) {
    this.opc = opc;
    this.workers = workers;
  }

  /**
   * Returns a material for coinciding textures over the colours of an entry, to be laid on by the
   * first texture's coordinates; or null if too much has been baked.
   */
  @Nullable MaterialSpec sheet(LayerBlender blender, int entry) {
    LayerStack stack = blender.stack();
    if (stack.layers.size() == 1 && stack.maps == null) {
      Layer only = stack.layers.get(0);
      Image image = opaqueImages.computeIfAbsent(only.image(), LayerBaker::opaque);
      return blender.material().toBuilder()
          .texture(Slot.BASE_COLOR, only.texture().spec(image))
          .build();
    }
    List<Integer> colors = new ArrayList<>();
    for (Layer layer : stack.layers) {
      colors.add(layer.picture() == null ? layer.argb(stack.index(entry, layer)) : 0);
    }
    return sheets
        .computeIfAbsent(
            new SheetKey(blender, colors), key -> Optional.ofNullable(bakeSheet(blender, entry)))
        .orElse(null);
  }

  /** Where a texture does not tile, a border of one texel shows what lies beneath it. */
  private @Nullable MaterialSpec bakeSheet(LayerBlender blender, int entry) {
    Texture2d first = blender.stack().textures.get(0).texture();
    List<Image> images = new ArrayList<>();
    blender.stack().textures.forEach(layer -> images.add(layer.image()));
    if (blender.stack().maps != null) {
      images.addAll(List.of(blender.stack().maps.reflection(), blender.stack().maps.polish()));
    }
    int width = images.stream().mapToInt(Image::width).max().orElseThrow();
    int height = images.stream().mapToInt(Image::height).max().orElseThrow();
    boolean layered = blender.stack().layers.size() > 1;
    int left = layered && first.styleU() == TileStyle.NONE ? 1 : 0;
    int top = layered && first.styleV() == TileStyle.NONE ? 1 : 0;
    double fullWidth = width + 2 * left;
    double fullHeight = height + 2 * top;
    UvTransform inset =
        new UvTransform(
            width / fullWidth, 0, left / fullWidth, 0, height / fullHeight, top / fullHeight);
    return bake(
        blender,
        new DeclaredSize(width + 2 * left, height + 2 * top, opc.file()),
        (x, y, out) ->
            blender.blendAt(entry, (x - left + 0.5) / width, (y - top + 0.5) / height, out),
        image -> first.spec(image).withTransform(inset));
  }

  /**
   * Returns a material that shows an atlas, or null if too much has been baked.
   *
   * @param entries for each of the atlas's triangles, those of its corners
   */
  @Nullable MaterialSpec atlas(LayerBlender blender, TriangleAtlas atlas, int[][] entries) {
    return bake(
        blender,
        new DeclaredSize(atlas.width(), atlas.height(), opc.file()),
        (x, y, out) ->
            blender.blendWithin(
                entries[atlas.triangleAt(x, y)], atlas.weightAt(x), atlas.weightAt(y), out),
        atlas::spec);
  }

  /** Gradients are nearly right as vertex colours, so only a small share is spent on them. */
  boolean hasRoomForGradients() {
    return MOST_SAMPLES - samplesLeft < MOST_SAMPLES / 8;
  }

  void warnOfExcess() {
    opc.warn("it has too many layered textures to bake; some are drawn only at their corners");
  }

  private @Nullable MaterialSpec bake(
      LayerBlender blender,
      DeclaredSize size,
      TexelShader shader,
      Function<Image, TextureSpec> layout) {
    int width = size.width();
    long samples =
        (long) width * size.height() * Math.max(LEAST_LAYERS, blender.stack().layers.size());
    if (samples > samplesLeft || Math.max(width, size.height()) > Limits.TEXTURE_SIDE) {
      return null;
    }
    samplesLeft -= samples;
    int[] colors = size.newPixels();
    int[] finishes = blender.variesInFinish() ? size.newPixels() : new int[0];
    workers.forEach(size.height(), (worker, y) -> bakeRow(shader, y, width, colors, finishes));
    MaterialSpec.Builder material =
        blender.material().toBuilder()
            .baseColor(Color.WHITE)
            .texture(Slot.BASE_COLOR, layout.apply(new Image(width, size.height(), colors)));
    if (finishes.length > 0) {
      Image image = new Image(width, size.height(), finishes);
      material.metallic(1).roughness(1).texture(Slot.METALLIC_ROUGHNESS, layout.apply(image));
    }
    return material.build();
  }

  private static void bakeRow(TexelShader shader, int y, int width, int[] colors, int[] finishes) {
    SurfacePoint point = new SurfacePoint();
    for (int x = 0; x < width; x++) {
      shader.shade(x, y, point);
      colors[y * width + x] = point.colorTexel();
      if (finishes.length > 0) {
        finishes[y * width + x] = point.metallicRoughnessTexel();
      }
    }
  }

  /** The alpha of a texture that lies over nothing is ignored. */
  private static Image opaque(Image image) {
    int[] argb = image.argb();
    if (Arrays.stream(argb).allMatch(texel -> texel >>> 24 == 255)) {
      return image;
    }
    int[] solid = new int[argb.length];
    Arrays.setAll(solid, at -> argb[at] | 0xff000000);
    return new Image(image.width(), image.height(), solid);
  }
}
