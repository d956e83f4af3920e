package dev.rasterizer.io.file;

import dev.rasterizer.error.InputException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Expands gzip files in memory. */
public final class Gzip {
  public static final String ENDING = ".gz";

  private static final int BUFFER_BYTES = 1 << 16;

  /** Text shrinks about threefold; a larger claim is believed once the data has borne it out. */
  private static final int LIKELY_GROWTH = 16;

  private Gzip() {}

  public static boolean isGzip(byte[] bytes) {
    return bytes.length > 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b && bytes[2] == 8;
  }

  /** Returns whether a file's name ends in ".gz", in any case. */
  public static boolean isNamed(String name) {
    return name.regionMatches(true, name.length() - ENDING.length(), ENDING, 0, ENDING.length());
  }

  /**
   * Returns all that a gzip file holds. The size at its end is only that of its last member, modulo
   * 4 GiB, so where that is unlikely or proves wrong the data is measured first.
   */
  static byte[] expand(byte[] gzip, String where, Expansion expansion) {
    try {
      long declared = declaredSize(gzip);
      byte[] bytes =
          declared <= (long) LIKELY_GROWTH * gzip.length ? exactly(declared, gzip, where) : null;
      if (bytes != null) {
        expansion.charge(bytes.length, where);
        return bytes;
      }
      return Objects.requireNonNull(exactly(measure(gzip, where, expansion), gzip, where));
    } catch (EOFException e) {
      throw new InputException(where, "the gzip file is cut short", e);
    } catch (IOException e) {
      throw new InputException(where, "the gzip file is damaged: " + Causes.of(e), e);
    }
  }

  private static long declaredSize(byte[] gzip) {
    return gzip.length < Integer.BYTES
        ? 0
        : Integer.toUnsignedLong(
            ByteBuffer.wrap(gzip).order(ByteOrder.LITTLE_ENDIAN).getInt(gzip.length - 4));
  }

  /** Returns the contents, or null if they have another size. */
  private static byte @Nullable [] exactly(long size, byte[] gzip, String where)
      throws IOException {
    try (InputStream in = open(gzip)) {
      byte[] bytes = Expansion.allocate(size, where);
      return in.readNBytes(bytes, 0, bytes.length) == bytes.length && in.read() < 0 ? bytes : null;
    }
  }

  private static long measure(byte[] gzip, String where, Expansion expansion) throws IOException {
    byte[] scratch = new byte[BUFFER_BYTES];
    long size = 0;
    try (InputStream in = open(gzip)) {
      for (int count = in.read(scratch); count >= 0; count = in.read(scratch)) {
        expansion.charge(count, where);
        size += count;
      }
    }
    return size;
  }

  private static InputStream open(byte[] gzip) throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(gzip), BUFFER_BYTES);
  }
}
