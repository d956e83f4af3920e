package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The checked accessors from which a primitive's mesh is decoded.
 *
 * @param indices null if the vertices are taken in order
 * @param deformable whether morph targets or joints rely on the vertices keeping their numbers
 * @param draco unless null, it decides the vertices and triangles, and the counts are only claims
 */
record MeshRecipe(
    Mode mode,
    Accessor positions,
    @Nullable Accessor indices,
    Map<Attribute, Accessor> attributes,
    boolean deformable,
    @Nullable DracoPrimitive draco) {

  int primitiveCount() {
    int count = mode.primitiveCount(runLength());
    return draco == null ? count : Math.max(1, count);
  }

  /** Returns the bytes that decoding takes beyond those of the shared accessors. */
  long ownBytes() {
    long corners = (long) primitiveCount() * mode.topology().corners();
    return usesFewVertices()
        ? (corners + (long) runLength() * floatsPerVertex()) * Float.BYTES
        : corners * Float.BYTES + positions.count();
  }

  int floatsPerVertex() {
    int floats = 3;
    for (Attribute attribute : attributes.keySet()) {
      floats += attribute.width();
    }
    return floats;
  }

  Mesh decode() {
    int[] triangles =
        draco == null || mode.topology() != Topology.TRIANGLES ? null : draco.triangles();
    int[] corners = triangles != null ? triangles : mode.corners(run());
    int[] kept = usesFewVertices() ? renumber(corners) : null;
    Mesh mesh = new Mesh(mode.topology(), select(positions.floats(), 3, kept), corners);
    for (Map.Entry<Attribute, Accessor> entry : attributes.entrySet()) {
      Attribute attribute = entry.getKey();
      float[] values =
          attribute == Attribute.COLOR ? entry.getValue().colors() : entry.getValue().floats();
      mesh = mesh.with(attribute, select(values, attribute.width(), kept));
    }
    return mesh;
  }

  /**
   * Some exporters give hundreds of primitives one list of vertices. Each then takes just its own,
   * or every later stage would go through the whole list hundreds of times.
   */
  private boolean usesFewVertices() {
    return !deformable && draco == null && runLength() < positions.count();
  }

  private int runLength() {
    return indices == null ? positions.count() : indices.count();
  }

  private int[] run() {
    int vertices = positions.floats().length / 3;
    if (indices == null || (draco != null && indices.storedNumbers() == 0)) {
      int[] run = new int[vertices];
      for (int i = 0; i < run.length; i++) {
        run[i] = i;
      }
      return run;
    }
    int[] run = indices.ints();
    for (int index : run) {
      if (index < 0 || index >= vertices) {
        Json json = indices.json();
        throw json.error(
            json.path()
                + " holds the index "
                + Integer.toUnsignedString(index)
                + ", but there are only "
                + vertices
                + " vertices");
      }
    }
    return run;
  }

  /** Numbers the vertices afresh, in the order of their first use, and returns the old numbers. */
  private static int[] renumber(int[] corners) {
    Int2IntOpenHashMap renumbered = new Int2IntOpenHashMap();
    renumbered.defaultReturnValue(-1);
    IntArrayList kept = new IntArrayList();
    for (int i = 0; i < corners.length; i++) {
      int known = renumbered.putIfAbsent(corners[i], kept.size());
      if (known < 0) {
        known = kept.size();
        kept.add(corners[i]);
      }
      corners[i] = known;
    }
    return kept.toIntArray();
  }

  private static float[] select(float[] values, int width, int @Nullable [] kept) {
    return kept == null ? values : VertexTables.gather(values, width, kept);
  }
}
