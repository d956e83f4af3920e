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
  /**
   * The first and last of each range of controls, line separators, format characters, surrogates
   * and others that Unicode draws as nothing. They are listed because JDKs know different versions
   * of Unicode. The report's list.js has the same ranges.
   */
  private static final int[] HIDDEN = {
    0, 0x1f, 0x7f, 0x9f, 0xad, 0xad, 0x34f, 0x34f, 0x61c, 0x61c, 0x115f, 0x1160, 0x17b4, 0x17b5,
    0x180b, 0x180f, 0x200b, 0x200f, 0x2028, 0x202e, 0x2060, 0x206f, 0x3164, 0x3164, 0xd800, 0xdfff,
    0xfe00, 0xfe0f, 0xfeff, 0xfeff, 0xffa0, 0xffa0, 0xfff0, 0xfffb, 0x13430, 0x1343f, 0x1bca0,
    0x1bca3, 0x1d173, 0x1d17a, 0xe0000, 0xe0fff
  };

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

  /**
   * Returns text with escapes for line breaks, and for anything else that cannot be seen or could
   * steer a terminal or reorder the text around it.
   */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int at = 0, end; at < text.length(); at = end) {
      end = text.offsetByCodePoints(at, 1);
      if (isHiddenAt(text, at)) {
        for (int i = at; i < end; i++) {
          safe.append("\\u").append(HexFormat.of().toHexDigits(text.charAt(i)));
        }
      } else {
        safe.append(text, at, end);
      }
    }
    return safe.toString();
  }

  /** Returns whether {@link #printable} escapes the character that starts at an index. */
  public static boolean isHiddenAt(String text, int at) {
    int c = text.codePointAt(at);
    // Persian, Indic scripts and emoji are spelt with joiners and selectors, which move nothing.
    boolean spells =
        at > 0
            && text.charAt(at - 1) > 0x7f
            && (c == 0x200c || c == 0x200d || c == 0xfe0e || c == 0xfe0f);
    for (int i = 0; !spells && i < HIDDEN.length && c >= HIDDEN[i]; i += 2) {
      if (c <= HIDDEN[i + 1]) {
        return true;
      }
    }
    return false;
  }

  /** Returns a name in quotes, safe to print. */
  public static String quoted(String name) {
    return '"' + printable(name) + '"';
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
