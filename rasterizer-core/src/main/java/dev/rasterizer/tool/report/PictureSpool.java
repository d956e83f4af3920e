package dev.rasterizer.tool.report;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Holds a run's pictures until its report is written, out of reach of other runs in the folder.
 * They lie in one file, which the system deletes however the process ends. Threads may share it.
 */
final class PictureSpool {
  /** A channel copies each write through a native buffer of the same size. */
  private static final int CHUNK_BYTES = 1 << 20;

  private final Path folder;
  private final Map<String, Span> spans = new HashMap<>();
  private @Nullable FileChannel file;
  private long end;

  private record Span(long start, int length) {}

  PictureSpool(Path folder) {
    this.folder = folder;
  }

  synchronized void put(String path, byte[] bytes) throws IOException {
    if (file == null) {
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path name = folder.resolve(".rasterizer-" + unique + ".tmp");
      file = FileChannel.open(name, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }
    for (int at = 0; at < bytes.length; ) {
      at += file.write(chunk(bytes, at), end + at);
    }
    spans.put(path, new Span(end, bytes.length));
    end += bytes.length;
  }

  synchronized byte @Nullable [] get(String path) throws IOException {
    Span span = spans.get(path);
    if (span == null || file == null) {
      return null;
    }
    byte[] bytes = new byte[span.length()];
    for (int at = 0; at < bytes.length; ) {
      int read = file.read(chunk(bytes, at), span.start() + at);
      if (read < 0) {
        throw new EOFException();
      }
      at += read;
    }
    return bytes;
  }

  /** Forgets the pictures, and frees their space. */
  synchronized void clear() throws IOException {
    FileChannel open = file;
    spans.clear();
    file = null;
    end = 0;
    if (open != null) {
      open.close();
    }
  }

  private static ByteBuffer chunk(byte[] bytes, int at) {
    return ByteBuffer.wrap(bytes, at, Math.min(CHUNK_BYTES, bytes.length - at));
  }
}
