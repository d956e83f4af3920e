package dev.rasterizer.io.image;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.gif.GifReader;
import dev.rasterizer.io.image.jpeg.JpegReader;
import dev.rasterizer.io.image.ktx.Ktx2Reader;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.tiff.TiffReader;
import dev.rasterizer.io.image.webp.WebpReader;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.file.Path;

/** Reads PNG, JPEG, WebP, TIFF, GIF, TGA, BMP and KTX2 pictures. */
public final class Pictures {
  private Pictures() {}

  /** Reads a texture from a file. */
  public static Image read(Path file, Sources sources) {
    return decode(sources.read(file), file.toString());
  }

  /** Decodes a texture; {@code where} names it in messages. */
  public static Image decode(byte[] bytes, String where) {
    return decode(bytes, where, Limits.TEXTURE_SIDE);
  }

  /** Decodes a picture, unless one of its sides is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    PictureFormat format = PictureFormat.of(bytes, where);
    return switch (format) {
      case PNG -> decodePng(bytes, where, maxSide);
      case JPEG -> JpegReader.decode(bytes, where, maxSide);
      case WEBP -> WebpReader.decode(bytes, where, maxSide);
      case TIFF -> TiffReader.decode(bytes, where, maxSide);
      case GIF -> GifReader.decode(bytes, where, maxSide);
      case KTX2 -> Ktx2Reader.decode(bytes, where, maxSide);
      case BMP -> BmpDecoder.decode(bytes, where, maxSide);
      case TGA -> TgaDecoder.decode(bytes, where, maxSide);
    };
  }

  /**
   * Decodes a picture that is to be compared. A PNG or TIFF with more than 8 bits to a sample keeps
   * the bytes, for {@link Image#deepPixels}.
   */
  public static Image decodeInFull(byte[] bytes, String where) {
    return switch (PictureFormat.of(bytes, where)) {
      case PNG -> PngReader.decodeInFull(bytes, where);
      case TIFF -> TiffReader.decodeInFull(bytes, where, Limits.IMAGE_SIDE);
      default -> decode(bytes, where, Limits.IMAGE_SIDE);
    };
  }

  /** Returns whether a TIFF or KTX2 file was refused as a kind that is not read, not as damaged. */
  public static boolean isUnsupportedKind(InputException refusal) {
    return refusal.getCause() instanceof UnsupportedOperationException;
  }

  private static Image decodePng(byte[] bytes, String where, int maxSide) {
    try (PngReader reader = PngReader.open(bytes, where)) {
      new DeclaredSize(reader.width(), reader.height(), where).checkSides(maxSide);
      return reader.readImage();
    }
  }
}
