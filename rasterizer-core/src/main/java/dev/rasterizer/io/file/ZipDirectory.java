package dev.rasterizer.io.file;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a ZIP archive's central directory, ZIP64 included (PKWARE's APPNOTE, section 4.3). The
 * JDK's readers do not serve: ZipFile needs a file on disk, which an archive within another is not,
 * and ZipInputStream refuses stored entries whose sizes follow their data.
 */
final class ZipDirectory {
  private static final int END = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int LOCATOR_64 = 0x07064b50;
  private static final int LOCATOR_64_BYTES = 20;
  private static final int END_64 = 0x06064b50;
  private static final int HEADER = 0x02014b50;
  private static final int HEADER_BYTES = 46;
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int ZIP64_FIELD = 0x0001;
  private static final int UNICODE_PATH_FIELD = 0x7075;
  private static final long SEE_ZIP64 = 0xffffffffL;

  private final ByteBuffer zip;
  private final String file;

  /** One file; {@code name} is as written, and {@code headerAt} is where its local header is. */
  record Entry(
      String name,
      boolean encrypted,
      int method,
      int crc,
      long packedBytes,
      long bytes,
      long headerAt) {}

  ZipDirectory(byte[] bytes, String file) {
    this.zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.file = file;
  }

  List<Entry> entries() {
    int end = findEnd();
    long count = zip.getChar(end + 10);
    long at = unsigned(end + 16);
    if (end >= LOCATOR_64_BYTES && zip.getInt(end - LOCATOR_64_BYTES) == LOCATOR_64) {
      int end64 = find(END_64, zip.getLong(end - LOCATOR_64_BYTES + 8), 56);
      count = zip.getLong(end64 + 32);
      at = zip.getLong(end64 + 48);
    }
    if (count < 0 || count > Math.min(Limits.LIST_ENTRIES, zip.limit() / HEADER_BYTES)) {
      throw damaged("it claims " + Long.toUnsignedString(count) + " entries");
    }
    List<Entry> entries = new ArrayList<>();
    while (entries.size() < count) {
      int header = find(HEADER, at, HEADER_BYTES);
      int extras = inside(header + (long) HEADER_BYTES + zip.getChar(header + 28));
      int comment = inside((long) extras + zip.getChar(header + 30));
      entries.add(entry(header, extras, comment));
      at = (long) comment + zip.getChar(header + 32);
    }
    return entries;
  }

  /** Returns an entry's data, as it is packed. */
  ByteBuffer packed(Entry entry) {
    int header = find(LOCAL_HEADER, entry.headerAt, LOCAL_HEADER_BYTES);
    int start =
        inside(
            (long) header
                + LOCAL_HEADER_BYTES
                + zip.getChar(header + 26)
                + zip.getChar(header + 28));
    int length = inside(entry.packedBytes);
    inside((long) start + length);
    return zip.slice(start, length);
  }

  private int findEnd() {
    int last = zip.limit() - END_BYTES;
    for (int at = last; at >= Math.max(0, last - Character.MAX_VALUE); at--) {
      if (zip.getInt(at) == END) {
        if (zip.getChar(at + 4) != 0 && zip.getChar(at + 4) != Character.MAX_VALUE) {
          throw new InputException(file, "this is one piece of a split ZIP archive; join them");
        }
        return at;
      }
    }
    throw new InputException(
        file, "the ZIP archive is cut short: the list of files at its end is missing");
  }

  private Entry entry(int header, int extras, int extrasEnd) {
    String name = Texts.decode(zip.array(), header + HEADER_BYTES, extras);
    // In the order in which a ZIP64 field replaces those that are too large.
    long[] sizes = {unsigned(header + 24), unsigned(header + 20), unsigned(header + 42)};
    for (int at = extras, end; at + 4 <= extrasEnd; at = end) {
      end = Math.min(extrasEnd, at + 4 + zip.getChar(at + 2));
      if (zip.getChar(at) == ZIP64_FIELD) {
        widen(sizes, at + 4, end);
      } else if (zip.getChar(at) == UNICODE_PATH_FIELD && end > at + 9) {
        name = Texts.decode(zip.array(), at + 9, end);
      }
    }
    boolean encrypted = (zip.getChar(header + 8) & 1) != 0;
    int method = zip.getChar(header + 10);
    return new Entry(
        name, encrypted, method, zip.getInt(header + 16), sizes[1], sizes[0], sizes[2]);
  }

  private void widen(long[] sizes, int from, int to) {
    for (int i = 0, at = from; i < sizes.length && at + Long.BYTES <= to; i++) {
      if (sizes[i] == SEE_ZIP64) {
        sizes[i] = zip.getLong(at);
        at += Long.BYTES;
      }
    }
  }

  private int find(int signature, long at, int length) {
    inside((long) inside(at) + length);
    if (zip.getInt((int) at) != signature) {
      throw damaged("there is no header at byte " + at);
    }
    return (int) at;
  }

  private int inside(long at) {
    if (at < 0 || at > zip.limit()) {
      throw damaged("it refers to byte " + Long.toUnsignedString(at) + " of " + zip.limit());
    }
    return (int) at;
  }

  private long unsigned(int at) {
    return Integer.toUnsignedLong(zip.getInt(at));
  }

  private InputException damaged(String reason) {
    return new InputException(file, "the ZIP archive is damaged: " + reason);
  }
}
