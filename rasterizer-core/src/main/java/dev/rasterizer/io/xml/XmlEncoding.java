package dev.rasterizer.io.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.io.file.Texts;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns an XML document into UTF-8. The bytes are believed before the declaration, which editors
 * leave as it was when they save in another encoding.
 */
final class XmlEncoding {
  private static final int DECLARATION_BYTES = 1024;
  private static final String ASCII_PROBE = "<?xml a=\"/\"?>";

  private XmlEncoding() {}

  static byte[] utf8(byte[] bytes) {
    byte[] narrow = Texts.narrow(bytes);
    return isUtf8(narrow) ? narrow : new String(narrow, legacyCharset(narrow)).getBytes(UTF_8);
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(4096);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  /** Returns the declared encoding if it could be the true one, and otherwise Windows' Latin-1. */
  private static Charset legacyCharset(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)").matcher(head);
    if (declared.find() && Charset.isSupported(declared.group(1))) {
      Charset charset = Charset.forName(declared.group(1));
      boolean keepsAscii = new String(ASCII_PROBE.getBytes(US_ASCII), charset).equals(ASCII_PROBE);
      if (keepsAscii && !List.of(UTF_8, US_ASCII, ISO_8859_1).contains(charset)) {
        return charset;
      }
    }
    return Charset.forName("windows-1252");
  }
}
