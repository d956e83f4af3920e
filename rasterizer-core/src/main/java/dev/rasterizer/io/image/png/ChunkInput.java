package dev.rasterizer.io.image.png;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Steps through a PNG's chunks, checking the sum of each one that was read. */
final class ChunkInput {
  private final InputStream in;
  private final String where;
  private final CRC32 checksum = new CRC32();
  private final ByteBuffer frame = ByteBuffer.allocate(8);
  private final byte[] skipped = new byte[4096];
  private int type;
  private int remaining;

  /** Reads the signature and enters the first chunk. */
  ChunkInput(InputStream in, String where) {
    this.in = in;
    this.where = where;
    if (readUpTo(frame.array(), 8) < 8 || frame.getLong(0) != Chunks.SIGNATURE) {
      throw new InputException(where, "this is not a PNG file");
    }
    enter();
  }

  int type() {
    return type;
  }

  /** Returns how many of this chunk's bytes are unread. */
  int remaining() {
    return remaining;
  }

  /** Reads as much of this chunk as fits, and returns how much that was. */
  int read(byte[] buffer) {
    int count = Math.min(buffer.length, remaining);
    readFully(buffer, count);
    checksum.update(buffer, 0, count);
    remaining -= count;
    return count;
  }

  /** Returns the rest of a chunk that the format allows at most {@code limit} bytes. */
  byte[] readAll(int limit) {
    if (remaining > limit) {
      throw damage("is too long");
    }
    byte[] data = new byte[remaining];
    read(data);
    return data;
  }

  void next() {
    leave();
    enter();
  }

  /** Passes over the rest of this chunk. Damage that cannot change a pixel is let through. */
  void leave() {
    while (remaining > 0) {
      read(skipped);
    }
    readFully(frame.array(), 4);
    boolean matters = Chunks.isCritical(type) || type == Chunks.TRANSPARENCY;
    if (matters && frame.getInt(0) != (int) checksum.getValue()) {
      throw damage("fails its checksum");
    }
  }

  InputException damage(String fault) {
    return new InputException(
        where, "the PNG is damaged: its " + Chunks.name(type) + " chunk " + fault);
  }

  private void enter() {
    readFully(frame.array(), 8);
    remaining = frame.getInt(0);
    type = frame.getInt(4);
    if (remaining < 0) {
      throw damage("is too long");
    }
    checksum.reset();
    checksum.update(frame.array(), 4, 4);
  }

  private void readFully(byte[] buffer, int count) {
    if (readUpTo(buffer, count) < count) {
      throw new InputException(where, "the PNG is truncated");
    }
  }

  private int readUpTo(byte[] buffer, int count) {
    try {
      return in.readNBytes(buffer, 0, count);
    } catch (IOException e) {
      throw new InputException(where, "cannot be read: " + e.getMessage(), e);
    }
  }
}
