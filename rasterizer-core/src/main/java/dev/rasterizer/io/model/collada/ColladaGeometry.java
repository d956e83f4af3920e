package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.PolygonMesh;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@code <geometry>}: resolves each primitive's inputs, and checks its indices. */
final class ColladaGeometry {
  private final ColladaDocument document;
  private final ColladaInputs inputs;
  private final ColladaElement vertices;
  private final double[] positions;
  private final Map<List<Object>, float[]> tables = new HashMap<>();
  private final Map<Object, Boolean> blackTables = new HashMap<>();

  /** Gives a corner's index for the inputs at an offset. */
  private interface Tuples {
    int index(int corner, int offset);
  }

  private ColladaGeometry(ColladaElement mesh, ColladaElement vertices, ColladaDocument document) {
    this.document = document;
    this.inputs = new ColladaInputs(mesh, document);
    this.vertices = vertices;
    this.positions = inputs.numbers(ColladaInputs.input(vertices, "POSITION"), 3).table(3);
  }

  static ColladaShape read(ColladaElement geometry, ColladaDocument document) {
    ColladaElement mesh = geometry.child("mesh");
    mesh = mesh != null ? mesh : geometry.child("convex_mesh");
    if (mesh == null) {
      document.warnOnce(
          "curves",
          geometry,
          "the geometry "
              + Texts.quoted(geometry.label())
              + " is not a mesh; splines and B-reps are not drawn");
    }
    if (mesh == null || (mesh.child("source") == null && mesh.child("vertices") == null)) {
      return new ColladaShape(geometry, new double[0], List.of(), false);
    }
    ColladaGeometry reader = new ColladaGeometry(mesh, mesh.required("vertices"), document);
    return new ColladaShape(geometry, reader.positions, reader.groups(mesh), false);
  }

  static int checkedVertex(int index, int count, ColladaElement primitive) {
    if (index < 0 || index >= count) {
      String which = index < 0 ? "a negative or vast vertex" : "vertex " + index;
      throw primitive.error("names " + which + ", but the mesh has " + count + ", numbered from 0");
    }
    return index;
  }

  private List<ColladaGroup> groups(ColladaElement mesh) {
    List<ColladaGroup> groups = new ArrayList<>();
    HoleBridger bridger = new HoleBridger(positions, document);
    ColladaElement last = vertices;
    for (ColladaElement element : mesh.children()) {
      if (ColladaPrimitive.isPrimitive(element)) {
        last = element;
        ColladaPrimitive primitive = new ColladaPrimitive(element, bridger, document);
        if (primitive.cornerCount() > 0) {
          Topology kind = ColladaPrimitive.isLines(element) ? Topology.LINES : Topology.TRIANGLES;
          int[] ends = primitive.polygonEnds().toIntArray();
          groups.add(group(element, kind, ends, primitive::index));
        }
      }
    }
    if (document.isPointCloud() && positions.length > 0) {
      // MeshLab lists the colours of a cloud as inputs of an empty <triangles>.
      int[] ends = {positions.length / 3};
      groups.add(group(last, Topology.POINTS, ends, (corner, offset) -> corner));
    }
    return groups;
  }

  private ColladaGroup group(ColladaElement element, Topology topology, int[] ends, Tuples tuples) {
    int count = ends[ends.length - 1];
    int vertexOffset =
        topology == Topology.POINTS ? 0 : ColladaInputs.input(element, "VERTEX").count("offset", 0);
    int[] rows = new int[count];
    for (int corner = 0; corner < count; corner++) {
      rows[corner] =
          checkedVertex(tuples.index(corner, vertexOffset), positions.length / 3, element);
    }
    List<ColladaLayer> normals = layers(element, "NORMAL", Attribute.NORMAL, rows, tuples);
    List<ColladaLayer> colors = layers(element, "COLOR", Attribute.COLOR, rows, tuples);
    String symbol = element.attribute("material");
    if (!symbol.isEmpty()) {
      colors.removeIf(
          layer ->
              blackTables.computeIfAbsent(layer.table, key -> ColladaLayer.isBlack(layer.table)));
    }
    return new ColladaGroup(
        topology,
        symbol,
        rows,
        ends,
        normals.isEmpty() ? null : normals.get(0),
        colors.isEmpty() ? null : colors.get(0),
        layers(element, "TEXCOORD", Attribute.UV0, rows, tuples));
  }

  /** Returns the layers that a primitive indexes itself, then those that go with its vertices. */
  private List<ColladaLayer> layers(
      ColladaElement element, String semantic, Attribute attribute, int[] byVertex, Tuples tuples) {
    List<ColladaLayer> layers = new ArrayList<>();
    for (ColladaElement owner : List.of(element, vertices)) {
      document.spend(owner.children().size(), owner);
      for (ColladaElement input : owner.children()) {
        if (ColladaInputs.means(input, semantic) && hasSource(input)) {
          Tuples rows = owner.equals(vertices) ? (corner, offset) -> byVertex[corner] : tuples;
          layers.add(layer(input, attribute, byVertex.length, rows));
        }
      }
    }
    layers.removeIf(layer -> layer.table.length == 0);
    return layers;
  }

  private boolean hasSource(ColladaElement input) {
    boolean found = inputs.find(input) != null;
    if (!found) {
      String name = Texts.quoted(input.attribute("source"));
      document.warnOnce("source", input, "the source " + name + " is missing; drawing without it");
    }
    return found;
  }

  private ColladaLayer layer(ColladaElement input, Attribute attribute, int count, Tuples tuples) {
    ColladaSource source = inputs.numbers(input, attribute.width());
    float[] table =
        tables.computeIfAbsent(
            List.of(source, attribute),
            key -> ColladaLayer.table(source, attribute, document.exporter()));
    document.spend(count, input);
    int offset = input.count("offset", 0);
    int[] rows = new int[count];
    boolean beyond = false;
    for (int corner = 0; corner < count; corner++) {
      int row = tuples.index(corner, offset);
      beyond |= row >= source.rows();
      rows[corner] = row < source.rows() ? row : PolygonMesh.ABSENT;
    }
    if (beyond && source.rows() > 0) {
      String name = Texts.quoted(input.attribute("source"));
      document.warnOnce("row", input, "ignoring indices past the end of the source " + name);
    }
    return new ColladaLayer(
        table, rows, input.attribute("set").startsWith("-") ? 0 : input.count("set", 0));
  }
}
