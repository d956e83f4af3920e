package dev.rasterizer.tool.golden;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.ArrayPair;
import dev.rasterizer.tool.data.NpyArray;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;

/** The file of a picture or an array, read but not yet decoded. */
final class StoredPicture {
  private final Path file;
  private final byte[] bytes;

  /** Reads a file that the user chose, so no root confines it. */
  StoredPicture(Path file) {
    this.file = file;
    bytes = Sources.of(null, warning -> {}).read(file);
  }

  Path file() {
    return file;
  }

  /** Returns whether the file is named like a NumPy file, or starts like one. */
  boolean isArray() {
    String start = new String(bytes, 0, Math.min(bytes.length, 6), StandardCharsets.ISO_8859_1);
    return start.equals("\u0093NUMPY")
        || FileTree.hasEnding(file, ".npy")
        || FileTree.hasEnding(file, ".npz");
  }

  Image picture() {
    return Pictures.decodeInFull(bytes, file.toString());
  }

  NpyArray array() {
    return NpyArray.decode(bytes, file.toString());
  }

  /** Returns something to look at: the picture, or a picture of the array. */
  Image decode() {
    return isArray() ? ArrayPair.pictureOf(array()) : picture();
  }

  /** Returns the pixel revision, which only pictures drawn by this renderer have. */
  OptionalInt revision() {
    return RenderStamp.revisionOf(bytes, file.toString());
  }

  boolean hasBytesOf(StoredPicture other) {
    return Arrays.equals(bytes, other.bytes);
  }
}
