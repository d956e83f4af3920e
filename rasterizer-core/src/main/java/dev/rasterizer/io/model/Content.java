package dev.rasterizer.io.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.stl.StlReader;
import java.nio.file.Path;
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
  private static final int TAR_MARK_AT = 257;

  /** Pairs of a start, in lower case, and what it marks: the files most often taken for models. */
  private static final String[] OTHER_MARKS = {
    "\u0089png", "a PNG picture",
    "\u00ff\u00f8\u00ff", "a JPEG picture",
    "ii*\0", "a TIFF picture",
    "mm\0*", "a TIFF picture",
    "gif8", "a GIF picture",
    "riff", "a WebP picture or other RIFF media",
    "\u008b", "a gzip archive whose name lacks its .gz",
    "7z\u00bc", "a 7-Zip archive",
    "rar!", "a RAR archive",
    "%pdf", "a PDF document",
    "blender-v", "a Blender project",
    "blender_v", "a Blender project",
    "pxr-usdc", "a USD scene",
    "#usda", "a USD scene",
    "#vrml", "a VRML scene",
    "iso-10303", "a STEP model",
    "<!doctype html", "a web page, perhaps saved in place of a download",
    "<html", "a web page, perhaps saved in place of a download",
    "d\u0086", "a compiler's object file",
    "l\1", "a compiler's object file",
    "\177elf", "a program or a compiler's object file",
  };

  private static final List<String> OBJ_KEYWORDS =
      List.of("v", "vt", "vn", "f", "o", "g", "s", "mtllib", "usemtl");

  /** Content decides where the ending says nothing; where the two disagree, the user is told. */
  static ModelFormat formatOf(Path file, byte[] bytes) {
    String where = file.toString();
    if (bytes.length == 0) {
      throw new InputException(where, "there is nothing to draw: the file is empty");
    }
    ModelFormat named = ModelFormat.of(file);
    Content content = of(bytes, named);
    if (content == null) {
      return checkUnmarked(file, named);
    }
    ModelFormat found = content.format();
    String foreign = ForeignFormats.of(where);
    if (found == null || (foreign != null && found == ModelFormat.ZIP)) {
      throw unreadable(where, foreign == null ? content.description() : "in the format " + foreign);
    }
    if (named != null && !named.sharesReaderWith(found)) {
      throw new InputException(
          where,
          "its name ends in "
              + ModelFormat.endingOf(where)
              + ", but it is "
              + content.description()
              + "; rename it to end in "
              + found.ending());
    }
    return found;
  }

  private static ModelFormat checkUnmarked(Path file, @Nullable ModelFormat named) {
    String where = file.toString();
    if (named == null) {
      String foreign = ForeignFormats.of(where);
      throw foreign != null
          ? unreadable(where, "in the format " + foreign)
          : new InputException(where, "this is not a model in " + ModelFormat.NAMES);
    }
    if (named == ModelFormat.GLB) {
      throw new InputException(where, "this is not a GLB file, which starts with \"glTF\"");
    }
    if (named.sharesReaderWith(ModelFormat.ZIP)) {
      throw new InputException(
          where,
          "this is not a ZIP archive, as a " + ModelFormat.endingOf(where) + " file must be");
    }
    return named;
  }

  private static InputException unreadable(String where, String what) {
    return new InputException(
        where, "this is " + what + ", but a model must be " + ModelFormat.NAMES);
  }

  /** Returns what the bytes are, or null if they do not say. */
  private static @Nullable Content of(byte[] bytes, @Nullable ModelFormat named) {
    // A binary STL's header is free text, so its size is the better witness.
    if (StlReader.isBinary(bytes)) {
      return new Content("a binary STL model", ModelFormat.STL);
    }
    byte[] sample = Texts.narrow(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES)));
    String start = new String(sample, ISO_8859_1).trim().toLowerCase(Locale.ROOT);
    if (start.startsWith("gltf") && start.indexOf(0) > 0) {
      return new Content("a binary glTF model", ModelFormat.GLB);
    }
    if (start.startsWith("ustar", TAR_MARK_AT) && start.indexOf(0) >= 0) {
      return new Content("a tar archive", null);
    }
    for (int i = 0; i < OTHER_MARKS.length; i += 2) {
      if (start.startsWith(OTHER_MARKS[i])) {
        return new Content(OTHER_MARKS[i + 1], null);
      }
    }
    Content marked = byMark(start, named);
    // A list of points may start with a title, in any words.
    boolean freeText = named == ModelFormat.POINT_LIST && !start.startsWith("ply");
    return marked != null || freeText ? marked : byFirstWord(firstWord(start));
  }

  private static @Nullable Content byMark(String start, @Nullable ModelFormat named) {
    if (start.startsWith("{") && named != ModelFormat.OFF) {
      return new Content("JSON, as a glTF model or a scene is", ModelFormat.GLTF);
    } else if (start.startsWith("pk\3\4") || start.startsWith("pk\5\6") || start.equals("pk")) {
      return new Content("a ZIP archive, as 3MF and USDZ files are", ModelFormat.ZIP);
    } else if (start.startsWith("kaydara fbx") || start.startsWith("; fbx")) {
      return new Content("an FBX model", ModelFormat.FBX);
    } else if (start.startsWith("draco") && start.length() > 5 && start.charAt(5) < '\t') {
      return new Content("a Draco model", ModelFormat.DRACO);
    } else if (start.startsWith("<") && start.contains("<collada")) {
      return new Content("a COLLADA model", ModelFormat.COLLADA);
    }
    boolean otherXml = start.startsWith("<?xml") && named != ModelFormat.COLLADA;
    return otherXml ? new Content("an XML document", null) : null;
  }

  private static @Nullable Content byFirstWord(String word) {
    return switch (word) {
      case "ply" -> new Content("a PLY model", ModelFormat.PLY);
      case "solid" -> new Content("an STL model", ModelFormat.STL);
      case "off", "coff", "noff", "cnoff", "stoff" -> new Content("an OFF model", ModelFormat.OFF);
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
