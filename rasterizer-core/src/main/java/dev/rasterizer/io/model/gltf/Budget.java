package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;

/**
 * Keeps what a file expands to in proportion to its size. Each count can be checked against its own
 * buffer, but a few bytes of JSON can use the same buffer a million times, or declare an accessor
 * with no buffer at all. Costs are charged before anything is allocated.
 */
final class Budget {
  /** Quantized attributes grow fourfold when decoded, and strips of short indices sixfold. */
  private static final int GROWTH = 8;

  private static final long MOST_SLACK_BYTES = 2L << 30;

  /** Draco and meshopt shrink a real mesh by up to this much more. */
  private static final int COMPRESSION = 16;

  private final long heapBytes = Runtime.getRuntime().maxMemory();
  private final boolean compressed;
  private long inputBytes;
  private long spentBytes;

  Budget(long fileBytes, boolean compressed) {
    this.inputBytes = fileBytes;
    this.compressed = compressed;
  }

  /** Takes account of more input. */
  synchronized void credit(long moreInputBytes) {
    inputBytes += moreInputBytes;
  }

  synchronized void charge(long bytes, Json cause) {
    spentBytes += bytes;
    check(spentBytes, cause);
  }

  /** Refuses a size that is too large by itself, such as that of a decoder's working memory. */
  synchronized void check(long bytes, Json cause) {
    long slack = Math.min(MOST_SLACK_BYTES, heapBytes / 4);
    long allowed = slack + GROWTH * inputBytes;
    if (compressed) {
      allowed =
          Math.max(allowed, Math.min(heapBytes / 2, slack + COMPRESSION * GROWTH * inputBytes));
    }
    if (bytes > allowed) {
      throw cause.error(
          cause.path()
              + " would take the model to "
              + (bytes >> 20)
              + " MB, out of all proportion to the data in the file; the limit for a file of this"
              + " size, in this Java heap, is "
              + (allowed >> 20)
              + " MB");
    }
  }
}
