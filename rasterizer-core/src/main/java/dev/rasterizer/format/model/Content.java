package dev.rasterizer.format.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.format.stl.StlReader;
import dev.rasterizer.io.Texts;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a file's first bytes show it to be.
 *
 * @param description a phrase such as "a ZIP archive"
 * @param format the format that reads it, or null if none does
 */
record Content(String description, @Nullable ModelFormat format) {
  private static final int SAMPLE_BYTES = 4096;

  /** Pairs of a start, in lower case, and what it marks: the files most often taken for models. */
  private static final String[] OTHER_MARKS = {
    "\u0089png", "a PNG picture",
    "\u00ff\u00f8\u00ff", "a JPEG picture",
    "gif8", "a GIF picture",
    "riff", "a WebP picture or other RIFF media",
    "pk\3\4", "a ZIP archive, as 3MF and USDZ files are",
    "\u008b", "a gzip archive",
    "7z\u00bc", "a 7-Zip archive",
    "rar!", "a RAR archive",
    "%pdf", "a PDF document",
    "kaydara fbx", "an FBX model",
    "; fbx", "an FBX model",
    "blender-v", "a Blender project",
    "blender_v", "a Blender project",
    "pxr-usdc", "a USD scene",
    "#usda", "a USD scene",
    "#vrml", "a VRML scene",
    "iso-10303", "a STEP model",
    "draco", "a Draco mesh",
    "off\n", "an OFF model",
    "off\r", "an OFF model",
    "<!doctype html", "a web page, perhaps saved in place of a download",
    "<html", "a web page, perhaps saved in place of a download",
    "<?xml", "an XML document, such as COLLADA",
    "d\u0086", "a compiler's object file",
    "l\1", "a compiler's object file",
    "\177elf", "a program or a compiler's object file",
  };

  private static final List<String> OBJ_KEYWORDS =
      List.of("v", "vt", "vn", "f", "o", "g", "s", "mtllib", "usemtl");

  /** Returns what the bytes are, or null if they do not say. */
  static @Nullable Content of(byte[] bytes) {
    // A binary STL's header is free text, so its size is the better witness.
    if (StlReader.isBinary(bytes)) {
      return new Content("a binary STL model", ModelFormat.STL);
    }
    byte[] sample = Texts.narrow(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES)));
    String start = new String(sample, ISO_8859_1).trim().toLowerCase(Locale.ROOT);
    if (start.startsWith("gltf") && start.indexOf(0) > 0) {
      return new Content("a binary glTF model", ModelFormat.GLB);
    }
    for (int i = 0; i < OTHER_MARKS.length; i += 2) {
      if (start.startsWith(OTHER_MARKS[i])) {
        return new Content(OTHER_MARKS[i + 1], null);
      }
    }
    return start.startsWith("{")
        ? new Content("JSON, as a glTF model or a scene is", ModelFormat.GLTF)
        : byFirstWord(firstWord(start));
  }

  private static @Nullable Content byFirstWord(String word) {
    return switch (word) {
      case "ply" -> new Content("a PLY model", ModelFormat.PLY);
      case "solid" -> new Content("an STL model", ModelFormat.STL);
      case "newmtl" -> new Content("an OBJ file's material library", null);
      default -> OBJ_KEYWORDS.contains(word) ? new Content("an OBJ model", ModelFormat.OBJ) : null;
    };
  }

  /** Returns the first word outside a "#" comment. */
  private static String firstWord(String text) {
    int start = 0;
    for (boolean comment = false; start < text.length(); start++) {
      char c = text.charAt(start);
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment && c > ' ') {
        break;
      }
    }
    int end = start;
    while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }
}
