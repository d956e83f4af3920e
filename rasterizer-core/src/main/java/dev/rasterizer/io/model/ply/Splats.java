package dev.rasterizer.io.model.ply;

import dev.rasterizer.io.model.assembly.VertexColors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertices of a Gaussian splat scene (Kerbl et al. 2023), which are drawn as points. */
final class Splats {
  /** The constant spherical harmonic, 1 / (2√π). */
  private static final double HARMONIC_0 = 0.28209479177387814;

  /** The logit of 5%. Fainter splats are haze, which solid points would turn into clutter. */
  private static final float FAINTEST = -2.944f;

  private Splats() {}

  /** Returns four floats for each row, or null if the table is not of splats. */
  static float @Nullable [] colors(PlyTable table, Blocks blocks) {
    Column red = table.scalar("f_dc_0");
    Column green = table.scalar("f_dc_1");
    Column blue = table.scalar("f_dc_2");
    if (red == null || green == null || blue == null) {
      return null;
    }
    float[] colors = blocks.interleave(table.rows(), red, green, blue, red);
    blocks.forEach(
        table.rows(),
        (from, to) -> {
          for (int at = 4 * from; at < 4 * to; at++) {
            colors[at] = at % 4 == 3 ? 1 : VertexColors.linear(0.5 + HARMONIC_0 * colors[at]);
          }
        });
    return colors;
  }

  /** Returns the rows that are opaque enough to draw; all of them, if none is. */
  static int[] visible(PlyTable table) {
    Column opacity = table.scalar("opacity");
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> opacity == null || opacity.number(row) >= FAINTEST)
            .toArray();
    return rows.length > 0 ? rows : IntStream.range(0, table.rows()).toArray();
  }
}
