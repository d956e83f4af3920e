package dev.rasterizer.io.model.fbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Pieces of text FBX. Apostrophes stand for quotes, and the unit is the metre. */
final class FbxSamples {
  /** Its corners are the unit points of X, Y and Z. */
  static final String TRIANGLE =
      array("Vertices", 1, 0, 0, 0, 1, 0, 0, 0, 1) + array("PolygonVertexIndex", 0, 1, -3);

  private FbxSamples() {}

  /** Returns a file. A link is "source,target", or "source,target,'property'". */
  static String file(String objects, String... links) {
    StringBuilder text = new StringBuilder("; FBX 7.4.0 project file\n");
    text.append("GlobalSettings: {\n").append(properties("UnitScaleFactor=100")).append("}\n");
    text.append("Objects: {\n").append(objects).append("}\nConnections: {\n");
    for (String link : links) {
      text.append(link.endsWith("'") ? "C: 'OP'," : "C: 'OO',").append(link).append('\n');
    }
    return text.append("}\n").toString().replace('\'', '"');
  }

  /** Returns a file in which node 2 holds geometry 1. */
  static String withMesh(String geometry, String objects, String... links) {
    String[] all = Arrays.copyOf(links, links.length + 1);
    all[links.length] = "1,2";
    return file(mesh(1, geometry) + node(2, "thing") + objects, all);
  }

  static String object(String type, int id, String subtype, String body) {
    return type + ": " + id + ", '" + type + "::n" + id + "', '" + subtype + "' {\n" + body + "}\n";
  }

  static String mesh(int id, String body) {
    return object("Geometry", id, "Mesh", body);
  }

  static String node(int id, String name, String... properties) {
    return "Model: " + id + ", 'Model::" + name + "', 'Mesh' {\n" + properties(properties) + "}\n";
  }

  /** Each property is "name=values". */
  static String properties(String... properties) {
    return Arrays.stream(properties)
        .map(property -> "P: '" + property.replace("=", "', '', '', '',") + "\n")
        .collect(Collectors.joining("", "Properties70: {\n", "}\n"))
        .replace('\'', '"');
  }

  static String array(String name, Number... values) {
    String listed = Arrays.stream(values).map(String::valueOf).collect(Collectors.joining(","));
    return name + ": *" + values.length + " {\na: " + listed + "\n}\n";
  }

  static String layer(String kind, String mapping, String reference, String body) {
    return ("LayerElement" + kind + ": 0 {\nMappingInformationType: '" + mapping + "'\n")
        + ("ReferenceInformationType: '" + reference + "'\n" + body + "}\n");
  }

  /** Checks where the corners of a model lie, in order. */
  static void assertCorners(ModelSpec model, double... expected) {
    double[] found =
        model.parts().stream()
            .flatMap(part -> Arrays.stream(part.mesh().indices()).mapToObj(i -> place(part, i)))
            .flatMapToDouble(at -> Arrays.stream(new double[] {at.x(), at.y(), at.z()}))
            .toArray();
    assertThat(found).containsExactly(expected, within(1e-5));
  }

  private static Vec3 place(Part part, int vertex) {
    return part.modelFromMesh().point(part.mesh().position(vertex));
  }
}
