package dev.rasterizer.tool.golden;

import java.util.ArrayList;
import java.util.List;

/** The {@code index}-th of {@code count} parts of a run, from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new IllegalArgumentException(
          "a shard is I/N with I from 1 to N, not " + index + "/" + count);
    }
  }

  /** Reads "I/N". */
  public static Shard parse(String text) {
    int slash = text.indexOf('/');
    try {
      return new Shard(
          Integer.parseInt(text.substring(0, Math.max(slash, 0))),
          Integer.parseInt(text.substring(slash + 1)));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("a shard is written I/N, as in 2/4, not " + text, e);
    }
  }

  /** Deals the items out like cards, so that a folder of slow scenes is spread over the shards. */
  <T> List<T> partOf(List<T> items) {
    List<T> part = new ArrayList<>();
    for (long at = index - 1L; at < items.size(); at += count) {
      part.add(items.get((int) at));
    }
    return part;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
