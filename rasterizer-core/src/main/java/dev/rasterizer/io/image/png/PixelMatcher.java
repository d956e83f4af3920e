package dev.rasterizer.io.image.png;

import dev.rasterizer.io.codec.deflate.BlockWriter;
import dev.rasterizer.io.codec.deflate.SymbolCounts;
import java.util.Arrays;

/**
 * Finds repeats among a strip's filtered pixels. Rendered pictures are full of runs, so places are
 * indexed by <em>edges</em>, where one value gives way to another, and a repeat is sought by lining
 * up the next edge with earlier ones of its kind. A repeat stays within one row, because a filter
 * byte lies between rows. A place is packed as a row above 16 bits of column.
 */
final class PixelMatcher {
  private static final int HASH_BITS = 13;
  private static final int NOWHERE = -1;

  /** A run this long is cheaper from its own first pixel: a far distance is paid for repeatedly. */
  private static final int LONG_RUN = 200;

  private final int width;
  private final int pixelBytes;
  private final int[] pixels;

  /** For each hash of an edge, the place of the last pixel before the latest such edge. */
  private final int[] latest = new int[1 << HASH_BITS];

  /** For each pixel before an edge, the place that it displaced from {@link #latest}. */
  private final int[] earlier;

  /**
   * The strip as steps of three numbers: a count of literal pixels, then a repeat's length in
   * pixels and its distance in bytes. A repeat of no length ends a row.
   */
  private int[] steps = new int[3 * 1024];

  private int stepsEnd;
  private int tries;
  private int foundDistance;

  /** Makes a matcher for the rows that will be put in {@code pixels}. */
  PixelMatcher(int[] pixels, int width, int pixelBytes) {
    this.pixels = pixels;
    this.width = width;
    this.pixelBytes = pixelBytes;
    this.earlier = new int[pixels.length];
  }

  /** Starts a strip, in which each edge is compared with up to {@code newTries} earlier ones. */
  void restart(int newTries) {
    Arrays.fill(latest, NOWHERE);
    stepsEnd = 0;
    tries = newTries;
  }

  /** Splits the strip's next row into steps, and counts the symbols that they will need. */
  void matchRow(int row, SymbolCounts counts) {
    int start = row * width;
    int literalsFrom = 0;
    for (int x = 0; x < width; ) {
      int length = x < width - 1 ? findRepeat(row, x) : 0;
      if (length == 0) {
        counts.addLiterals(pixels[start + x++], pixelBytes);
      } else {
        counts.addMatch(length * pixelBytes, foundDistance);
        addStep(x - literalsFrom, length, foundDistance);
        x += length;
        literalsFrom = x;
      }
    }
    addStep(width - literalsFrom, 0, 0);
  }

  /** Writes the row whose steps begin at {@code firstStep}, and returns where the next row's do. */
  int writeRow(int row, int firstStep, BlockWriter block) {
    int at = row * width;
    for (int step = firstStep; ; step += 3) {
      for (int end = at + steps[step]; at < end; at++) {
        block.putLiterals(pixels[at], pixelBytes);
      }
      int length = steps[step + 1];
      if (length == 0) {
        return step + 3;
      }
      block.putMatch(length * pixelBytes, steps[step + 2]);
      at += length;
    }
  }

  /** Returns the length of the best repeat from here, or 0, and sets {@link #foundDistance}. */
  private int findRepeat(int row, int x) {
    int at = row * width + x;
    boolean continuesRun = x > 0 && pixels[at] == pixels[at - 1];
    int run =
        1 + commonLength(at + 1, 1, (continuesRun ? width - x : Math.min(width - x, LONG_RUN)) - 1);
    int length = run < LONG_RUN && x + run < width ? longestThroughEdge(row, x, run) : 0;
    if (length > run) {
      length = upToLongRun(at, run, length);
      indexEdges(row, x + run - 1, Math.min(x + length, width - 1));
      return length;
    }
    if (continuesRun && run > 1) {
      indexEdges(row, x + run - 1, Math.min(x + run, width - 1));
      foundDistance = pixelBytes;
      return run;
    }
    if (run == 1) {
      index(row, x);
    }
    return 0;
  }

  /** Tries the earlier edges that are like the one {@code run} pixels ahead. */
  private int longestThroughEdge(int row, int x, int run) {
    int at = row * width + x;
    int best = 0;
    int place = latest[edgeHash(at + run - 1)];
    for (int left = tries; left > 0 && place != NOWHERE; left--) {
      int edgeRow = place >> 16;
      int edgeX = place & 0xffff;
      int sourceX = edgeX - (run - 1);
      int pixelsBack = (row - edgeRow) * width + x - sourceX;
      int distance = pixelsBack * pixelBytes + row - edgeRow;
      if (distance > BlockWriter.WINDOW) {
        break;
      }
      int length = sourceX < 0 ? 0 : commonLength(at, pixelsBack, width - Math.max(x, sourceX));
      if (length > best) {
        best = length;
        foundDistance = distance;
      }
      place = earlier[edgeRow * width + edgeX];
    }
    return best;
  }

  /** Cuts a repeat short where a long run is under way, at the end of one of deflate's pieces. */
  private int upToLongRun(int at, int firstRun, int length) {
    int piece = BlockWriter.LONGEST_PIECE / pixelBytes;
    for (int done = piece; done + piece <= length; done += piece) {
      if (done > firstRun && commonLength(at + done, 1, piece) == piece) {
        return done;
      }
    }
    return length;
  }

  /** Returns how many pixels, up to {@code most}, equal those {@code back} before them. */
  private int commonLength(int at, int back, int most) {
    int length = 0;
    while (length < most && pixels[at + length] == pixels[at + length - back]) {
      length++;
    }
    return length;
  }

  private void indexEdges(int row, int fromX, int toX) {
    int start = row * width;
    for (int x = fromX; x < toX; x++) {
      if (pixels[start + x] != pixels[start + x + 1]) {
        index(row, x);
      }
    }
  }

  private void index(int row, int x) {
    int at = row * width + x;
    int hash = edgeHash(at);
    earlier[at] = latest[hash];
    latest[hash] = (row << 16) | x;
  }

  private int edgeHash(int at) {
    return (((pixels[at] >>> 8) + pixels[at + 1] * 0x2f) * 0x9e3779b1) >>> (32 - HASH_BITS);
  }

  private void addStep(int literals, int length, int distance) {
    if (stepsEnd == steps.length) {
      steps = Arrays.copyOf(steps, 2 * stepsEnd);
    }
    steps[stepsEnd++] = literals;
    steps[stepsEnd++] = length;
    steps[stepsEnd++] = distance;
  }
}
