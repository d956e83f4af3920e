package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.xml.XmlReader;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How one material or colour reflects light (3MF Materials Extension, chapter 7). */
sealed interface DisplayProperty {
  /**
   * Returns a material of the given colour with this finish.
   *
   * @param thickness about how far light travels in the object, in metres
   */
  MaterialSpec.Builder finish(MaterialSpec.Builder material, Color color, double thickness);

  static List<DisplayProperty> readAll(XmlReader xml) {
    List<DisplayProperty> all = new ArrayList<>();
    for (; xml.nextChild(); xml.skip()) {
      switch (xml.name()) {
        case "pbmetallic" ->
            all.add(
                new Metallic(
                    ThreeMfValues.share(xml, "metallicness", 0),
                    ThreeMfValues.share(xml, "roughness", 1)));
        case "pbspecular" ->
            all.add(
                new Specular(
                    ThreeMfValues.opaque(ThreeMfValues.argb(xml, "specularcolor", 0x383838)),
                    ThreeMfValues.share(xml, "glossiness", 0)));
        case "translucent" ->
            all.add(
                new Translucent(
                    Arrays.stream(ThreeMfValues.numbers(xml, "attenuation")).average().orElse(0),
                    ThreeMfValues.share(xml, "roughness", 0)));
        default -> {}
      }
    }
    return all;
  }

  /** Section 7.2, whose terms are ours. */
  record Metallic(double metallic, double roughness) implements DisplayProperty {
    @Override
    public MaterialSpec.Builder finish(MaterialSpec.Builder material, Color color, double unused) {
      return material.baseColor(color).metallic(metallic).roughness(roughness);
    }
  }

  /**
   * Section 7.1. A base colour b with metalness m has the diffuse colour b(1 - m)(1 - 0.04) and the
   * specular colour 0.04(1 - m) + bm. Eliminating b leaves a quadratic in m.
   */
  record Specular(Color specular, double glossiness) implements DisplayProperty {
    private static final double DIELECTRIC = 0.04;

    @Override
    public MaterialSpec.Builder finish(MaterialSpec.Builder material, Color color, double unused) {
      double metallic = metallic(color);
      return material.baseColor(base(color, metallic)).metallic(metallic).roughness(1 - glossiness);
    }

    double metallic(Color diffuse) {
      double excess = strongest(specular) - DIELECTRIC;
      if (excess <= 0) {
        return 0;
      }
      double b = strongest(diffuse) / (1 - DIELECTRIC) + excess - DIELECTRIC;
      return Math.min(1, (Math.sqrt(b * b + 4 * DIELECTRIC * excess) - b) / (2 * DIELECTRIC));
    }

    /** The sum of the two equations gives b. */
    Color base(Color diffuse, double metallic) {
      if (metallic == 0) {
        return diffuse;
      }
      double coat = DIELECTRIC * (1 - metallic);
      return new Color(
          channel(diffuse.red(), specular.red() - coat),
          channel(diffuse.green(), specular.green() - coat),
          channel(diffuse.blue(), specular.blue() - coat),
          diffuse.alpha());
    }

    private static double channel(double diffuse, double metal) {
      return Math.min(1, diffuse / (1 - DIELECTRIC) + Math.max(0, metal));
    }

    private static double strongest(Color color) {
      return Math.max(color.red(), Math.max(color.green(), color.blue()));
    }
  }

  /**
   * Section 7.5, approximated by blending: each of the two faces that light crosses takes half of
   * the Beer-Lambert loss.
   *
   * @param attenuation for each metre, as the mean of the three channels
   */
  record Translucent(double attenuation, double roughness) implements DisplayProperty {
    /** Some opacity is left even to clear glass, for its reflections to show on. */
    private static final double CLEAREST = 0.8;

    @Override
    public MaterialSpec.Builder finish(
        MaterialSpec.Builder material, Color color, double thickness) {
      double depth = attenuation * thickness / 2;
      double alpha = 1 - CLEAREST * (depth > 0 ? StrictMath.exp(-depth) : 1);
      return material
          .baseColor(new Color(color.red(), color.green(), color.blue(), alpha))
          .roughness(roughness)
          .alphaMode(AlphaMode.BLEND);
    }
  }
}
