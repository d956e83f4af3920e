package dev.rasterizer.io.model.collada;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds small documents, and reads them in a scratch folder. */
final class ColladaSamples {
  /** The unit square's corners, anticlockwise from the origin. */
  static final String SQUARE = "0 0 0  1 0 0  1 1 0  0 1 0";

  static final String VERTEX = "<input semantic='VERTEX' source='#v' offset='0'/>";
  static final String TRIANGLE =
      "<triangles count='1' material='s'>" + VERTEX + "<p>0 1 2</p></triangles>";
  static final String GEOMETRY_INSTANCE = "<instance_geometry url='#g'/>";

  final List<String> warnings = new ArrayList<>();
  private final Path folder;

  ColladaSamples(Path folder) {
    this.folder = folder;
  }

  ModelSpec read(String... contents) {
    byte[] bytes = ("<COLLADA>" + String.join("", contents) + "</COLLADA>").getBytes(UTF_8);
    return ColladaReader.read(
        folder.resolve("m.dae"), bytes, Sources.of(null, warnings::add), Workers.of(2));
  }

  Part part(String... contents) {
    List<Part> parts = read(contents).parts();
    assertThat(parts).hasSize(1);
    return parts.get(0);
  }

  static String tool(String name) {
    return "<asset><contributor><authoring_tool>"
        + name
        + "</authoring_tool></contributor></asset>";
  }

  static String source(String id, int stride, String numbers) {
    return "<source id='%s'><float_array>%s</float_array><technique_common><accessor stride='%s'/>"
            .formatted(id, numbers, stride)
        + "</technique_common></source>";
  }

  static String input(String semantic, String source, int offset) {
    return "<input semantic='%s' source='#%s' offset='%s'/>".formatted(semantic, source, offset);
  }

  static String mesh(String id, String contents) {
    return "<library_geometries><geometry id='%s'><mesh>%s".formatted(id, contents)
        + "<vertices id='v'><input semantic='POSITION' source='#p'/></vertices>"
        + "</mesh></geometry></library_geometries>";
  }

  static String geometry(String positions, String rest) {
    return mesh("g", source("p", 3, positions) + rest);
  }

  static String scene(String nodes) {
    return "<library_visual_scenes><visual_scene>"
        + nodes
        + "</visual_scene></library_visual_scenes>";
  }

  static String material(String id, String profile) {
    return """
        <library_materials><material id='%1$s'><instance_effect url='#%1$s'/></material>
        </library_materials>
        <library_effects><effect id='%1$s'><profile_COMMON>%2$s</profile_COMMON></effect>
        </library_effects>"""
        .formatted(id, profile);
  }

  /** Returns x, y and z in the model of each corner of each primitive. */
  static double[] corners(Part part) {
    DoubleArrayList values = new DoubleArrayList();
    for (int vertex : part.mesh().indices()) {
      Vec3 point = part.modelFromMesh().point(part.mesh().position(vertex));
      values.addElements(values.size(), new double[] {point.x(), point.y(), point.z()});
    }
    return values.toDoubleArray();
  }

  static void assertCorners(Part part, double... expected) {
    assertThat(corners(part)).containsExactly(expected, within(1e-6));
  }

  /** Returns each triangle's area as seen from +Z; it is negative for one that faces away. */
  static double[] areas(Part part) {
    double[] c = corners(part);
    double[] areas = new double[c.length / 9];
    for (int at = 0; at < c.length; at += 9) {
      areas[at / 9] =
          ((c[at + 3] - c[at]) * (c[at + 7] - c[at + 1])
                  - (c[at + 4] - c[at + 1]) * (c[at + 6] - c[at]))
              / 2;
    }
    return areas;
  }
}
