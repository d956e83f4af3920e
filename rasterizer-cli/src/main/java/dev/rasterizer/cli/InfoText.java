package dev.rasterizer.cli;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A model's summary for people. */
final class InfoText {
  private static final int LABEL_WIDTH = 12;
  private static final int LENGTH_DIGITS = 6;
  private static final int FACTOR_DIGITS = 3;

  private final List<String> lines = new ArrayList<>();

  private InfoText() {}

  static List<String> lines(ModelSummary summary) {
    ModelSpec model = summary.model();
    InfoText text = new InfoText();
    text.add("meshes", model.parts().size());
    text.add("vertices", summary.vertices());
    text.add("triangles", summary.primitives(Topology.TRIANGLES));
    text.add("lines", summary.primitives(Topology.LINES));
    text.add("points", summary.primitives(Topology.POINTS));
    text.addBounds(summary.bounds());
    text.addList("materials", summary.materials(), InfoText::material);
    text.addList("cameras", model.cameras(), InfoText::camera);
    text.addList("lights", model.lights(), ModelSummary::typeOf);
    text.addList("animations", model.animations(), InfoText::animation);
    text.addList("variants", model.variants(), InfoText::name);
    return text.lines;
  }

  private void add(String label, Object value) {
    lines.add(label + " ".repeat(LABEL_WIDTH - label.length()) + value);
  }

  /** A model far from the origin needs more digits to show its size. */
  private void addBounds(Bounds bounds) {
    if (bounds.isEmpty()) {
      add("bounds", "none");
      return;
    }
    double radii = bounds.radius() == 0 ? 0 : bounds.centre().length() / bounds.radius();
    int digits = LENGTH_DIGITS + (int) Math.min(10, StrictMath.log10(1 + radii));
    add("bounds", point(bounds.min(), digits) + " to " + point(bounds.max(), digits));
    add("size", point(bounds.max().minus(bounds.min()), LENGTH_DIGITS));
  }

  private <T> void addList(String label, List<T> items, Function<T, String> describe) {
    add(label, items.size());
    for (int i = 0; i < items.size(); i++) {
      lines.add("  " + i + "  " + describe.apply(items.get(i)));
    }
  }

  private static String material(MaterialSpec material) {
    Color color = material.baseColor();
    List<String> facts = new ArrayList<>();
    facts.add(ModelSummary.shadingOf(material));
    facts.add("colour " + point(new Vec3(color.red(), color.green(), color.blue()), FACTOR_DIGITS));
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
