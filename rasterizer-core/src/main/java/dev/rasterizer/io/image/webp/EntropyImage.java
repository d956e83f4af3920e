package dev.rasterizer.io.image.webp;

import java.util.Arrays;
import java.util.BitSet;

/** Reads pixels coded as literals, copies and cached colours (RFC 9649, sections 3.6 and 3.7). */
final class EntropyImage {
  /** A few bytes can describe a large code, so their total needs a limit. */
  private static final int MOST_CODE_BYTES = 96 << 20;

  private static final int CACHE_HASH = 0x1e35a7bd;
  private static final int NEIGHBOURS = 120;

  /**
   * The pixels that short distance codes name: rows up, above a byte of 8 + columns to the left.
   */
  private static final int[] NEIGHBOUR_OFFSETS = neighbourOffsets();

  private final LosslessBits in;
  private final int width;
  private final int count;
  private final int[] pixels;
  private final int[] cache;
  private final int cacheShift;
  private final TileMap tiles;
  private final PrefixCodeGroup[] groups;

  /** The pixels before this one have been put in the cache. */
  private int cached;

  private EntropyImage(LosslessBits in, int width, int height, int[] pixels, boolean isMain) {
    this.in = in;
    this.width = width;
    this.count = width * height;
    this.pixels = pixels;
    boolean hasCache = in.flag();
    int cacheBits = hasCache ? in.bits(4) : 0;
    if (hasCache && (cacheBits < 1 || cacheBits > 11)) {
      throw in.chunk.damage("a colour cache has " + cacheBits + " bits, not from 1 to 11");
    }
    cache = new int[hasCache ? 1 << cacheBits : 0];
    cacheShift = 32 - cacheBits;
    tiles = isMain && in.flag() ? TileMap.read(in, width, height) : TileMap.single();
    groups = readGroups(in, tiles.values, cache.length);
  }

  /** Reads the picture itself into the start of {@code pixels}. */
  static void readMain(LosslessBits in, int width, int height, int[] pixels) {
    new EntropyImage(in, width, height, pixels, true).readPixels();
  }

  /** Reads a palette or a map of tiles. */
  static int[] readAuxiliary(LosslessBits in, int width, int height) {
    int[] pixels = new int[width * height];
    new EntropyImage(in, width, height, pixels, false).readPixels();
    return pixels;
  }

  /** Turns each tile's pixel into the number of its group, and keeps the groups that are used. */
  private static PrefixCodeGroup[] readGroups(LosslessBits in, int[] tiles, int cacheSize) {
    BitSet used = new BitSet();
    for (int i = 0; i < tiles.length; i++) {
      tiles[i] = (tiles[i] >> 8) & 0xffff;
      used.set(tiles[i]);
    }
    PrefixCodeGroup[] groups = new PrefixCodeGroup[used.length()];
    int footprint = 0;
    for (int i = 0; i < groups.length; i++) {
      PrefixCodeGroup group = new PrefixCodeGroup(in, cacheSize);
      if (used.get(i)) {
        groups[i] = group;
        footprint += group.footprint();
      }
      if (footprint > MOST_CODE_BYTES) {
        throw in.chunk.damage("its prefix codes need over " + (MOST_CODE_BYTES >> 20) + " MB");
      }
    }
    return groups;
  }

  private void readPixels() {
    for (int at = 0; at < count; ) {
      at = readRow(at, at / width);
    }
    in.checkNotOverrun();
  }

  /** Reads to the end of a row, or further if a copy goes on. */
  private int readRow(int from, int y) {
    int rowAt = y * width;
    int at = from;
    while (at < rowAt + width) {
      int x = at - rowAt;
      at = readSpan(groups[tiles.valueAt(x, y)], at, rowAt + Math.min(width, tiles.endOfTile(x)));
    }
    return at;
  }

  private int readSpan(PrefixCodeGroup group, int from, int end) {
    int at = from;
    while (at < end) {
      in.fill();
      int symbol = group.green.decode(in);
      if (symbol < PrefixCodeGroup.FIRST_LENGTH) {
        pixels[at++] = group.readLiteral(in, symbol);
      } else if (symbol < PrefixCodeGroup.FIRST_CACHED) {
        at = readCopy(group, symbol - PrefixCodeGroup.FIRST_LENGTH, at);
      } else {
        cacheUpTo(at);
        pixels[at++] = cache[symbol - PrefixCodeGroup.FIRST_CACHED];
      }
    }
    return at;
  }

  private void cacheUpTo(int end) {
    for (int i = cached; i < end; i++) {
      int pixel = pixels[i];
      cache[(CACHE_HASH * pixel) >>> cacheShift] = pixel;
    }
    cached = end;
  }

  private int readCopy(PrefixCodeGroup group, int lengthPrefix, int at) {
    int length = readPrefixed(lengthPrefix);
    in.fill();
    int distance = distanceOf(readPrefixed(group.distance.decode(in)));
    if (distance > at || length > count - at) {
      in.checkNotOverrun();
      throw in.chunk.damage("a copy of pixels reaches outside the picture");
    }
    // What has been copied repeats the source, so each step may take twice as much.
    for (int done = 0, step; done < length; done += step) {
      step = Math.min(length - done, distance + done);
      System.arraycopy(pixels, at - distance, pixels, at + done, step);
    }
    return at + length;
  }

  private int readPrefixed(int prefix) {
    if (prefix < 4) {
      return prefix + 1;
    }
    int extraBits = (prefix - 2) >> 1;
    return ((2 + (prefix & 1)) << extraBits) + in.bits(extraBits) + 1;
  }

  private int distanceOf(int code) {
    if (code > NEIGHBOURS) {
      return code - NEIGHBOURS;
    }
    int offset = NEIGHBOUR_OFFSETS[code - 1];
    return Math.max(1, (offset >> 8) * width + (offset & 0xff) - 8);
  }

  /** The specification's table is in order of distance, then of columns away, left before right. */
  private static int[] neighbourOffsets() {
    int[] keys = new int[NEIGHBOURS];
    int count = 0;
    for (int up = 0; up < 8; up++) {
      for (int left = up == 0 ? 1 : -7; left <= 8; left++) {
        int rank = (left * left + up * up) * 32 + 2 * Math.abs(left) + (left < 0 ? 1 : 0);
        keys[count++] = (rank << 16) | (up << 8) | (8 + left);
      }
    }
    Arrays.sort(keys);
    for (int i = 0; i < NEIGHBOURS; i++) {
      keys[i] &= 0xffff;
    }
    return keys;
  }
}
