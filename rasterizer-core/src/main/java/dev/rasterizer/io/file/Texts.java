package dev.rasterizer.io.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Decodes text as editors save it, and makes other people's text safe to show. */
public final class Texts {
  private Texts() {}

  /**
   * Returns text as UTF-8 with no byte-order mark; clean input is returned as it is. UTF-16 and
   * UTF-32 are recognised, and whatever is not valid UTF-8 is taken for Windows' Latin-1.
   */
  public static byte[] utf8(byte[] bytes) {
    byte[] narrow = narrow(bytes);
    return isAscii(narrow) ? narrow : decode(narrow, 0, narrow.length).getBytes(UTF_8);
  }

  /**
   * Returns text with one byte for each ASCII character and no byte-order mark. Unlike {@link
   * #utf8} it does not look through the whole file, so pass names to {@link #decode}.
   */
  public static byte[] narrow(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    byte[] narrow = wide == null ? bytes : new String(bytes, wide).getBytes(UTF_8);
    int start = 0;
    while (startsWith(narrow, start, 0xef, 0xbb, 0xbf)) {
      start += 3;
    }
    return start == 0 ? narrow : Arrays.copyOfRange(narrow, start, narrow.length);
  }

  /** Decodes a range of bytes as UTF-8 if it is valid, and otherwise as Windows' Latin-1. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    if (text.indexOf(0xfffd) < 0) {
      return text;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }

  /** Returns the text that part of a URI stands for. */
  public static String percentDecoded(String text) {
    byte[] bytes = percentDecodedBytes(text);
    return decode(bytes, 0, bytes.length);
  }

  /** Decodes each %XX; any other percent sign stands for itself. */
  public static byte[] percentDecodedBytes(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (text.indexOf('%') < 0) {
      return bytes;
    }
    int length = 0;
    for (int i = 0; i < bytes.length; length++) {
      if (isEscape(bytes, i)) {
        int high = HexFormat.fromHexDigit(bytes[i + 1]);
        bytes[length] = (byte) (high << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
        i += 3;
      } else {
        bytes[length] = bytes[i++];
      }
    }
    return Arrays.copyOf(bytes, length);
  }

  private static boolean isEscape(byte[] bytes, int at) {
    return bytes[at] == '%'
        && at + 2 < bytes.length
        && HexFormat.isHexDigit(bytes[at + 1])
        && HexFormat.isHexDigit(bytes[at + 2]);
  }

  /** Returns text with escapes for line breaks and anything else that could steer a terminal. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (steersTerminal(c)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** Returns a name in quotes, safe to print. */
  public static String quoted(String name) {
    return '"' + printable(name) + '"';
  }

  private static boolean steersTerminal(char c) {
    boolean breaksOrReorders = (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    return Character.isISOControl(c) || breaksOrReorders;
  }

  /** Without a mark, wide text is known by the zero bytes of its first characters, being ASCII. */
  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0, 0xff, 0xfe) || alternatesWithZeros(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0, 0xfe, 0xff) || alternatesWithZeros(bytes, 0) ? UTF_16BE : null;
  }

  private static boolean alternatesWithZeros(byte[] bytes, int firstZero) {
    return bytes.length >= 4
        && bytes[firstZero] == 0
        && bytes[firstZero + 2] == 0
        && bytes[1 - firstZero] > 0
        && bytes[3 - firstZero] > 0;
  }

  private static boolean startsWith(byte[] bytes, int at, int... prefix) {
    boolean same = bytes.length - at >= prefix.length;
    for (int i = 0; same && i < prefix.length; i++) {
      same = (bytes[at + i] & 0xff) == prefix[i];
    }
    return same;
  }

  private static boolean isAscii(byte[] bytes) {
    int bits = 0;
    for (byte b : bytes) {
      bits |= b;
    }
    return bits >= 0;
  }
}
