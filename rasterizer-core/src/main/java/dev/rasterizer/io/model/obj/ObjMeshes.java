package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.io.model.assembly.Triangulator;
import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.io.model.assembly.VertexWelder;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Makes meshes, which have one index for a vertex, from corners, which have three. */
final class ObjMeshes {
  private static final float[] NONE = {};

  private final ObjGeometry geometry;
  private final Origin origin;
  private final float[] positions;
  private final int[] cornerPositions;
  private final Triangulator triangulator;
  private final VertexWelder welder;
  private final double fullColor;

  ObjMeshes(ObjGeometry geometry, String file) {
    this.geometry = geometry;
    cornerPositions = geometry.cornerPositions.elements();
    origin = Origin.of(geometry.positions.elements(), cornerPositions, geometry.cornerCount());
    positions = origin.measure(geometry.positions.elements(), geometry.positionCount());
    triangulator = new Triangulator(positions, cornerPositions, file);
    welder = new VertexWelder(geometry.positionCount());
    fullColor = VertexColors.fullScale(greatestChannel(geometry));
    if (geometry.hasGroups()) {
      SmoothingGroups.apply(geometry, triangulator);
    }
  }

  Origin origin() {
    return origin;
  }

  Mesh of(PrimitiveBatch batch) {
    int[] indices = primitives(batch);
    boolean shaded = hasNormals(batch, indices);
    for (int i = 0; i < indices.length; i++) {
      indices[i] = weld(indices[i]);
    }
    int[] corners = welder.finishMesh();
    int[] chosen = VertexTables.gather(cornerPositions, corners);
    return new Mesh(batch.topology(), VertexTables.gather(positions, 3, chosen), indices)
        .with(Attribute.UV0, gather(geometry.uvs.elements(), 2, corners, geometry::uv))
        .with(
            Attribute.NORMAL,
            shaded ? gather(geometry.normals.elements(), 3, corners, geometry::normal) : NONE)
        .with(Attribute.COLOR, colors(chosen));
  }

  private int weld(int corner) {
    long key = VertexWelder.key(geometry.uv(corner), geometry.normal(corner));
    return welder.vertex(corner, cornerPositions[corner], key);
  }

  /** Returns the corners of the batch's triangles, line segments or points. */
  private int[] primitives(PrimitiveBatch batch) {
    IntArrayList corners = new IntArrayList(Math.toIntExact(indexCount(batch)));
    for (int run : batch.runs().toIntArray()) {
      int end = geometry.endOfRun(run);
      for (int element = geometry.runs.get(run).first(); element < end; element++) {
        addPrimitives(batch.topology(), geometry.start(element), geometry.end(element), corners);
      }
    }
    return corners.elements();
  }

  private long indexCount(PrimitiveBatch batch) {
    long primitives = 0;
    for (int run : batch.runs().toIntArray()) {
      int first = geometry.runs.get(run).first();
      primitives += geometry.primitiveCount(batch.topology(), first, geometry.endOfRun(run));
    }
    return primitives * batch.topology().corners();
  }

  private void addPrimitives(Topology topology, int from, int to, IntArrayList corners) {
    if (topology == Topology.TRIANGLES) {
      triangulator.cut(from, to, corners);
      return;
    }
    for (int corner = from + topology.corners() - 1; corner < to; corner++) {
      if (topology == Topology.LINES) {
        corners.add(corner - 1);
      }
      corners.add(corner);
    }
  }

  /** A mesh has normals everywhere or nowhere, so flat faces among others are given their own. */
  private boolean hasNormals(PrimitiveBatch batch, int[] corners) {
    int present = 0;
    for (int i = 0; i < corners.length && geometry.normalCount() > 0; i++) {
      present += geometry.normal(corners[i]) == ObjGeometry.ABSENT ? 0 : 1;
    }
    if (present == 0 || present == corners.length || batch.topology() != Topology.TRIANGLES) {
      return present == corners.length;
    }
    for (int run : batch.runs().toIntArray()) {
      for (int face = geometry.runs.get(run).first(); face < geometry.endOfRun(run); face++) {
        fillFlatNormal(geometry.start(face), geometry.end(face));
      }
    }
    return true;
  }

  private void fillFlatNormal(int from, int to) {
    int flat = ObjGeometry.ABSENT;
    for (int corner = from; corner < to; corner++) {
      if (geometry.normal(corner) == ObjGeometry.ABSENT) {
        if (flat == ObjGeometry.ABSENT) {
          Vec3 normal = triangulator.normal(from, to).unit();
          flat = geometry.addNormal(normal.x(), normal.y(), normal.z());
        }
        geometry.setNormal(corner, flat);
      }
    }
  }

  /** Returns each corner's row of a table, with zeros where it has none; or nothing at all. */
  private static float[] gather(float[] table, int width, int[] corners, IntUnaryOperator rowOf) {
    float[] values = NONE;
    for (int vertex = 0; vertex < corners.length && table.length > 0; vertex++) {
      int row = rowOf.applyAsInt(corners[vertex]);
      if (row != ObjGeometry.ABSENT) {
        values = values.length == 0 ? new float[width * corners.length] : values;
        System.arraycopy(table, width * row, values, width * vertex, width);
      }
    }
    return values;
  }

  /** A vertex without a colour is white, which leaves the material's colour as it is. */
  private float[] colors(int[] chosen) {
    float[] written = geometry.colors.elements();
    float[] colors = NONE;
    for (int vertex = 0; vertex < chosen.length && written.length > 0; vertex++) {
      int at = 3 * chosen[vertex];
      if (at >= geometry.colors.size() || Float.isNaN(written[at])) {
        continue;
      }
      if (colors.length == 0) {
        colors = new float[4 * chosen.length];
        Arrays.fill(colors, 1);
      }
      for (int channel = 0; channel < 3; channel++) {
        colors[4 * vertex + channel] = VertexColors.linear(written[at + channel] / fullColor);
      }
    }
    return colors;
  }

  private static float greatestChannel(ObjGeometry geometry) {
    float greatest = 0;
    for (float channel : geometry.colors.elements()) {
      greatest = channel > greatest ? channel : greatest;
    }
    return greatest;
  }
}
