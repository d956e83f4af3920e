package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;

/** Follows a run. */
public interface Listener {
  /** Says that this many more checks are about to run. */
  void expect(int checks);

  /**
   * Takes the pictures of a check that found any change, before a golden is replaced. Several
   * threads may call this at once.
   */
  void inspected(String name, Inspection inspection, Workers workers);

  /** Takes each result, one at a time, in an order that does not depend on the threads. */
  void finished(Result result);
}
