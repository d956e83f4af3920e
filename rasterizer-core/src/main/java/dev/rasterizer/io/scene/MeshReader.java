package dev.rasterizer.io.scene;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a mesh that is written out in the scene as flat lists. */
final class MeshReader {
  private static final Topology[] TOPOLOGIES = {
    Topology.TRIANGLES, Topology.LINES, Topology.POINTS
  };

  private MeshReader() {}

  static Mesh read(Json json) {
    JsonObject object = json.object();
    Json positions = object.get("positions");
    Topology topology = object.choice("topology", Topology.TRIANGLES, TOPOLOGIES);
    Json indices = object.find("indices");
    Json normals = object.find("normals");
    Json uvs = object.find("uvs");
    Json colors = object.find("colors");
    object.rejectUnknownKeys();

    Mesh mesh = bare(topology, positions, indices);
    mesh = with(mesh, Attribute.NORMAL, normals);
    mesh = with(mesh, Attribute.UV0, uvs);
    return colors == null ? mesh : mesh.with(Attribute.COLOR, rgba(colors, mesh.vertexCount()));
  }

  private static Mesh bare(Topology topology, Json positions, @Nullable Json indices) {
    float[] xyz = positions.floats();
    int group = indices == null ? 3 * topology.corners() : 3;
    if (xyz.length % group != 0) {
      String why = indices == null ? " when there are no \"indices\"" : "";
      throw positions.mustBe("a list of a multiple of " + group + " numbers" + why);
    }
    int vertices = xyz.length / 3;
    if (indices == null) {
      int[] inOrder = new int[vertices];
      Arrays.setAll(inOrder, i -> i);
      return new Mesh(topology, xyz, inOrder);
    }
    int[] corners = indices.ints(0, Math.max(0, vertices - 1));
    return indices.checked(() -> new Mesh(topology, xyz, corners));
  }

  private static Mesh with(Mesh mesh, Attribute attribute, @Nullable Json json) {
    if (json == null) {
      return mesh;
    }
    float[] values = json.floats();
    if (values.length != attribute.width() * mesh.vertexCount()) {
      throw json.mustBe(perVertex(String.valueOf(attribute.width()), mesh.vertexCount()));
    }
    return mesh.with(attribute, values);
  }

  private static float[] rgba(Json json, int vertices) {
    float[] values = json.floats();
    if (values.length == 4L * vertices) {
      return values;
    }
    if (values.length != 3L * vertices) {
      throw json.mustBe(perVertex("3 or 4", vertices));
    }
    float[] rgba = new float[4 * vertices];
    for (int i = 0; i < vertices; i++) {
      System.arraycopy(values, 3 * i, rgba, 4 * i, 3);
      rgba[4 * i + 3] = 1;
    }
    return rgba;
  }

  private static String perVertex(String numbers, int vertices) {
    return "a list of " + numbers + " numbers for each of the " + vertices + " vertices";
  }
}
