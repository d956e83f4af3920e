package dev.rasterizer.io.image.hdr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import java.util.StringTokenizer;

/** The text at the start of a Radiance picture: variables, an empty line, then the size. */
final class HdrHeader {
  private static final int MAX_BYTES = 1 << 20;

  private final byte[] bytes;
  private final String where;
  private final double[] exposure = {1, 1, 1};
  private final Axis across;
  private final Axis along;
  private boolean xyz;
  private int position;
  private int lineNumber;

  /**
   * One direction in which the file steps through the picture.
   *
   * @param reversed whether it runs leftwards or upwards
   */
  record Axis(boolean horizontal, boolean reversed, int size) {}

  HdrHeader(byte[] bytes, String where) {
    this.bytes = bytes;
    this.where = where;
    checkSignature();
    for (String line = nextLine(); !line.isEmpty(); line = nextLine()) {
      readVariable(line);
    }
    StringTokenizer size = new StringTokenizer(nextLine());
    if (size.countTokens() != 4) {
      throw badSize();
    }
    across = axis(size.nextToken(), size.nextToken());
    along = axis(size.nextToken(), size.nextToken());
    if (across.horizontal() == along.horizontal()) {
      throw badSize();
    }
  }

  /** Returns the step from one scanline to the next. */
  Axis across() {
    return across;
  }

  /** Returns the step within a scanline. */
  Axis along() {
    return along;
  }

  /** Returns whether the channels are CIE XYZ rather than red, green and blue. */
  boolean xyz() {
    return xyz;
  }

  /** Returns the factor by which a channel was multiplied before it was stored. */
  double exposure(int channel) {
    return exposure[channel];
  }

  /** Returns the offset of the first pixel. */
  int end() {
    return position;
  }

  private void checkSignature() {
    String start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
    if (start.startsWith("version https://git-lfs")) {
      throw new InputException(where, "this is a Git LFS pointer; run \"git lfs pull\"");
    }
    if (start.startsWith("v/1\u0001")) {
      throw new InputException(where, "this is an OpenEXR picture; convert it to Radiance .hdr");
    }
    if (!start.contains("#?") && !start.contains("FORMAT=")) {
      throw new InputException(
          where, "this is not a Radiance .hdr picture, which starts with \"#?RADIANCE\"");
    }
  }

  private String nextLine() {
    int start = position;
    int limit = Math.min(bytes.length, MAX_BYTES);
    lineNumber++;
    while (position < limit) {
      if (bytes[position++] == '\n') {
        return new String(bytes, start, position - start, ISO_8859_1).strip();
      }
    }
    throw fault("the header does not end with an empty line and the picture's size");
  }

  private void readVariable(String line) {
    String value = line.substring(line.indexOf('=') + 1).strip();
    if (line.startsWith("FORMAT=")) {
      xyz = value.equals("32-bit_rle_xyze");
      if (!xyz && !value.equals("32-bit_rle_rgbe")) {
        throw fault("FORMAT must be 32-bit_rle_rgbe or 32-bit_rle_xyze");
      }
    } else if (line.startsWith("EXPOSURE=")) {
      for (int channel = 0; channel < 3; channel++) {
        expose(channel, value);
      }
    } else if (line.startsWith("COLORCORR=")) {
      StringTokenizer factors = new StringTokenizer(value);
      if (factors.countTokens() != 3) {
        throw fault("COLORCORR must be three numbers");
      }
      for (int channel = 0; channel < 3; channel++) {
        expose(channel, factors.nextToken());
      }
    }
  }

  private void expose(int channel, String number) {
    double factor;
    try {
      factor = Double.parseDouble(number.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw new InputException(where + ":" + lineNumber, "the exposure is not a number", e);
    }
    // Some editors write 0, meaning stops, for an unchanged picture.
    exposure[channel] *= factor == 0 ? 1 : factor;
    if (!(exposure[channel] > 1e-30 && exposure[channel] < 1e30)) {
      throw fault("the exposure must be between 1e-30 and 1e30");
    }
  }

  private Axis axis(String name, String digits) {
    long size = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        throw badSize();
      }
      size = Math.min(10 * size + digit, Integer.MAX_VALUE);
    }
    if (size < 1 || size > Limits.TEXTURE_SIDE) {
      throw fault("a picture's sides must be from 1 to " + Limits.TEXTURE_SIDE + " pixels");
    }
    // The format's Y points up.
    return switch (name) {
      case "+X", "-X" -> new Axis(true, name.equals("-X"), (int) size);
      case "+Y", "-Y" -> new Axis(false, name.equals("+Y"), (int) size);
      default -> throw badSize();
    };
  }

  private InputException badSize() {
    return fault("expected the picture's size, as in \"-Y 512 +X 1024\"");
  }

  private InputException fault(String reason) {
    return new InputException(where + ":" + lineNumber, reason);
  }
}
