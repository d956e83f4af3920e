package dev.rasterizer.format.gltf;

import dev.rasterizer.json.Json;

/**
 * Keeps what a file expands to in proportion to its size. Each count can be checked against its own
 * buffer, but a few bytes of JSON can use the same buffer a million times, or declare an accessor
 * with no buffer at all. Costs are charged before anything is allocated.
 */
final class Budget {
  /** Quantized attributes grow fourfold when decoded, and strips of short indices sixfold. */
  private static final int GROWTH = 8;

  private static final long MOST_SLACK_BYTES = 2L << 30;

  private long allowedBytes = Math.min(MOST_SLACK_BYTES, Runtime.getRuntime().maxMemory() / 4);
  private long spentBytes;

  Budget(long fileBytes) {
    credit(fileBytes);
  }

  /** Takes account of more input. */
  synchronized void credit(long inputBytes) {
    allowedBytes += GROWTH * inputBytes;
  }

  synchronized void charge(long bytes, Json cause) {
    spentBytes += bytes;
    if (spentBytes > allowedBytes) {
      throw cause.error(
          cause.path()
              + " would take the model to "
              + (spentBytes >> 20)
              + " MB, out of all proportion to the data in the file; the limit for a file of this"
              + " size, in this Java heap, is "
              + (allowedBytes >> 20)
              + " MB");
    }
  }
}
