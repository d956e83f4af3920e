package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;

/**
 * Finds the {@link Outlines} that occur both ways round. Most models have none, so the work is
 * arranged to find that out quickly: the hashes are made in parallel, and a Bloom filter keeps
 * nearly all of them out of any table.
 */
final class OppositeOutlines {
  /** A filter this sparse lets about one outline in three hundred through by chance. */
  private static final int FILTER_BITS_PER_OUTLINE = 24;

  /** One stretch's hashes, by their sign. Those of the second list are negated. */
  private static final class Hashes {
    final LongArrayList positive = new LongArrayList();
    final LongArrayList negated = new LongArrayList();
  }

  private OppositeOutlines() {}

  /** Returns the positive hash of each pair. */
  static LongSet in(List<Outlines.Stretch> stretches, Workers workers) {
    Hashes[] hashes = new Hashes[stretches.size()];
    workers.forEach(hashes.length, (worker, i) -> hashes[i] = hashesOf(stretches.get(i)));
    long[] filter = filterOf(hashes);
    LongSet likely = new LongOpenHashSet();
    for (Hashes each : hashes) {
      addPassing(each.negated, filter, likely);
    }
    LongSet certain = new LongOpenHashSet();
    for (int i = 0; i < hashes.length && !likely.isEmpty(); i++) {
      addShared(hashes[i].positive, likely, certain);
    }
    return certain;
  }

  private static Hashes hashesOf(Outlines.Stretch stretch) {
    Hashes hashes = new Hashes();
    Outlines.visit(
        stretch,
        (from, to, hash) -> (hash < 0 ? hashes.negated : hashes.positive).add(Math.abs(hash)));
    return hashes;
  }

  private static long[] filterOf(Hashes[] hashes) {
    long count = 0;
    for (Hashes each : hashes) {
      count += each.positive.size();
    }
    long[] filter = new long[(int) (1 + count * FILTER_BITS_PER_OUTLINE / Long.SIZE)];
    for (Hashes each : hashes) {
      insert(each.positive, filter);
    }
    return filter;
  }

  private static void insert(LongArrayList hashes, long[] filter) {
    long[] each = hashes.elements();
    for (int i = 0; i < hashes.size(); i++) {
      filter[word(each[i], filter)] |= bits(each[i]);
    }
  }

  private static void addPassing(LongArrayList hashes, long[] filter, LongSet passing) {
    long[] each = hashes.elements();
    for (int i = 0; i < hashes.size(); i++) {
      if ((~filter[word(each[i], filter)] & bits(each[i])) == 0) {
        passing.add(each[i]);
      }
    }
  }

  private static void addShared(LongArrayList hashes, LongSet others, LongSet shared) {
    long[] each = hashes.elements();
    for (int i = 0; i < hashes.size(); i++) {
      if (others.contains(each[i])) {
        shared.add(each[i]);
      }
    }
  }

  private static int word(long hash, long[] filter) {
    return (int) (((hash >>> 32 & Integer.MAX_VALUE) * filter.length) >>> 31);
  }

  private static long bits(long hash) {
    return 1L << (hash >>> 8) | 1L << (hash >>> 14) | 1L << (hash >>> 20) | 1L << (hash >>> 26);
  }
}
