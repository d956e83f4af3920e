package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;

/** The ways in which a run of vertices makes primitives, in the order of their codes. */
enum Mode {
  POINTS(Topology.POINTS),
  LINES(Topology.LINES),
  LINE_LOOP(Topology.LINES),
  LINE_STRIP(Topology.LINES),
  TRIANGLES(Topology.TRIANGLES),
  TRIANGLE_STRIP(Topology.TRIANGLES),
  TRIANGLE_FAN(Topology.TRIANGLES);

  private final Topology topology;

  Mode(Topology topology) {
    this.topology = topology;
  }

  static Mode of(JsonObject primitive) {
    return values()[primitive.integer("mode", 4, 0, 6)];
  }

  Topology topology() {
    return topology;
  }

  int primitiveCount(int vertices) {
    return switch (this) {
      case POINTS, LINES, TRIANGLES -> vertices / topology.corners();
      case LINE_LOOP -> vertices < 2 ? 0 : vertices;
      case LINE_STRIP -> Math.max(0, vertices - 1);
      case TRIANGLE_STRIP, TRIANGLE_FAN -> Math.max(0, vertices - 2);
    };
  }

  /** Returns the corners of separate primitives; vertices left over at the end are dropped. */
  int[] corners(int[] run) {
    int width = topology.corners();
    int length = primitiveCount(run.length) * width;
    if (this == POINTS || this == LINES || this == TRIANGLES) {
      return length == run.length ? run : Arrays.copyOf(run, length);
    }
    int[] corners = new int[length];
    for (int i = 0; i < length; i++) {
      corners[i] = run[placeInRun(i / width, i % width) % run.length];
    }
    return corners;
  }

  private int placeInRun(int primitive, int corner) {
    return switch (this) {
      case TRIANGLE_STRIP -> primitive + (primitive % 2 == 0 ? corner : (3 - corner) % 3);
      case TRIANGLE_FAN -> corner == 2 ? 0 : primitive + 1 + corner;
      default -> primitive + corner;
    };
  }
}
