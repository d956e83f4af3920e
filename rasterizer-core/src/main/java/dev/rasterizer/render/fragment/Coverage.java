package dev.rasterizer.render.fragment;

import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.raster.DepthKeys;
import dev.rasterizer.render.raster.VisibilityBuffer;
import java.util.Arrays;

/**
 * The visible pixels of a tile, as horizontal runs. Runs are grouped by primitive and primitives by
 * instance, so that each primitive is set up once and each batch has one appearance.
 */
final class Coverage {
  /** Ends each list. */
  static final int END = -1;

  /**
   * Collecting stops after the row that brings this many runs, so that the lists stay in the cache.
   */
  private static final int ENOUGH_RUNS = 4096;

  private static final int RECENT_BITS = 12;

  /** By run: its first pixel, its length, its samples, and the next run of its primitive. */
  final int[] runPixel;

  final int[] runLength;
  final int[] runMask;
  final int[] nextRun;

  /**
   * By entry: its primitive's tag, first run and pixel count, and the next entry of its instance.
   */
  final int[] entryTag;

  final int[] firstRun;
  final int[] entryPixels;
  final int[] nextEntry;

  /** By instance index: its first entry. */
  final int[] firstEntry;

  /**
   * The visible instances, sorted: the appearance's number in the high 32 bits, and the instance's
   * index in the low 32.
   */
  final long[] shown;

  int shownCount;

  private final Geometry geometry;
  private final int stride;
  private final int samples;

  /** Entries by a hash of the tag. A collision only lists a primitive twice. */
  private final int[] recent = new int[1 << RECENT_BITS];

  private int runs;
  private int entries;

  Coverage(Geometry geometry, VisibilityBuffer buffer) {
    this.geometry = geometry;
    this.stride = buffer.stride;
    this.samples = buffer.pattern.count;
    int capacity = ENOUGH_RUNS + stride * samples;
    runPixel = new int[capacity];
    runLength = new int[capacity];
    runMask = new int[capacity];
    nextRun = new int[capacity];
    entryTag = new int[capacity];
    firstRun = new int[capacity];
    entryPixels = new int[capacity];
    nextEntry = new int[capacity];
    shown = new long[Math.min(capacity, geometry.instances().size())];
    firstEntry = new int[geometry.instances().size()];
    Arrays.fill(firstEntry, END);
  }

  /**
   * Lists the primitives in the first {@code width} columns of a visibility buffer, from row {@code
   * top} of pixels on. Returns the first row that it left out, at most {@code height}.
   */
  int collect(long[] keys, int width, int top, int height) {
    runs = 0;
    entries = 0;
    int y = top;
    for (; y < height && runs < ENOUGH_RUNS; y++) {
      if (samples == 1) {
        collectRow(keys, y * stride, y * stride + width);
      } else {
        collectSampledRow(keys, y, width);
      }
    }
    listByInstance();
    return y;
  }

  private void collectRow(long[] keys, int from, int to) {
    int start = from;
    int tag = DepthKeys.tag(keys[from]);
    for (int at = from + 1; at < to; at++) {
      int next = DepthKeys.tag(keys[at]);
      if (next != tag) {
        add(tag, start, at - start, 1);
        start = at;
        tag = next;
      }
    }
    add(tag, start, to - start, 1);
  }

  private void collectSampledRow(long[] keys, int y, int width) {
    int full = (1 << samples) - 1;
    int row = y * samples * stride;
    int x = 0;
    while (x < width) {
      int tag = DepthKeys.tag(keys[row + x]);
      int mask = maskOf(keys, row + x, tag);
      int end = mask == full ? endOfRun(keys, row, x + 1, width, tag) : x + 1;
      add(tag, y * stride + x, end - x, mask);
      for (int rest = full & ~mask; rest != 0; rest &= ~mask) {
        tag = DepthKeys.tag(keys[row + x + Integer.numberOfTrailingZeros(rest) * stride]);
        mask = maskOf(keys, row + x, tag);
        add(tag, y * stride + x, 1, mask);
      }
      x = end;
    }
  }

  /** Returns the first column at which some sample has another tag. */
  private int endOfRun(long[] keys, int row, int from, int width, int tag) {
    int end = width;
    for (int sample = 0; sample < samples; sample++) {
      int first = row + sample * stride;
      int x = from;
      while (x < end && DepthKeys.tag(keys[first + x]) == tag) {
        x++;
      }
      end = x;
    }
    return end;
  }

  private int maskOf(long[] keys, int first, int tag) {
    if (samples == 4) {
      return holds(keys[first], tag)
          | (holds(keys[first + stride], tag) << 1)
          | (holds(keys[first + 2 * stride], tag) << 2)
          | (holds(keys[first + 3 * stride], tag) << 3);
    }
    int mask = 0;
    for (int sample = 0; sample < samples; sample++) {
      mask |= holds(keys[first + sample * stride], tag) << sample;
    }
    return mask;
  }

  /** Returns 1 or 0, without a branch that small triangles would make unpredictable. */
  private static int holds(long key, int tag) {
    return (int) ((Integer.toUnsignedLong(DepthKeys.tag(key) ^ tag) - 1) >>> 63);
  }

  private void add(int tag, int pixel, int length, int mask) {
    if (tag == 0) {
      return;
    }
    // Fibonacci hashing: the factor is a prime near 2^32 over the golden ratio.
    int slot = (tag * 0x9e37_79b1) >>> (32 - RECENT_BITS);
    int entry = recent[slot];
    // fresh is all ones for a new primitive. Among small triangles a branch here would often be
    // mispredicted.
    int difference = entryTag[entry] ^ tag;
    int fresh = ((entries - 1 - entry) | difference | -difference) >> 31;
    entry ^= (entry ^ entries) & fresh;
    entries -= fresh;
    recent[slot] = entry;
    entryTag[entry] = tag;
    runPixel[runs] = pixel;
    runLength[runs] = length;
    runMask[runs] = mask;
    nextRun[runs] = firstRun[entry] | fresh;
    firstRun[entry] = runs++;
    entryPixels[entry] = (entryPixels[entry] & ~fresh) + length;
  }

  private void listByInstance() {
    for (int i = 0; i < shownCount; i++) {
      firstEntry[(int) shown[i]] = END;
    }
    shownCount = 0;
    Instance instance = null;
    for (int entry = 0; entry < entries; entry++) {
      if (instance == null || !instance.owns(entryTag[entry])) {
        instance = geometry.ownerOf(entryTag[entry]);
      }
      int index = instance.origin.index();
      if (firstEntry[index] == END) {
        shown[shownCount++] = ((long) instance.appearance.number << 32) | index;
      }
      nextEntry[entry] = firstEntry[index];
      firstEntry[index] = entry;
    }
    Arrays.sort(shown, 0, shownCount);
  }
}
