package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.xml.XmlReader;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;

/** A texture resource (3MF Materials Extension, chapter 6). */
record Texture2d(String path, TileStyle styleU, TileStyle styleV, boolean nearest) {
  /** What lies outside 0..1. */
  enum TileStyle {
    WRAP(Wrap.REPEAT),
    MIRROR(Wrap.MIRROR),
    CLAMP(Wrap.CLAMP),
    /** As CLAMP, but clear. */
    NONE(Wrap.CLAMP);

    final Wrap wrap;

    TileStyle(Wrap wrap) {
      this.wrap = wrap;
    }

    static TileStyle of(String word) {
      return switch (word) {
        case "mirror" -> MIRROR;
        case "clamp" -> CLAMP;
        case "none" -> NONE;
        default -> WRAP;
      };
    }

    /** Returns the texel, of a row of {@code size}, that is seen at any whole position. */
    int texel(int position, int size) {
      if (position >= 0 && position < size) {
        return position;
      }
      int folded = Math.floorMod(position, 2 * size);
      return switch (this) {
        case WRAP -> folded % size;
        case MIRROR -> Math.min(folded, 2 * size - 1 - folded);
        case CLAMP, NONE -> position < 0 ? 0 : size - 1;
      };
    }

    boolean isClearAt(double coordinate) {
      return this == NONE && (coordinate < 0 || coordinate > 1);
    }
  }

  static Texture2d read(XmlReader xml) {
    Texture2d texture =
        new Texture2d(
            ThreeMfValues.text(xml, "path"),
            TileStyle.of(ThreeMfValues.text(xml, "tilestyleu")),
            TileStyle.of(ThreeMfValues.text(xml, "tilestylev")),
            ThreeMfValues.text(xml, "filter").equals("nearest"));
    xml.skip();
    return texture;
  }

  /** Returns a picture laid out as this texture is. */
  TextureSpec spec(Image image) {
    return new TextureSpec(
        image,
        styleU.wrap,
        styleV.wrap,
        Filter.TRILINEAR,
        nearest,
        Attribute.UV0,
        UvTransform.IDENTITY);
  }

  boolean tilesLike(Texture2d other) {
    return styleU == other.styleU && styleV == other.styleV;
  }

  /** Returns a picture's colour at a place, filtered in sRGB as the specification asks. */
  int sample(Image image, double u, double v) {
    double x = u * image.width();
    double y = v * image.height();
    int argb =
        nearest
            ? texel(image, (int) Math.floor(x), (int) Math.floor(y))
            : bilinear(image, x - 0.5, y - 0.5);
    return styleU.isClearAt(u) || styleV.isClearAt(v) ? argb & 0xffffff : argb;
  }

  private int bilinear(Image image, double x, double y) {
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    int upper = mix(texel(image, left, top), texel(image, left + 1, top), x - left);
    int lower = mix(texel(image, left, top + 1), texel(image, left + 1, top + 1), x - left);
    return mix(upper, lower, y - top);
  }

  private int texel(Image image, int x, int y) {
    return image.pixel(styleU.texel(x, image.width()), styleV.texel(y, image.height()));
  }

  /** Mixes two channels at a time, each in 16 bits. */
  private static int mix(int first, int second, double share) {
    int weight = (int) (256 * share + 0.5);
    int mask = 0x00ff00ff;
    int half = 0x00800080;
    int low = (first & mask) * (256 - weight) + (second & mask) * weight + half;
    int high = (first >>> 8 & mask) * (256 - weight) + (second >>> 8 & mask) * weight + half;
    return (low >>> 8 & mask) | (high & ~mask);
  }
}
