package dev.rasterizer.io.model.threemf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds a small package, and reads it. */
final class ThreeMfSample {
  static final String ROOT = "3D/3dmodel.model";
  static final String TRIANGLE = mesh("");

  final List<String> warnings = new ArrayList<>();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  ThreeMfSample with(String name, byte[] bytes) {
    entries.put(name, bytes);
    return this;
  }

  ThreeMfSample with(String name, String text) {
    return with(name, text.getBytes(UTF_8));
  }

  ThreeMfSample withPicture(String name, int width, int... argb) {
    Image image = new Image(width, argb.length / width, argb);
    return with(name, PngWriter.encode(image, Map.of(), Workers.SERIAL));
  }

  ModelSpec read() {
    Path file = Path.of("m.3mf");
    Sources sources = Sources.of(null, warnings::add);
    return ThreeMfReader.read(file, sources.unzip(zipped(), file), sources, Workers.of(2));
  }

  /** Returns the parts of a build that holds object 1. */
  List<Part> parts(String... resources) {
    return with(ROOT, model(String.join("", resources), item(1, ""))).read().parts();
  }

  Part part(String... resources) {
    List<Part> parts = parts(resources);
    assertThat(parts).hasSize(1);
    return parts.get(0);
  }

  private byte[] zipped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static String model(String resources, String build) {
    return "<model unit='meter'>\n<resources>%s</resources>\n<build>%s</build></model>"
        .formatted(resources, build);
  }

  static String object(int id, String attributes, String contents) {
    return "<object id='%s' %s>%s</object>".formatted(id, attributes, contents);
  }

  /** Returns the triangle (0, 0, 0), (1, 0, 0), (0, 1, 0), once for each list of attributes. */
  static String mesh(String... attributes) {
    StringBuilder mesh = new StringBuilder("<mesh><vertices><vertex x='0' y='0' z='0'/>");
    mesh.append("<vertex x='1' y='0' z='0'/><vertex x='0' y='1' z='0'/></vertices><triangles>");
    for (String own : attributes) {
      mesh.append("<triangle v1='0' v2='1' v3='2' ").append(own).append("/>");
    }
    return mesh + "</triangles></mesh>";
  }

  static String item(int id, String attributes) {
    return "<item objectid='%s' %s/>".formatted(id, attributes);
  }

  static String component(int id, String attributes) {
    return "<components><component objectid='%s' %s/></components>".formatted(id, attributes);
  }

  /** Returns x, y and z in the model of each corner of each triangle. */
  static double[] corners(Part part) {
    return Arrays.stream(part.mesh().indices())
        .mapToObj(vertex -> part.modelFromMesh().point(part.mesh().position(vertex)))
        .flatMapToDouble(p -> Arrays.stream(new double[] {p.x(), p.y(), p.z()}))
        .toArray();
  }

  /** Returns the area that faces up, less the area that faces down. */
  static double areaOf(Part part) {
    double[] c = corners(part);
    double twice = 0;
    for (int at = 0; at < c.length; at += 9) {
      twice +=
          (c[at + 5] - c[at + 2]) * (c[at + 6] - c[at])
              - (c[at + 3] - c[at]) * (c[at + 8] - c[at + 2]);
    }
    return twice / 2;
  }

  /** Returns the names from the top of a part's tree down. */
  static String path(Part part) {
    List<String> names = new ArrayList<>();
    for (Node node = part.nodes().nodeOf(0); node != null; node = node.parent()) {
      names.add(0, node.name());
    }
    return String.join("/", names);
  }

  /** Returns a part's base colour as 0xRRGGBB. */
  static int color(Part part) {
    Color color = part.material().baseColor();
    return Srgb.encode((float) color.red()) << 16
        | Srgb.encode((float) color.green()) << 8
        | Srgb.encode((float) color.blue());
  }

  /** Returns the texel in the first triangle, at the weights of its second and third corners. */
  static int texel(Part part, double second, double third) {
    float[] uv = part.mesh().values(Attribute.UV0);
    double[] weights = {1 - second - third, second, third};
    double u = 0;
    double v = 0;
    for (int corner = 0; corner < 3; corner++) {
      u += weights[corner] * uv[2 * part.mesh().indices()[corner]];
      v += weights[corner] * uv[2 * part.mesh().indices()[corner] + 1];
    }
    Image image = part.material().texture(Slot.BASE_COLOR).image();
    return image.pixel((int) (u * image.width()), (int) (v * image.height()));
  }

  static void assertColor(int found, int expected, int levels) {
    for (int shift = 0; shift < 24; shift += 8) {
      assertThat(found >> shift & 0xff)
          .as("%06x against %06x", found, expected)
          .isCloseTo(expected >> shift & 0xff, within(levels));
    }
  }
}
