package dev.rasterizer.model.scene;

import dev.rasterizer.math.Vec3;

/**
 * Converts the diffuse and specular colours of KHR_materials_pbrSpecularGlossiness to a base colour
 * and a metalness.
 *
 * <p>A base colour b with metalness m has the diffuse colour b(1 - m)(1 - 0.04) and the specular
 * colour 0.04(1 - m) + bm. Eliminating b, by brightness, leaves a quadratic in m.
 */
public final class SpecularGlossiness {
  private static final double DIELECTRIC = 0.04;
  private static final double TINY = 1e-6;

  private SpecularGlossiness() {}

  /** Returns whether a specular colour is too dim for a metal, whatever the diffuse colour. */
  public static boolean isDielectric(Vec3 specular) {
    return brightness(specular) <= DIELECTRIC;
  }

  public static double metallic(Vec3 diffuse, Vec3 specular) {
    double excess = brightness(specular) - DIELECTRIC;
    if (excess <= 0) {
      return 0;
    }
    double b = brightness(diffuse) * diffuseGain(specular) + excess - DIELECTRIC;
    return clamped((Math.sqrt(b * b + 4 * DIELECTRIC * excess) - b) / (2 * DIELECTRIC));
  }

  /** The diffuse colour tells b best for a dielectric, and the specular colour for a metal. */
  public static Vec3 baseColor(Vec3 diffuse, Vec3 specular, double metallic) {
    double coat = DIELECTRIC * (1 - metallic);
    Vec3 byDiffuse = diffuse.times(diffuseGain(specular) / Math.max(TINY, 1 - metallic));
    Vec3 bySpecular =
        specular.minus(new Vec3(coat, coat, coat)).times(1 / Math.max(TINY, metallic));
    double weight = metallic * metallic;
    Vec3 base = byDiffuse.times(1 - weight).plus(bySpecular.times(weight));
    return new Vec3(clamped(base.x()), clamped(base.y()), clamped(base.z()));
  }

  /** The extension dims diffuse light by the strongest specular channel, and we by 0.04. */
  private static double diffuseGain(Vec3 specular) {
    double strongest = Math.max(specular.x(), Math.max(specular.y(), specular.z()));
    return Math.max(0, 1 - strongest) / (1 - DIELECTRIC);
  }

  private static double brightness(Vec3 c) {
    return Math.sqrt(0.299 * c.x() * c.x() + 0.587 * c.y() * c.y() + 0.114 * c.z() * c.z());
  }

  private static double clamped(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
