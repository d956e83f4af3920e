package dev.rasterizer.io.model.off;

import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.PolygonMesh;
import dev.rasterizer.model.mesh.VertexTables;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/** Makes triangles of an OFF file's polygons, and lines and points of its smaller faces. */
final class OffMeshes {
  private final OffVertices vertices;
  private final OffFaces faces;
  private final String file;
  private final int[] corners;
  private final float[] normals;
  private final float[] vertexColors;

  /** The colours of the vertices, those of the faces, and grey; or none. */
  private final float[] colors;

  private final int[] colorRows;

  OffMeshes(OffBody body, String file, Consumer<String> warnings) {
    this.vertices = body.vertices();
    this.faces = body.faces();
    this.file = file;
    this.corners = faces.corners();
    vertices.project(warnings);
    vertices.assignColumns(warnings);
    normals = vertices.normals();
    vertexColors = vertices.colors();
    OffColors.decode(vertexColors, warnings);
    OffColors.decode(faces.colors(), warnings);
    colors = colorTable();
    colorRows = colors.length == 0 ? new int[0] : colorRows();
  }

  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    if (corners.length == 0) {
      int[] all = new int[vertices.count];
      Arrays.setAll(all, vertex -> vertex);
      int[] rows = new int[vertexColors.length / 4];
      Arrays.setAll(rows, this::vertexColorRow);
      return List.of(unwelded(Topology.POINTS, all, rows));
    }
    int[] polygons = facesWith(size -> size >= 3);
    if (polygons.length > 0) {
      parts.add(triangles(polygons));
    }
    for (Topology topology : List.of(Topology.LINES, Topology.POINTS)) {
      int size = topology.corners();
      int[] chosen = facesWith(other -> other == size);
      int[] ends = new int[size * chosen.length];
      Arrays.setAll(ends, end -> faces.start(chosen[end / size]) + end % size);
      if (ends.length > 0) {
        int[] rows = colors.length == 0 ? colorRows : VertexTables.gather(colorRows, ends);
        parts.add(unwelded(topology, VertexTables.gather(corners, ends), rows));
      }
    }
    return parts;
  }

  private int[] facesWith(IntPredicate size) {
    IntArrayList chosen = new IntArrayList();
    for (int face = 0; face < faces.ends().length; face++) {
      if (size.test(faces.ends()[face] - faces.start(face))) {
        chosen.add(face);
      }
    }
    return chosen.toIntArray();
  }

  private Part triangles(int[] polygons) {
    PolygonMesh polygonMesh = new PolygonMesh(vertices.positions, corners, faces.ends(), file);
    float[] uvs = vertices.uvs();
    if (normals.length > 0) {
      polygonMesh.add(Attribute.NORMAL, normals, corners);
    }
    if (uvs.length > 0) {
      polygonMesh.add(Attribute.UV0, uvs, corners);
    }
    if (Arrays.stream(polygons).anyMatch(this::hasColor)) {
      polygonMesh.add(Attribute.COLOR, colors, colorRows);
    }
    Mesh mesh = polygonMesh.triangles(polygons);
    return new Part(mesh, material(mesh), polygonMesh.fileFromMesh());
  }

  private boolean hasColor(int face) {
    return vertexColors.length > 0 || OffColors.isGiven(faces.colors(), face);
  }

  private Part unwelded(Topology topology, int[] chosen, int[] rows) {
    Origin origin = Origin.of(vertices.positions, chosen, chosen.length);
    float[] positions = origin.measure(vertices.positions, vertices.count);
    int[] indices = new int[chosen.length];
    Arrays.setAll(indices, index -> index);
    Mesh mesh = new Mesh(topology, VertexTables.gather(positions, 3, chosen), indices);
    if (normals.length > 0) {
      mesh = mesh.with(Attribute.NORMAL, VertexTables.gather(normals, 3, chosen));
    }
    if (Arrays.stream(rows).anyMatch(row -> row != greyRow())) {
      mesh = mesh.with(Attribute.COLOR, VertexTables.gather(colors, 4, rows));
    }
    return origin.place(mesh, material(mesh));
  }

  private static MaterialSpec material(Mesh mesh) {
    float[] colors = mesh.values(Attribute.COLOR);
    for (int at = 3; at < colors.length; at += 4) {
      if (colors[at] < 1) {
        return PlainMaterials.WHITE.toBuilder().alphaMode(AlphaMode.BLEND).build();
      }
    }
    return PlainMaterials.of(mesh);
  }

  private float[] colorTable() {
    int given = vertexColors.length + faces.colors().length;
    float[] table = Arrays.copyOf(vertexColors, given == 0 ? 0 : given + 4);
    if (given > 0) {
      System.arraycopy(faces.colors(), 0, table, vertexColors.length, faces.colors().length);
      Arrays.fill(table, given, given + 3, (float) PlainMaterials.GREY.baseColor().red());
      table[given + 3] = 1;
    }
    return table;
  }

  /** A face's colour replaces its vertices', unless all faces have the same, as a default. */
  private int[] colorRows() {
    float[] own = faces.colors();
    boolean allAlike = own.length > 4 && Arrays.equals(own, 4, own.length, own, 0, own.length - 4);
    boolean ignored = allAlike && vertexColors.length > 0;
    int[] rows = new int[corners.length];
    for (int face = 0; face < faces.ends().length; face++) {
      boolean colored = !ignored && OffColors.isGiven(own, face);
      for (int corner = faces.start(face); corner < faces.ends()[face]; corner++) {
        rows[corner] = colored ? vertexColors.length / 4 + face : vertexColorRow(corners[corner]);
      }
    }
    return rows;
  }

  private int vertexColorRow(int vertex) {
    return OffColors.isGiven(vertexColors, vertex) ? vertex : greyRow();
  }

  private int greyRow() {
    return colors.length / 4 - 1;
  }
}
