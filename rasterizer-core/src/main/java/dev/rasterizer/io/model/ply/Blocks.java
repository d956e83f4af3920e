package dev.rasterizer.io.model.ply;

import dev.rasterizer.base.parallel.Workers;

/** Shares rows among threads, in blocks that stay in the cache while each column is read. */
final class Blocks {
  private static final int ROWS = 4096;

  /** Work on the rows {@code from} up to {@code to}. */
  @FunctionalInterface
  interface Work {
    void run(int from, int to);
  }

  private final Workers workers;

  Blocks(Workers workers) {
    this.workers = workers;
  }

  void forEach(int rows, Work work) {
    workers.forEach(
        (int) ((rows + (ROWS - 1L)) / ROWS),
        (worker, block) -> work.run(block * ROWS, (int) Math.min(rows, (block + 1L) * ROWS)));
  }

  /** Returns columns side by side, row after row. */
  float[] interleave(int rows, Column... columns) {
    float[] table = new float[Math.multiplyExact(rows, columns.length)];
    forEach(
        rows,
        (from, to) -> {
          for (int index = 0; index < columns.length; index++) {
            columns[index].copy(from, to, table, columns.length, index);
          }
        });
    return table;
  }
}
