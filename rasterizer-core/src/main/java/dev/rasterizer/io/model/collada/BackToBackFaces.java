package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * SketchUp paints the two sides of a face separately, and writes them as two coincident triangles
 * that face opposite ways. Each of such a pair is made one-sided, so that only one is ever seen.
 */
final class BackToBackFaces {
  /** An odd number with well-spread bits: 2^64 over the golden ratio. */
  private static final long MIXER = 0x9e3779b97f4a7c15L;

  /** How often, on average, a triangle may be looked at in the company of different meshes. */
  private static final int VISITS = 8;

  private final boolean expected;
  private final Map<List<Mesh>, List<Split>> splits = new HashMap<>();
  private final Map<MaterialSpec, MaterialSpec> oneSided = new HashMap<>();
  private final Set<Mesh> seen = new HashSet<>();
  private long visitsLeft;

  /** A mesh's triangles that have a partner, and those that have none. */
  private record Split(@Nullable Mesh paired, @Nullable Mesh single) {}

  /** Unless pairs are {@code expected}, they are looked for only where materials differ. */
  BackToBackFaces(boolean expected) {
    this.expected = expected;
  }

  /** Returns the parts of one node, with paired triangles in one-sided parts. */
  List<Part> separate(List<Part> parts) {
    if (!expected && parts.stream().allMatch(p -> p.material().equals(parts.get(0).material()))) {
      return parts;
    }
    List<Split> found =
        splits.computeIfAbsent(parts.stream().map(Part::mesh).toList(), key -> split(parts));
    List<Part> result = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      Split split = found.get(i);
      if (split.paired == null || part.material().equals(PlainMaterials.of(part.mesh()))) {
        result.add(part);
        continue;
      }
      MaterialSpec front =
          oneSided.computeIfAbsent(part.material(), m -> m.toBuilder().doubleSided(false).build());
      result.add(new Part(split.paired, front, part.modelFromMesh(), part.nodes()));
      if (split.single != null) {
        result.add(new Part(split.single, part.material(), part.modelFromMesh(), part.nodes()));
      }
    }
    return result;
  }

  private List<Split> split(List<Part> parts) {
    long total = 0;
    for (Part part : parts) {
      total += triangles(part.mesh());
      visitsLeft += seen.add(part.mesh()) ? (long) VISITS * triangles(part.mesh()) : 0;
    }
    if (total > visitsLeft || total > Limits.MESH_TRIANGLES) {
      return parts.stream().map(part -> new Split(null, part.mesh())).toList();
    }
    visitsLeft -= total;
    Mat4 first = parts.isEmpty() ? Mat4.IDENTITY : parts.get(0).modelFromMesh();
    long[] faces = new long[Integer.highestOneBit((int) total + 1) * 4];
    List<long[]> points = new ArrayList<>();
    for (Part part : parts) {
      long[] keys =
          pointKeys(
              part.mesh(),
              part.modelFromMesh().equals(first) ? 0 : part.modelFromMesh().hashCode());
      points.add(keys);
      int[] indices = part.mesh().indices();
      for (int at = 0; at < 3 * triangles(part.mesh()); at += 3) {
        long face = faceKey(keys[indices[at]], keys[indices[at + 1]], keys[indices[at + 2]]);
        faces[slot(faces, face)] = face;
      }
    }
    List<Split> result = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      result.add(split(parts.get(i).mesh(), points.get(i), faces));
    }
    return result;
  }

  private static Split split(Mesh mesh, long[] keys, long[] faces) {
    IntArrayList paired = new IntArrayList();
    IntArrayList single = new IntArrayList();
    int[] indices = mesh.indices();
    for (int at = 0; at < 3 * triangles(mesh); at += 3) {
      long a = keys[indices[at]];
      long b = keys[indices[at + 1]];
      long c = keys[indices[at + 2]];
      long reverse = faceKey(c, b, a);
      // A triangle with a repeated corner is its own reverse.
      boolean hasPartner = reverse != faceKey(a, b, c) && faces[slot(faces, reverse)] == reverse;
      IntArrayList list = hasPartner ? paired : single;
      list.addElements(list.size(), indices, at, 3);
    }
    if (paired.isEmpty() || single.isEmpty()) {
      return paired.isEmpty() ? new Split(null, mesh) : new Split(mesh, null);
    }
    return new Split(
        VertexTables.withPositions(mesh, mesh.positions(), paired.toIntArray()),
        VertexTables.withPositions(mesh, mesh.positions(), single.toIntArray()));
  }

  private static int triangles(Mesh mesh) {
    return mesh.topology() == Topology.TRIANGLES ? mesh.primitiveCount() : 0;
  }

  /** Returns a hash of each vertex's position; those measured from other origins never match. */
  private static long[] pointKeys(Mesh mesh, long origin) {
    float[] positions = mesh.positions();
    long[] keys = new long[mesh.vertexCount()];
    Arrays.fill(keys, origin);
    for (int at = 0; at < positions.length; at++) {
      // Adding zero makes -0 equal to 0.
      keys[at / 3] = mix(keys[at / 3], Float.floatToIntBits(positions[at] + 0f));
    }
    return keys;
  }

  /** Returns a hash, never 0, that depends on the way round but not on the first corner. */
  private static long faceKey(long a, long b, long c) {
    return (mix(mix(0, a), b) + mix(mix(0, b), c) + mix(mix(0, c), a)) | 1;
  }

  private static long mix(long key, long value) {
    long product = (key + value + 1) * MIXER;
    return product ^ (product >>> 29);
  }

  /** Returns where a key is in an open hash table, or where it would go. */
  private static int slot(long[] table, long key) {
    int slot = (int) (key >>> 32) & (table.length - 1);
    while (table[slot] != 0 && table[slot] != key) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
