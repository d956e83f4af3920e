package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.model.assembly.PolygonMesh;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A Mesh geometry in its saved pose, cut into one piece for each material slot. One thread's. */
final class FbxMesh {
  /** About what a corner takes while triangles are made of it. */
  private static final int CORNER_BYTES = 16;

  private static final int NO_LAYER = -1;

  private final FbxRecord record;
  private final FbxInput input;
  private final Consumer<String> warnings;
  private final FbxPolygons polygons;
  private final List<FbxRecord> uvSets;
  private final Map<String, Integer> uvSetsByName = new HashMap<>();
  private final @Nullable FbxLayer colors;
  private final Map<Layers, PolygonMesh> variants = new HashMap<>();
  private final Map<Cut, FbxPiece> pieces = new HashMap<>();
  private final Map<Integer, IntArrayList> slots = new TreeMap<>();
  private final IntArrayList looseEdges = new IntArrayList();
  private double[] positions;
  private @Nullable FbxLayer normals;

  /** The layers that a material reads. */
  private record Layers(int uv0, int uv1, boolean colored) {}

  private record Cut(int slot, Layers layers) {}

  /** Reads a geometry for nodes that have at most {@code slotCount} materials. */
  FbxMesh(FbxRecord record, int slotCount, FbxInput input, Consumer<String> warnings) {
    this.record = record;
    this.input = input;
    this.warnings = warnings;
    positions = record.child("Vertices").doubles();
    polygons = new FbxPolygons(record.child("PolygonVertexIndex"), positions.length / 3, input);
    input.charge((long) CORNER_BYTES * polygons.vertices.length);
    uvSets = record.all("LayerElementUV");
    for (int i = 0; i < uvSets.size(); i++) {
      uvSetsByName.putIfAbsent(uvSets.get(i).child("Name").text(0), i);
    }
    normals = layer(record.child("LayerElementNormal"), Attribute.NORMAL);
    FbxLayer painted = layer(record.child("LayerElementColor"), Attribute.COLOR);
    colors = painted == null || isBlack(painted) ? null : painted;
    sortIntoSlots(slotCount);
  }

  /** Applies the blend shapes and then the skin. Call it once, before asking for pieces. */
  void pose(FbxObject geometry, FbxNode node, FbxHierarchy hierarchy) {
    double[] blended = FbxBlendShapes.apply(geometry, positions, input);
    if (blended != null) {
      normals =
          normals == null ? null : FbxNormals.following(normals, polygons, positions, blended);
      positions = blended;
    }
    FbxSkin skin = FbxSkin.of(geometry, positions.length / 3, node, hierarchy, input);
    if (skin != null) {
      skin.pose(positions);
      normals = normals == null ? null : skin.pose(normals, polygons);
    }
    int[] groups = normals == null ? FbxSmoothing.groups(record, polygons) : null;
    if (groups != null) {
      normals = FbxNormals.smooth(polygons, positions, groups);
    }
  }

  /** Returns the material slots that have polygons, in order. */
  Set<Integer> slots() {
    return slots.keySet();
  }

  /** Returns a slot's triangles, with the layers that a material needs. */
  FbxPiece piece(int slot, @Nullable FbxMaterial material) {
    List<String> names = material == null ? List.of() : material.uvSets();
    Layers layers =
        new Layers(
            uvSet(names.isEmpty() ? "" : names.get(0)),
            names.size() > 1 ? uvSet(names.get(1)) : NO_LAYER,
            colors != null && (material == null || material.takesVertexColors()));
    return pieces.computeIfAbsent(new Cut(slot, layers), this::cut);
  }

  /** Returns the polygons of two corners, which are how Blender writes edges without a face. */
  @Nullable FbxPiece looseEdges() {
    return looseEdges.isEmpty()
        ? null
        : FbxPiece.of(Topology.LINES, positions, looseEdges.toIntArray());
  }

  /** Returns the vertices of a mesh that has nothing else. */
  @Nullable FbxPiece points() {
    if (polygons.count() > 0 || positions.length < 3) {
      return null;
    }
    int[] all = new int[positions.length / 3];
    Arrays.setAll(all, vertex -> vertex);
    return FbxPiece.of(Topology.POINTS, positions, all);
  }

  private FbxPiece cut(Cut cut) {
    PolygonMesh mesh = variants.computeIfAbsent(cut.layers, this::withLayers);
    int[] chosen = Objects.requireNonNull(slots.get(cut.slot)).toIntArray();
    return new FbxPiece(mesh.triangles(chosen), mesh.fileFromMesh());
  }

  private PolygonMesh withLayers(Layers layers) {
    if (!variants.isEmpty()) {
      input.charge((long) CORNER_BYTES * (polygons.vertices.length + (long) positions.length));
    }
    PolygonMesh mesh = new PolygonMesh(positions, polygons.vertices, polygons.ends, input.name);
    add(mesh, Attribute.NORMAL, normals);
    add(mesh, Attribute.COLOR, layers.colored ? colors : null);
    add(mesh, Attribute.UV0, uvLayer(layers.uv0));
    add(mesh, Attribute.UV1, uvLayer(layers.uv1));
    return mesh;
  }

  private static void add(PolygonMesh mesh, Attribute attribute, @Nullable FbxLayer layer) {
    if (layer != null) {
      mesh.add(attribute, layer.table, layer.rows);
    }
  }

  /** A name that the mesh lacks, such as "default", means its first set. */
  private int uvSet(String name) {
    return uvSets.isEmpty() ? NO_LAYER : name.isEmpty() ? 0 : uvSetsByName.getOrDefault(name, 0);
  }

  private @Nullable FbxLayer uvLayer(int index) {
    return index == NO_LAYER ? null : layer(uvSets.get(index), Attribute.UV0);
  }

  private @Nullable FbxLayer layer(FbxRecord element, Attribute attribute) {
    FbxLayer layer =
        element.exists() ? FbxLayer.read(element, attribute, polygons, warnings) : null;
    return layer == null || layer.isEmpty() ? null : layer;
  }

  /** A colour set that was made but never painted is black. */
  private static boolean isBlack(FbxLayer layer) {
    for (int i = 0; i < layer.table.length; i++) {
      if (i % 4 != 3 && layer.table[i] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Whatever its reference says, this layer holds places in the node's list of materials. */
  private void sortIntoSlots(int slotCount) {
    FbxRecord element = record.child("LayerElementMaterial");
    int[] listed = element.child("Materials").ints();
    String mapping = element.child("MappingInformationType").text(0);
    boolean same = mapping.equals("AllSame");
    boolean byCorner = mapping.equals("ByPolygonVertex") && listed.length > polygons.count();
    IntArrayList members = null;
    for (int polygon = 0, current = -1; polygon < polygons.count(); polygon++) {
      int start = polygons.start(polygon);
      if (polygons.size(polygon) == 2) {
        looseEdges.addElements(looseEdges.size(), polygons.vertices, start, 2);
      } else if (polygons.size(polygon) > 2) {
        int entry = Math.min(listed.length - 1, same ? 0 : byCorner ? start : polygon);
        int slot =
            entry >= 0 && listed[entry] >= 0 && listed[entry] < slotCount ? listed[entry] : 0;
        if (members == null || slot != current) {
          members = slots.computeIfAbsent(slot, unused -> new IntArrayList());
          current = slot;
        }
        members.add(polygon);
      }
    }
  }
}
