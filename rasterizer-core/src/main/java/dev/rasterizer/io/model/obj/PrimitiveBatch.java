package dev.rasterizer.io.model.obj;

import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The runs that become one mesh. */
record PrimitiveBatch(Topology topology, @Nullable String material, IntArrayList runs) {
  /**
   * Up to this many, each run is a mesh, so that triangles keep the file's order. A file that
   * changes material more often would be slow to draw so, and gets one mesh for each material.
   */
  private static final int SEPARATE_RUNS = 4096;

  static List<PrimitiveBatch> of(ObjGeometry geometry) {
    List<PrimitiveBatch> batches = new ArrayList<>();
    Map<List<@Nullable String>, PrimitiveBatch> merged = new HashMap<>();
    for (int index = 0; index < geometry.runs.size(); index++) {
      ObjGeometry.Run run = geometry.runs.get(index);
      List<@Nullable String> key = Arrays.asList(run.topology().name(), run.material());
      PrimitiveBatch batch = geometry.runs.size() > SEPARATE_RUNS ? merged.get(key) : null;
      if (batch == null) {
        batch = new PrimitiveBatch(run.topology(), run.material(), new IntArrayList());
        merged.put(key, batch);
        batches.add(batch);
      }
      batch.runs().add(index);
    }
    return batches;
  }
}
