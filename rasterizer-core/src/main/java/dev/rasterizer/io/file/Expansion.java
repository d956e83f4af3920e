package dev.rasterizer.io.file;

import dev.rasterizer.error.InputException;

/**
 * Keeps what an archive, and all archives within it, expand to in proportion to its size. Threads
 * may share it.
 */
public final class Expansion {
  /** Model text shrinks about tenfold, and deflate can reach a thousand. */
  private static final int GROWTH = 100;

  /** Room for plain textures in uncompressed formats, which shrink to almost nothing. */
  private static final long MOST_SLACK_BYTES = 512L << 20;

  private static final long LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final long allowedBytes;
  private long spentBytes;

  public Expansion(long archiveBytes) {
    long slack = Math.min(MOST_SLACK_BYTES, Runtime.getRuntime().maxMemory() / 4);
    allowedBytes = slack + GROWTH * archiveBytes;
  }

  /** Counts bytes that are about to be expanded, unless they are too many. */
  public synchronized void charge(long bytes, String where) {
    if (bytes < 0 || bytes > allowedBytes - spentBytes) {
      throw new InputException(
          where,
          "it expands out of all proportion to its size: the limit for this file, in this Java"
              + " heap, is "
              + (allowedBytes >> 20)
              + " MB; if it is sound, unpack it first");
    }
    spentBytes += bytes;
  }

  /** Returns room for expanded bytes, and blames the file if there is none. */
  public static byte[] allocate(long bytes, String where) {
    if (bytes > LARGEST_ARRAY) {
      throw new InputException(where, "it expands to over the limit of 2 GiB for one file");
    }
    try {
      return new byte[(int) bytes];
    } catch (OutOfMemoryError e) {
      throw new InputException(
          where,
          "it expands to " + (bytes >> 20) + " MB, more than is free; give Java more with -Xmx",
          e);
    }
  }
}
