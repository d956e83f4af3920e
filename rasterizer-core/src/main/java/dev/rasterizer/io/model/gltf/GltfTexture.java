package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;

/**
 * A material's use of an image that is yet to be decoded.
 *
 * @param texCoord the n of the attribute TEXCOORD_n
 */
record GltfTexture(Lazy<Image> image, JsonObject sampler, int texCoord, UvTransform transform) {
  private static final int NEAREST = 9728;
  private static final int LINEAR = 9729;
  private static final int CLAMP_TO_EDGE = 33_071;
  private static final int MIRRORED_REPEAT = 33_648;

  /** Reads the coordinates from a material's reference to a texture. */
  static GltfTexture of(Lazy<Image> image, JsonObject sampler, JsonObject use) {
    JsonObject moved = GltfDocument.extension(use, Extensions.TEXTURE_TRANSFORM);
    int texCoord =
        (moved.has("texCoord") ? moved : use).integer("texCoord", 0, 0, Integer.MAX_VALUE);
    return new GltfTexture(image, sampler, texCoord, transformOf(moved));
  }

  TextureSpec spec(Attribute uvSet) {
    boolean blocky = sampler.integer("magFilter", LINEAR) == NEAREST;
    Filter filter =
        switch (sampler.integer("minFilter", 0)) {
          case NEAREST -> blocky ? Filter.NEAREST : Filter.BILINEAR;
          case LINEAR -> Filter.BILINEAR;
          default -> Filter.TRILINEAR;
        };
    return new TextureSpec(
        image.get(), wrap("wrapS"), wrap("wrapT"), filter, blocky, uvSet, transform);
  }

  private Wrap wrap(String key) {
    return switch (sampler.integer(key, 0)) {
      case CLAMP_TO_EDGE -> Wrap.CLAMP;
      case MIRRORED_REPEAT -> Wrap.MIRROR;
      default -> Wrap.REPEAT;
    };
  }

  /** Scales, turns counter-clockwise as seen with v running down, then shifts. */
  private static UvTransform transformOf(JsonObject moved) {
    double[] offset = moved.has("offset") ? moved.get("offset").doubles(2) : new double[] {0, 0};
    double[] scale = moved.has("scale") ? moved.get("scale").doubles(2) : new double[] {1, 1};
    double cos = StrictMath.cos(moved.number("rotation", 0));
    double sin = StrictMath.sin(moved.number("rotation", 0));
    // Adding zero turns -0 into 0, so that doing nothing equals the identity.
    return new UvTransform(
        cos * scale[0],
        sin * scale[1] + 0.0,
        offset[0],
        -sin * scale[0] + 0.0,
        cos * scale[1],
        offset[1]);
  }
}
