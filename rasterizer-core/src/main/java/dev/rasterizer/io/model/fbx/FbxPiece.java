package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** A mesh made from a geometry, and the shift that puts it back where the geometry has it. */
record FbxPiece(Mesh mesh, Mat4 geometryFromMesh) {
  /** Makes points or lines from checked indices. */
  static FbxPiece of(Topology topology, double[] positions, int[] indices) {
    Origin origin = Origin.of(positions, indices, indices.length);
    Mesh mesh = new Mesh(topology, origin.measure(positions, positions.length / 3), indices);
    return new FbxPiece(mesh, Mat4.translation(origin.point()));
  }

  /** Reads a Line geometry, or returns null if it has no segment. */
  static @Nullable FbxPiece ofLine(FbxRecord geometry, FbxInput input) {
    double[] positions = geometry.child("Points").doubles();
    FbxPolygons runs = new FbxPolygons(geometry.child("PointsIndex"), positions.length / 3, input);
    IntArrayList ends = new IntArrayList();
    for (int run = 0; run < runs.count(); run++) {
      for (int corner = runs.start(run); corner + 1 < runs.ends[run]; corner++) {
        ends.addElements(ends.size(), runs.vertices, corner, 2);
      }
    }
    return ends.isEmpty() ? null : of(Topology.LINES, positions, ends.toIntArray());
  }
}
