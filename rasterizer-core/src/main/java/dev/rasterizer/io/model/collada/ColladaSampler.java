package dev.rasterizer.io.model.collada;

import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A {@code <texture>}, followed to its image.
 *
 * @param image the {@code <image>}, or null if the document has none of the name given
 * @param reference that name
 * @param sampler the {@code <sampler2D>} on the way, if there was one
 */
record ColladaSampler(
    ColladaElement texture,
    @Nullable ColladaElement sampler,
    @Nullable ColladaElement image,
    String reference) {
  String uvName() {
    return texture.attribute("texcoord");
  }

  /** Returns a picture laid out as this texture says, with Maya's and 3ds Max's extras. */
  TextureSpec lay(Image picture, Attribute uvSet) {
    double repeatU = texture.numberOf("repeatU", 1);
    double repeatV = texture.numberOf("repeatV", 1);
    repeatU = repeatU == 0 ? 1 : repeatU;
    repeatV = repeatV == 0 ? 1 : repeatV;
    // The file's v runs up the picture, and ours down.
    double top = 1 - repeatV - texture.numberOf("offsetV", 0);
    return new TextureSpec(
        picture,
        wrap("wrap_s", "wrapU", "mirrorU"),
        wrap("wrap_t", "wrapV", "mirrorV"),
        TextureSpec.Filter.TRILINEAR,
        setting("magfilter").equals("NEAREST"),
        uvSet,
        new UvTransform(repeatU, 0, texture.numberOf("offsetU", 0), 0, repeatV, top));
  }

  private Wrap wrap(String mode, String repeats, String mirrors) {
    String mirrored = texture.textOf(mirrors);
    if (mirrored.equals("1") || mirrored.equalsIgnoreCase("true")) {
      return Wrap.MIRROR;
    }
    String repeated = texture.textOf(repeats);
    return switch (setting(mode)) {
      case "MIRROR", "MIRROR_ONCE" -> Wrap.MIRROR;
      case "CLAMP", "BORDER" -> Wrap.CLAMP;
      default ->
          repeated.equals("0") || repeated.equalsIgnoreCase("false") ? Wrap.CLAMP : Wrap.REPEAT;
    };
  }

  private String setting(String name) {
    return sampler == null ? "" : sampler.textOf(name).toUpperCase(Locale.ROOT);
  }
}
