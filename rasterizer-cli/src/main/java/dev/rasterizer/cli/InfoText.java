package dev.rasterizer.cli;

import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The summary of a model or a scene, for people. */
final class InfoText {
  private static final int LABEL_WIDTH = 12;
  private static final int LENGTH_DIGITS = 6;
  private static final int FACTOR_DIGITS = 3;

  /** An assembly may have thousands of parts. */
  private static final int MOST_PARTS = 100;

  private final List<String> lines = new ArrayList<>();

  private InfoText() {}

  static List<String> lines(ModelSummary summary) {
    ModelSpec model = summary.model();
    InfoText text = new InfoText();
    text.addCounts(summary);
    text.addList("materials", summary.materials(), InfoText::material);
    text.addList("cameras", model.cameras(), InfoText::camera);
    text.addList("lights", model.lights(), ModelSummary::typeOf);
    text.addList("animations", model.animations(), InfoText::animation);
    text.addList("variants", model.variants(), InfoText::name);
    text.addParts(summary.nodes());
    return text.lines;
  }

  static List<String> lines(SceneSummary summary) {
    SceneSpec scene = summary.scene();
    InfoText text = new InfoText();
    text.addCounts(summary.total());
    text.add("objects", summary.objects().size());
    summary.objects().forEach(object -> text.addItem(object.id(), object(object)));
    text.addList("materials", summary.total().materials(), InfoText::material);
    text.add("image", image(scene.image()));
    text.add("camera", shot(scene.shot()));
    text.addList(
        "cameras",
        List.copyOf(scene.namedShots().entrySet()),
        named -> name(named.getKey()) + ": " + shot(named.getValue()));
    text.addLighting(scene.lighting());
    text.add("seconds", number(summary.seconds(), LENGTH_DIGITS));
    text.addList("files", summary.files(), InfoText::file);
    return text.lines;
  }

  private void addCounts(ModelSummary summary) {
    add("meshes", summary.model().parts().size());
    add("vertices", summary.vertices());
    add("triangles", summary.primitives(Topology.TRIANGLES));
    add("lines", summary.primitives(Topology.LINES));
    add("points", summary.primitives(Topology.POINTS));
    addBounds(summary.bounds());
  }

  private void addParts(List<Node> nodes) {
    add("parts", nodes.size());
    for (int i = 0; i < Math.min(nodes.size(), MOST_PARTS); i++) {
      Node parent = nodes.get(i).parent();
      String holder = parent == null ? "" : parent.name();
      addItem(i, name(nodes.get(i).name()) + (holder.isEmpty() ? "" : ", in " + name(holder)));
    }
    if (nodes.size() > MOST_PARTS) {
      lines.add("  and " + (nodes.size() - MOST_PARTS) + " more, which --json lists");
    }
  }

  private void addLighting(Lighting lighting) {
    if (lighting.defaultRig() && lighting.lights().isEmpty()) {
      add("lights", "the default rig");
    } else {
      addList("lights", lighting.lights(), InfoText::light);
      if (lighting.defaultRig()) {
        lines.add("  and the default rig");
      }
    }
    add("ambient", rgb(lighting.ambient()));
    add("environment", Objects.requireNonNullElse(SceneSummary.environmentOf(lighting), "none"));
    add("occlusion", lighting.occlusion() == null ? "off" : "on");
  }

  private void addItem(int number, String description) {
    lines.add("  " + number + "  " + description);
  }

  private void add(String label, Object value) {
    lines.add(label + " ".repeat(LABEL_WIDTH - label.length()) + value);
  }

  private void addBounds(Bounds bounds) {
    if (bounds.isEmpty()) {
      add("bounds", "none");
      return;
    }
    add("bounds", corners(bounds));
    add("size", point(bounds.max().minus(bounds.min()), LENGTH_DIGITS));
  }

  private <T> void addList(String label, List<T> items, Function<T, String> describe) {
    add(label, items.size());
    for (int i = 0; i < items.size(); i++) {
      addItem(i, describe.apply(items.get(i)));
    }
  }

  /** A model far from the origin needs more digits to show its size. */
  private static String corners(Bounds bounds) {
    double radii = bounds.radius() == 0 ? 0 : bounds.centre().length() / bounds.radius();
    int digits = LENGTH_DIGITS + (int) Math.min(10, StrictMath.log10(1 + radii));
    return point(bounds.min(), digits) + " to " + point(bounds.max(), digits);
  }

