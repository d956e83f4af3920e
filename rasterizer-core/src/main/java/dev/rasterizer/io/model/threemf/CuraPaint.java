package dev.rasterizer.io.model.threemf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * The painting that Cura saves in the guise of a texture. Its texels are not colours but fields of
 * bits, for the extruder, the seam and supports. The PNG's description says where each field is, as
 * in {@code {"seam": [0, 1], "extruder": [2, 5]}}.
 *
 * @param extruderMask the bits of a texel that hold an extruder's number, from 0; 0 if none do
 */
record CuraPaint(int extruderMask) {
  private static final String KEYWORD = "Description\0";
  private static final int SIGNATURE_BYTES = 8;
  private static final int CHUNK_FRAME_BYTES = 12;
  private static final int LONGEST_DESCRIPTION = 256;
  private static final int MOST_EXTRUDER_BITS = 8;
  private static final Pattern FIELD =
      Pattern.compile("\"(\\w+)\": ?\\[(\\d\\d?), ?(\\d\\d?)\\],? ?");

  /** Returns the layout of a picture's fields, or null if it is an ordinary picture. */
  static @Nullable CuraPaint of(byte[] picture) {
    Matcher fields = FIELD.matcher(PngReader.isPng(picture) ? description(picture) : "");
    if (!fields.replaceAll("").equals("{}")) {
      return null;
    }
    for (fields.reset(); fields.find(); ) {
      int first = Integer.parseInt(fields.group(2));
      int bits = Integer.parseInt(fields.group(3)) - first + 1;
      if (fields.group(1).equals("extruder") && bits > 0 && bits <= MOST_EXTRUDER_BITS) {
        return new CuraPaint(((1 << bits) - 1) << first & 0xffffff);
      }
    }
    return new CuraPaint(0);
  }

  /**
   * Returns the filaments' colours, or null if no extruder is painted. The rows are turned over,
   * since Cura counts v from the top and 3MF from the bottom.
   */
  @Nullable Image colored(Image fields, Filaments filaments) {
    if (extruderMask == 0) {
      return null;
    }
    int shift = Integer.numberOfTrailingZeros(extruderMask);
    int[] palette = new int[1 << MOST_EXTRUDER_BITS];
    int[] argb = new int[fields.argb().length];
    for (int y = fields.height() - 1, at = 0; y >= 0; y--) {
      for (int x = 0; x < fields.width(); x++) {
        int extruder = (fields.pixel(x, y) & extruderMask) >> shift;
        if (palette[extruder] == 0) {
          palette[extruder] = filaments.paint(extruder + 1);
        }
        argb[at++] = palette[extruder];
      }
    }
    return new Image(fields.width(), fields.height(), argb);
  }

  /** Qt compresses all but the shortest text. */
  private static String description(byte[] png) {
    for (int at = SIGNATURE_BYTES, length;
        at <= png.length - CHUNK_FRAME_BYTES;
        at += CHUNK_FRAME_BYTES + length) {
      length = ByteBuffer.wrap(png).getInt(at);
      if (length < 0 || length > png.length - at - CHUNK_FRAME_BYTES) {
        break;
      }
      String chunk = new String(png, at + 4, 4 + Math.min(length, LONGEST_DESCRIPTION), ISO_8859_1);
      if (chunk.startsWith("tEXt" + KEYWORD)) {
        return chunk.substring(chunk.indexOf(0) + 1);
      } else if (chunk.startsWith("zTXt" + KEYWORD + "\0")) {
        return inflated(chunk.substring(chunk.indexOf(0) + 2).getBytes(ISO_8859_1));
      }
    }
    return "";
  }

  private static String inflated(byte[] compressed) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(compressed);
      byte[] text = new byte[LONGEST_DESCRIPTION];
      return new String(text, 0, inflater.inflate(text), ISO_8859_1);
    } catch (DataFormatException e) {
      return "";
    } finally {
      inflater.end();
    }
  }
}
