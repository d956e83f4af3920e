package dev.rasterizer.tool.golden;

/** The part of a suite that a run covers. */
public record Selection(NameFilter filter, Shard shard) {
  public static final Selection ALL = new Selection(NameFilter.ALL, Shard.WHOLE);

  public boolean isPartial() {
    return !filter.keepsAll() || shard.count() > 1;
  }
}
