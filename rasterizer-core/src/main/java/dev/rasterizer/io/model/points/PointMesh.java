package dev.rasterizer.io.model.points;

import static dev.rasterizer.io.model.points.ColumnRoles.ABSENT;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.Arrays;

/** Gathers the columns of a table into a mesh. Where there are no colours, intensity is grey. */
final class PointMesh {
  private static final int SAMPLE_ROWS = 20_000;

  /** The sRGB grey of the weakest return, which must still show against black. */
  private static final double DARKEST = 0.2;

  private final PointTable table;
  private final Workers workers;

  /** Converts the columns that start at one place in a block into an attribute of one point. */
  private interface RowConverter {
    void convert(float[] rows, int from, float[] out, int to);
  }

  PointMesh(PointTable table, Workers workers) {
    this.table = table;
    this.workers = workers;
  }

  Mesh of(ColumnRoles roles) {
    int[] indices = new int[table.rows()];
    Arrays.setAll(indices, index -> index);
    Mesh mesh = new Mesh(Topology.POINTS, gather(0, 3, PointMesh::copyThree), indices);
    if (roles.normal() != ABSENT && greatest(roles.normal()) > 0) {
      mesh = mesh.with(Attribute.NORMAL, gather(roles.normal(), 3, PointMesh::copyNormal));
    }
    float brightest = roles.color() == ABSENT ? 0 : greatest(roles.color());
    if (brightest > 0) {
      return mesh.with(Attribute.COLOR, colors(roles.color(), brightest));
    }
    return roles.intensity() == ABSENT
        ? mesh
        : mesh.with(Attribute.COLOR, greys(roles.intensity()));
  }

  private float[] colors(int column, float brightest) {
    double full = brightest > 255 ? 65_535 : VertexColors.fullScale(brightest);
    float plain = (float) PlainMaterials.GREY.baseColor().red();
    return gather(
        column,
        4,
        (rows, from, out, to) -> {
          for (int i = 0; i < 3; i++) {
            float level = rows[from + i];
            out[to + i] = Float.isNaN(level) ? plain : VertexColors.linear(level / full);
          }
          out[to + 3] = 1;
        });
  }

  /** Scanners agree on no range, so the file's own is used, less a hundredth at each end. */
  private float[] greys(int column) {
    float[] sample = table.sample(column, SAMPLE_ROWS);
    Arrays.sort(sample);
    int count = sample.length;
    while (count > 1 && Float.isNaN(sample[count - 1])) {
      count--;
    }
    double low = sample[count / 100];
    double range = sample[count - 1 - count / 100] - low;
    if (!(range > 0)) {
      return new float[0];
    }
    return gather(
        column,
        4,
        (rows, from, out, to) -> {
          double share = rows[from] > low ? (rows[from] - low) / range : 0;
          Arrays.fill(out, to, to + 3, VertexColors.linear(DARKEST + (1 - DARKEST) * share));
          out[to + 3] = 1;
        });
  }

  /** Returns the greatest size of a number in three columns. */
  private float greatest(int column) {
    float greatest = 0;
    for (PointBlock block : table.blocks) {
      float[] rows = block.rows.elements();
      for (int at = column; at < block.rows.size(); at += table.width) {
        for (int i = at; i < at + 3; i++) {
          greatest = Math.abs(rows[i]) > greatest ? Math.abs(rows[i]) : greatest;
        }
      }
    }
    return greatest;
  }

  private float[] gather(int column, int width, RowConverter converter) {
    float[] out = new float[Math.multiplyExact(width, table.rows())];
    workers.forEach(
        table.blocks.size(),
        (worker, block) -> {
          FloatArrayList rows = table.blocks.get(block).rows;
          int to = width * table.firstRow(block);
          for (int from = column; from < rows.size(); from += table.width, to += width) {
            converter.convert(rows.elements(), from, out, to);
          }
        });
    return out;
  }

  private static void copyThree(float[] rows, int from, float[] out, int to) {
    out[to] = rows[from];
    out[to + 1] = rows[from + 1];
    out[to + 2] = rows[from + 2];
  }

  private static void copyNormal(float[] rows, int from, float[] out, int to) {
    if (Float.isFinite(rows[from] + rows[from + 1] + rows[from + 2])) {
      copyThree(rows, from, out, to);
    }
  }
}