  private static String object(SceneSummary.Placed object) {
    ModelSummary summary = object.summary();
    List<String> facts = new ArrayList<>(object.isEndless() ? List.of("endless") : List.of());
    addCount(facts, summary.primitives(Topology.TRIANGLES), "triangle");
    addCount(facts, summary.primitives(Topology.LINES), "line");
    addCount(facts, summary.primitives(Topology.POINTS), "point");
    addCount(facts, summary.nodes().size(), "part");
    Bounds bounds = summary.bounds();
    if (!bounds.isEmpty()) {
      facts.add(corners(bounds));
    }
    List<String> numbers = object.materials().stream().map(String::valueOf).toList();
    String label = numbers.size() == 1 ? "material " : "materials ";
    facts.add(numbers.isEmpty() ? "nothing to draw" : label + String.join(" ", numbers));
    return name(object.name()) + ": " + String.join(", ", facts);
  }

  private static void addCount(List<String> facts, long count, String thing) {
    if (count > 0) {
      facts.add(count + " " + thing + (count == 1 ? "" : "s"));
    }
  }

  private static String image(ImageSpec image) {
    List<String> facts = new ArrayList<>(List.of(image.width() + "x" + image.height()));
    addCount(facts, image.samples(), "sample");
    facts.add("background " + hex(image.background()));
    facts.add("tone map " + ModelSummary.nameOf(image.toneMap()));
    facts.add("exposure " + number(image.exposure(), FACTOR_DIGITS));
    return String.join(", ", facts);
  }

  private static String shot(Shot shot) {
    List<String> facts = new ArrayList<>(List.of(SceneSummary.typeOf(shot)));
    Pose pose = SceneSummary.poseOf(shot);
    if (pose != null && pose.isFramed()) {
      facts.add("framed");
    } else if (pose != null) {
      facts.add(
          "from "
              + point(pose.eye(), LENGTH_DIGITS)
              + " to "
              + point(pose.target(), LENGTH_DIGITS));
    }
    Stereo stereo = shot.stereo();
    if (stereo != null) {
      facts.add(ModelSummary.nameOf(stereo.layout()) + " stereo");
    }
    return String.join(", ", facts);
  }

  private static String light(Light light) {
    return ModelSummary.typeOf(light)
        + ": colour "
        + rgb(light.color())
        + ", intensity "
        + number(light.intensity(), LENGTH_DIGITS)
        + (light.shadow().equals(Shadow.NONE) ? ", no shadow" : "");
  }

  private static String file(SceneSummary.FileRead file) {
    return Texts.printable(file.path().toString()) + (file.missing() ? " (missing)" : "");
  }

  private static String rgb(Color color) {
    return point(new Vec3(color.red(), color.green(), color.blue()), FACTOR_DIGITS);
  }

  private static String hex(Color color) {
    if (color.alpha() == 0) {
      return "transparent";
    }
    StringBuilder hex = new StringBuilder("#");
    for (double channel : new double[] {color.red(), color.green(), color.blue()}) {
      hex.append(HexFormat.of().toHexDigits((byte) Srgb.encode((float) channel)));
    }
    String alpha = HexFormat.of().toHexDigits((byte) Math.round(255 * color.alpha()));
    return hex + (color.alpha() == 1 ? "" : alpha);
  }

  private static String material(MaterialSpec material) {
    Color color = material.baseColor();
    List<String> facts = new ArrayList<>();
    facts.add(ModelSummary.shadingOf(material));
    facts.add("colour " + rgb(color));
    if (material.shading() == MaterialSpec.Shading.PBR) {
      facts.add("metallic " + number(material.metallic(), FACTOR_DIGITS));
      facts.add("roughness " + number(material.roughness(), FACTOR_DIGITS));
    }
    if (material.alphaMode() != MaterialSpec.AlphaMode.OPAQUE) {
      String mode = ModelSummary.nameOf(material.alphaMode());
      facts.add(mode + " with alpha " + number(color.alpha(), FACTOR_DIGITS));
    }
    for (MaterialSpec.Slot slot : MaterialSpec.Slot.values()) {
      TextureSpec texture = material.texture(slot);
      if (texture != null) {
        String size = texture.image().width() + "x" + texture.image().height();
        facts.add(ModelSummary.nameOf(slot) + " texture " + size);
      }
    }
    return name(material.name()) + ": " + String.join(", ", facts);
  }

  private static String camera(NamedCamera camera) {
    return name(camera.name()) + ": " + ModelSummary.typeOf(camera.camera());
  }

  private static String animation(ModelSpec.Animation animation) {
    return name(animation.name()) + ": " + number(animation.seconds(), LENGTH_DIGITS) + " s";
  }

  private static String name(String name) {
    return name.isEmpty() ? "(unnamed)" : Texts.printable(name);
  }

  private static String point(Vec3 point, int digits) {
    String x = number(point.x(), digits);
    return "(" + x + ", " + number(point.y(), digits) + ", " + number(point.z(), digits) + ")";
  }

  private static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
