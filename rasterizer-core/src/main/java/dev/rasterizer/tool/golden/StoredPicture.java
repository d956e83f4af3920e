package dev.rasterizer.tool.golden;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;

/** A picture's file, read but not yet decoded. */
final class StoredPicture {
  private final Path file;
  private final byte[] bytes;

  /** Reads a file that the user chose, so no root confines it. */
  StoredPicture(Path file) {
    this.file = file;
    bytes = Sources.of(null, warning -> {}).read(file);
  }

  Image decode() {
    return Pictures.decode(bytes, file.toString(), Limits.IMAGE_SIDE);
  }

  /** Returns the pixel revision, which only pictures drawn by this renderer have. */
  OptionalInt revision() {
    return RenderStamp.revisionOf(bytes, file.toString());
  }

  boolean hasSixteenBits() {
    if (!PngReader.isPng(bytes)) {
      return false;
    }
    try (PngReader png = PngReader.open(bytes, file.toString())) {
      return png.bitDepth() == 16;
    }
  }

  boolean hasBytesOf(StoredPicture other) {
    return Arrays.equals(bytes, other.bytes);
  }

  /** Returns whether a file is known to have been drawn by this renderer. */
  static boolean isRendered(Path file) {
    return revisionOf(file).isPresent();
  }

  /** Returns the pixel revision that drew a file, unless it has none or cannot be read. */
  static OptionalInt revisionOf(Path file) {
    try {
      return new StoredPicture(file).revision();
    } catch (InputException e) {
      return OptionalInt.empty();
    }
  }
}
