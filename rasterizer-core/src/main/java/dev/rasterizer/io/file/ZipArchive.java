package dev.rasterizer.io.file;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.ZipDirectory.Entry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/** A ZIP archive in memory. Its files are expanded when they are read. Threads may share it. */
public final class ZipArchive {
  private static final int STORED = 0;
  private static final int DEFLATED = 8;

  /** Deflate's best: 258 bytes from two bits. */
  private static final int MOST_GROWTH = 1032;

  private final String file;
  private final ZipDirectory directory;
  private final Expansion expansion;
  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private final Map<String, String> byFoldedName = new HashMap<>();
  private final Set<String> paidFor = new HashSet<>();

  /** Lists an archive, and refuses it if the name of any entry climbs out of it. */
  public ZipArchive(byte[] bytes, String file, Expansion expansion) {
    this.file = file;
    this.directory = new ZipDirectory(bytes, file);
    this.expansion = expansion;
    for (Entry entry : directory.entries()) {
      String name = normalized(entry.name());
      if (name == null) {
        throw new InputException(
            file, "the entry " + Texts.quoted(entry.name()) + " climbs out of the archive");
      }
      if (!name.isEmpty() && !entry.name().endsWith("/") && !entry.name().endsWith("\\")) {
        entries.put(name, entry);
      }
    }
    for (String name : entries.keySet()) {
      byFoldedName.putIfAbsent(WrittenPath.folded(name), name);
    }
  }

  /** Returns whether bytes start as a ZIP archive does. */
  public static boolean isZip(byte[] bytes) {
    return bytes.length >= 4
        && bytes[0] == 'P'
        && bytes[1] == 'K'
        && bytes[2] + 1 == bytes[3]
        && (bytes[2] == 3 || bytes[2] == 5 || bytes[2] == 7);
  }

  /** Returns the files' names, sorted, with "/" between folders and none at the start. */
  public List<String> names() {
    return new ArrayList<>(entries.keySet());
  }

  /**
   * Returns the name of the file at a path from the archive's top, or null. Letter case,
   * backslashes and a slash at the start are forgiven.
   */
  public @Nullable String find(String path) {
    String name = normalized(path);
    return name == null || entries.containsKey(name)
        ? name
        : byFoldedName.get(WrittenPath.folded(name));
  }

  /** Returns what to call one of the files in a message. */
  public String where(String name) {
    return file + "/" + Texts.printable(name);
  }

  /** Returns the whole of a file that {@link #names} or {@link #find} gave. */
  public byte[] read(String name) {
    String where = where(name);
    Entry entry = entries.get(name);
    if (entry == null) {
      throw new InputException(where, "no such file");
    }
    ByteBuffer packed = directory.packed(entry);
    check(entry, where);
    payOnce(name, entry.bytes());
    byte[] bytes = Expansion.allocate(entry.bytes(), where);
    if (entry.method() == STORED) {
      packed.get(bytes);
    } else {
      inflate(packed, bytes, where);
    }
    CRC32 crc = new CRC32();
    crc.update(bytes);
    if ((int) crc.getValue() != entry.crc()) {
      throw damaged(where, "its checksum is wrong");
    }
    return bytes;
  }

  Expansion expansion() {
    return expansion;
  }

  private synchronized void payOnce(String name, long bytes) {
    if (!paidFor.contains(name)) {
      expansion.charge(bytes, where(name));
      paidFor.add(name);
    }
  }

  private static void check(Entry entry, String where) {
    if (entry.encrypted()) {
      throw new InputException(where, "it is protected by a password; unpack the archive first");
    }
    if (entry.method() != STORED && entry.method() != DEFLATED) {
      throw new InputException(
          where,
          "it is compressed with "
              + methodName(entry.method())
              + ", and only deflate is read; unpack the archive first");
    }
    long most = entry.packedBytes() * (entry.method() == STORED ? 1 : MOST_GROWTH);
    if (entry.bytes() < 0 || entry.bytes() > most) {
      throw damaged(
          where,
          entry.packedBytes()
              + " bytes cannot expand to the "
              + Long.toUnsignedString(entry.bytes())
              + " that it declares");
    }
  }

  private static String methodName(int method) {
    return switch (method) {
      case 9 -> "Deflate64";
      case 12 -> "bzip2";
      case 14 -> "LZMA";
      case 93 -> "Zstandard";
      case 95 -> "XZ";
      default -> "method " + method;
    };
  }

  private static void inflate(ByteBuffer packed, byte[] bytes, String where) {
    Inflater inflater = new Inflater(true);
    try {
      inflater.setInput(packed);
      for (int at = 0, count; at < bytes.length; at += count) {
        count = inflater.inflate(bytes, at, bytes.length - at);
        if (count == 0) {
          throw damaged(where, "it ends after " + at + " of its " + bytes.length + " bytes");
        }
      }
      if (inflater.inflate(new byte[1]) > 0) {
        throw damaged(where, "it expands past the " + bytes.length + " bytes that it declares");
      }
    } catch (DataFormatException e) {
      throw damaged(where, "its compressed data is not valid");
    } finally {
      inflater.end();
    }
  }

  private static InputException damaged(String where, String reason) {
    return new InputException(where, "this entry of the archive is damaged: " + reason);
  }

  /** Returns a path without empty steps, "." and "..", or null if it climbs above the top. */
  static @Nullable String normalized(String path) {
    List<String> steps = new ArrayList<>();
    for (String step : path.replace('\\', '/').split("/", -1)) {
      if (step.equals("..")) {
        if (steps.isEmpty()) {
          return null;
        }
        steps.remove(steps.size() - 1);
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
