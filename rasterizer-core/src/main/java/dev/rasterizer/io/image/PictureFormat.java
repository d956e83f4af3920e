package dev.rasterizer.io.image;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import java.nio.charset.StandardCharsets;

/** The formats that can be read, known by their first bytes because file endings lie. */
enum PictureFormat {
  PNG,
  JPEG,
  WEBP,
  TIFF,
  GIF,
  KTX2,
  BMP,
  TGA;

  private static final String SUPPORTED = "PNG, JPEG, WebP, TIFF, GIF, TGA, BMP or KTX2";

  /** How some other kinds of file start, and what to call them. */
  private static final String[][] OTHERS = {
    {"DDS ", "a DDS texture"},
    {"\u00abKTX", "a KTX 1 texture"},
    {"8BPS", "a Photoshop file"},
    {"v/1\1", "an OpenEXR picture"},
    {"#?R", "a Radiance .hdr picture"},
    {"<", "HTML, XML or SVG text"},
  };

  static PictureFormat of(byte[] bytes, String where) {
    String start = new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1);
    if (PngReader.isPng(bytes)) {
      return PNG;
    }
    if (start.startsWith("\u00ff\u00d8")) {
      return JPEG;
    }
    if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) {
      return WEBP;
    }
    if (isTiff(start)) {
      return TIFF;
    }
    if (start.startsWith("GIF8")) {
      return GIF;
    }
    if (start.startsWith("\u00abKTX 20\u00bb")) {
      return KTX2;
    }
    if (start.startsWith("BM")) {
      return BMP;
    }
    if (TgaDecoder.looksLikeTga(bytes)) {
      return TGA;
    }
    throw new InputException(where, refusal(start));
  }

  /** The byte order comes first, then 42, or 43 in a BigTIFF. */
  private static boolean isTiff(String start) {
    return start.startsWith("II*\0")
        || start.startsWith("MM\0*")
        || start.startsWith("II+\0")
        || start.startsWith("MM\0+");
  }

  private static String refusal(String start) {
    if (start.isEmpty()) {
      return "the file is empty";
    }
    if (start.startsWith("version https://git-lfs")) {
      return "this is a Git LFS pointer, not the picture itself; run `git lfs pull`";
    }
    if (start.startsWith("PNG", 1)) {
      return "the PNG's signature is damaged, as happens when a file is copied as text";
    }
    for (String[] other : OTHERS) {
      if (start.startsWith(other[0])) {
        return "this is " + other[1] + "; convert it to " + SUPPORTED;
      }
    }
    return "this is not a " + SUPPORTED + " picture";
  }
}
