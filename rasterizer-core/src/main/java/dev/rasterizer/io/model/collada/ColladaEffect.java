package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.math.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The terms of a material's {@code <profile_COMMON>} shader, with its parameters looked up. */
final class ColladaEffect {
  private static final List<String> SHADERS = List.of("phong", "blinn", "lambert", "constant");

  /** The terms whose textures are drawn, in the order in which they claim sets of coordinates. */
  private static final List<String> TEXTURED =
      List.of("diffuse", "emission", "bump", "transparent");

  private final ColladaDocument document;
  private final ColladaElement material;
  private final ColladaElement shader;
  private final Map<String, ColladaElement> declared = new HashMap<>();
  private final Map<String, ColladaElement> overridden = new HashMap<>();
  private final Map<String, ColladaSampler> textures = new LinkedHashMap<>();
  private final List<String> uvNames = new ArrayList<>();

  private ColladaEffect(ColladaElement material, ColladaElement shader, ColladaDocument document) {
    this.document = document;
    this.material = material;
    this.shader = shader;
  }

  /** Returns the effect of a material, or an effect itself; null if it has no common shader. */
  static @Nullable ColladaEffect of(ColladaElement material, ColladaDocument document) {
    ColladaElement instance = material.child("instance_effect");
    ColladaElement effect = instance == null ? material : document.target(instance, "effect");
    if (effect == null) {
      return null;
    }
    document.spend(effect.size(), material);
    ColladaElement shader = shaderOf(effect);
    if (shader == null) {
      return null;
    }
    ColladaEffect result = new ColladaEffect(material, shader, document);
    gather(effect, "newparam", "sid", result.declared);
    gather(material, "setparam", "ref", result.overridden);
    for (String term : TEXTURED) {
      result.addTexture(term, term.equals("bump") ? effect.descendant(term) : shader.child(term));
    }
    return result;
  }

  private static @Nullable ColladaElement shaderOf(ColladaElement effect) {
    ColladaElement profile = effect.child("profile_COMMON");
    for (String name : SHADERS) {
      ColladaElement shader = profile == null ? null : profile.descendant(name);
      if (shader != null) {
        return shader;
      }
    }
    return null;
  }

  ColladaElement material() {
    return material;
  }

  ColladaElement shader() {
    return shader;
  }

  Collection<ColladaSampler> textures() {
    return textures.values();
  }

  @Nullable ColladaSampler texture(String term) {
    return textures.get(term);
  }

  /** Returns the names of the coordinates that are to be UV0 and UV1. */
  List<String> uvNames() {
    return uvNames;
  }

  /** Returns a term's colour as written, with each channel brought into 0 to 1, or null. */
  @Nullable Color color(String term) {
    double[] values = values(term);
    if (values.length < 3) {
      return null;
    }
    // A few exporters count to 255. Light that is given off may really be that strong.
    double brightest = Math.max(values[0], Math.max(values[1], values[2]));
    double scale = term.equals("emission") || brightest < 8 ? 1 : 255;
    double alpha = values.length > 3 && !Double.isNaN(values[3]) ? values[3] : 1;
    return new Color(
        unit(values[0] / scale),
        unit(values[1] / scale),
        unit(values[2] / scale),
        unit(alpha / VertexColors.fullScale(alpha)));
  }

  double number(String term, double otherwise) {
    double[] values = values(term);
    return values.length > 0 && Double.isFinite(values[0]) ? values[0] : otherwise;
  }

  static double unit(double value) {
    return value > 0 ? Math.min(1, value) : 0;
  }

  private double[] values(String term) {
    ColladaElement holder = shader.child(term);
    ColladaElement param = holder == null ? null : holder.child("param");
    holder = param == null ? holder : parameter(param.attribute("ref"));
    for (ColladaElement value : holder == null ? List.<ColladaElement>of() : holder.children()) {
      if (value.is("color") || value.name().startsWith("float")) {
        return value.numbers();
      }
    }
    return new double[0];
  }

  private @Nullable ColladaElement parameter(String name) {
    return overridden.getOrDefault(name, declared.get(name));
  }

  private static void gather(
      ColladaElement from, String kind, String key, Map<String, ColladaElement> to) {
    for (ColladaElement child : from.children()) {
      if (child.is(kind)) {
        to.put(child.attribute(key), child);
      }
      gather(child, kind, key, to);
    }
  }

  private void addTexture(String term, @Nullable ColladaElement holder) {
    ColladaElement texture = holder == null ? null : holder.child("texture");
    if (texture != null && !texture.attribute("texture").isEmpty()) {
      ColladaSampler sampler = follow(texture);
      textures.put(term, sampler);
      if (uvNames.size() < 2 && !uvNames.contains(sampler.uvName())) {
        uvNames.add(sampler.uvName());
      }
    }
  }

  /**
   * Version 1.4 goes from sampler to surface to image, 1.5 skips the surface, and many skip both.
   */
  private ColladaSampler follow(ColladaElement texture) {
    String reference = texture.attribute("texture");
    ColladaElement declaration = declared.get(reference);
    ColladaElement sampler = declaration == null ? null : declaration.child("sampler2D");
    for (int step = 0; step < 2; step++) {
      ColladaElement parameter = parameter(reference);
      String next = parameter == null ? "" : referenceIn(parameter);
      reference = next.isEmpty() ? reference : next;
    }
    return new ColladaSampler(texture, sampler, document.find("image", reference), reference);
  }

  private static String referenceIn(ColladaElement parameter) {
    ColladaElement image = parameter.descendant("instance_image");
    image = image != null ? image : parameter.descendant("sampler_image");
    if (image != null) {
      return image.attribute("url");
    }
    return parameter.textOf(parameter.child("surface") != null ? "init_from" : "source");
  }
}
