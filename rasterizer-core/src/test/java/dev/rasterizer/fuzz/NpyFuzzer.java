package dev.rasterizer.fuzz;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.tool.compare.ArrayTolerance;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.Difference;
import dev.rasterizer.tool.data.NpyArray;
import dev.rasterizer.tool.golden.ArrayInspection;
import dev.rasterizer.tool.golden.Explanation;
import dev.rasterizer.tool.golden.Inspection;

/**
 * Any bytes are either refused, or give an array that survives being written and read again, and
 * whose comparison with a changed copy can be explained and drawn.
 */
public final class NpyFuzzer {
  private static final Criteria LOOSE = Criteria.EXACT.with(new ArrayTolerance(0.5, 1e-3));

  private NpyFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    NpyArray array;
    try {
      array = NpyArray.decode(bytes, "fuzz.npy");
    } catch (InputException refused) {
      return;
    }
    byte[] written = array.encode();
    if (!compare(array, written, Criteria.EXACT).finding().isIdentical()) {
      throw new AssertionError("the array changed on being written");
    }
    for (int i = 1; i <= array.size(); i += 3) {
      written[written.length - i] ^= bytes[bytes.length - array.size() + i - 1];
    }
    Inspection inspection = compare(array, written, LOOSE);
    Explanation.of(inspection.finding());
    Difference difference = inspection.difference();
    if (difference == null || difference.picture(Workers.SERIAL).argb().length == 0) {
      throw new AssertionError("arrays of one shape have no diff picture");
    }
  }

  private static Inspection compare(NpyArray array, byte[] other, Criteria criteria) {
    return ArrayInspection.of(array, NpyArray.decode(other, "copy.npy"), criteria, Workers.SERIAL);
  }
}
