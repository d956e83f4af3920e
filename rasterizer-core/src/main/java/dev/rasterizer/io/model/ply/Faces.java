package dev.rasterizer.io.model.ply;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.assembly.Triangulator;
import dev.rasterizer.io.model.assembly.VertexWelder;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The face element: polygons, perhaps with colours and texture coordinates of their own. */
final class Faces {
  private final PlyTable table;
  private final Vertices vertices;
  private final String file;
  private final Column lists;

  /** The vertex at each corner, face after face. */
  private final int[] corners;

  private final float[] colors;
  private final @Nullable Column uvs;
  private final @Nullable Column textureNumbers;

  Faces(PlyTable table, Vertices vertices, Blocks blocks, String file) {
    this.table = table;
    this.vertices = vertices;
    this.file = file;
    lists = indexLists(table, file);
    corners = corners(lists, table.rows(), blocks);
    vertices.check(corners, "a face", file);
    float[] given = PlyColors.of(table, blocks);
    colors = PlyColors.isWhite(given) ? new float[0] : given;
    uvs = table.list("texcoord", "texcoords");
    textureNumbers = table.scalar("texnumber");
  }

  static Column indexLists(PlyTable table, String file) {
    Column lists = table.list("vertex_indices", "vertex_index");
    if (lists == null) {
      throw new InputException(
          file, "the element \"" + table.name() + "\" has no list called vertex_indices");
    }
    return lists;
  }

  /** Returns a mesh for each texture number in use. */
  SortedMap<Integer, Mesh> meshes() {
    SortedMap<Integer, Mesh> meshes = new TreeMap<>();
    boolean plain = colors.length == 0 && uvs == null && textureNumbers == null;
    if (plain && lists.isEven() && lists.length(0) == 3) {
      Triangulator.checkCount(table.rows(), file);
      meshes.put(0, vertices.mesh(Topology.TRIANGLES, corners));
    } else if (plain) {
      triangles().forEach((texture, cut) -> meshes.put(texture, shared(cut.toIntArray())));
    } else {
      VertexWelder welder = new VertexWelder(vertices.count());
      int[] faceOfCorner = faceOfCorner();
      float[] cornerUvs = cornerUvs();
      triangles()
          .forEach(
              (texture, cut) ->
                  meshes.put(texture, split(cut.toIntArray(), welder, faceOfCorner, cornerUvs)));
    }
    return meshes;
  }

  private static int[] corners(Column lists, int faces, Blocks blocks) {
    if (lists.isEven()) {
      int length = lists.length(0);
      int[] corners = new int[faces * length];
      blocks.forEach(
          faces,
          (from, to) -> {
            for (int face = from; face < to; face++) {
              lists.copyList(face, length, corners, face * length);
            }
          });
      return corners;
    }
    int count = 0;
    for (int face = 0; face < faces; face++) {
      count += lists.length(face);
    }
    int[] corners = new int[count];
    for (int face = 0, at = 0; face < faces; at += lists.length(face++)) {
      lists.copyList(face, lists.length(face), corners, at);
    }
    return corners;
  }

  /** Returns the corners of the triangles, by texture number. */
  private SortedMap<Integer, IntArrayList> triangles() {
    SortedMap<Integer, IntArrayList> byTexture = new TreeMap<>();
    Triangulator triangulator = new Triangulator(vertices.positions(), corners, file);
    for (int face = 0, at = 0; face < table.rows(); at += lists.length(face++)) {
      int texture = textureNumbers == null ? 0 : Math.max(-1, textureNumbers.whole(face, 0));
      IntArrayList cut = byTexture.computeIfAbsent(texture, unused -> new IntArrayList());
      triangulator.cut(at, at + lists.length(face), cut);
    }
    return byTexture;
  }

  private Mesh shared(int[] triangles) {
    return vertices.mesh(Topology.TRIANGLES, VertexTables.gather(corners, triangles));
  }

  /** Splits the vertices whose faces disagree about colour or texture coordinates. */
  private Mesh split(int[] triangles, VertexWelder welder, int[] faceOfCorner, float[] cornerUvs) {
    for (int i = 0; i < triangles.length; i++) {
      int corner = triangles[i];
      long key = colors.length > 0 ? corner : uvKey(cornerUvs, corner);
      triangles[i] = welder.vertex(corner, corners[corner], key);
    }
    int[] chosen = welder.finishMesh();
    Mesh mesh = vertices.mesh(Topology.TRIANGLES, triangles, VertexTables.gather(corners, chosen));
    if (colors.length > 0) {
      int[] faces = VertexTables.gather(faceOfCorner, chosen);
      mesh = mesh.with(Attribute.COLOR, VertexTables.gather(colors, 4, faces));
    }
    return uvs == null ? mesh : mesh.with(Attribute.UV0, VertexTables.gather(cornerUvs, 2, chosen));
  }

  private static long uvKey(float[] uvs, int corner) {
    return uvs.length == 0
        ? 0
        : VertexWelder.key(
            Float.floatToRawIntBits(uvs[2 * corner]), Float.floatToRawIntBits(uvs[2 * corner + 1]));
  }

  private int[] faceOfCorner() {
    int[] faces = new int[colors.length == 0 ? 0 : corners.length];
    for (int face = 0, at = 0; at < faces.length; face++) {
      for (int end = at + lists.length(face); at < end; at++) {
        faces[at] = face;
      }
    }
    return faces;
  }

  private float[] cornerUvs() {
    if (uvs == null) {
      return new float[0];
    }
    float[] values = new float[Math.multiplyExact(2, corners.length)];
    for (int face = 0, at = 0; face < table.rows(); at += lists.length(face++)) {
      int given = Math.min(lists.length(face), uvs.length(face) / 2);
      for (int corner = 0; corner < given; corner++) {
        values[2 * (at + corner)] = uvs.decimal(face, 2 * corner);
        values[2 * (at + corner) + 1] = 1 - uvs.decimal(face, 2 * corner + 1);
      }
    }
    return values;
  }
}
