package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.threemf.DisplayProperty.Specular;
import dev.rasterizer.io.xml.XmlReader;
import dev.rasterizer.math.Color;

/**
 * Display properties that come from textures (3MF Materials Extension, sections 7.3 and 7.4).
 *
 * @param reflectionId the texture of specular colour, or of metalness
 * @param polishId the texture of glossiness, or of roughness
 */
record DisplayTextures(
    boolean specular,
    int reflectionId,
    int polishId,
    Color colorFactor,
    Color reflectionFactor,
    double polishFactor) {
  private static final int WHITE = -1;

  static DisplayTextures readMetallic(XmlReader xml) {
    double metallic = ThreeMfValues.share(xml, "metallicfactor", 1);
    DisplayTextures textures =
        new DisplayTextures(
            false,
            ThreeMfValues.optionalId(xml, "metallictextureid"),
            ThreeMfValues.optionalId(xml, "roughnesstextureid"),
            ThreeMfValues.opaque(ThreeMfValues.argb(xml, "basecolorfactor", WHITE)),
            Color.linear(metallic, metallic, metallic),
            ThreeMfValues.share(xml, "roughnessfactor", 1));
    xml.skip();
    return textures;
  }

  static DisplayTextures readSpecular(XmlReader xml) {
    DisplayTextures textures =
        new DisplayTextures(
            true,
            ThreeMfValues.optionalId(xml, "speculartextureid"),
            ThreeMfValues.optionalId(xml, "glossinesstextureid"),
            ThreeMfValues.opaque(ThreeMfValues.argb(xml, "diffusefactor", WHITE)),
            ThreeMfValues.opaque(ThreeMfValues.argb(xml, "specularfactor", WHITE)),
            ThreeMfValues.share(xml, "glossinessfactor", 1));
    xml.skip();
    return textures;
  }

  /** Works out the surface from a texel of each of the three textures. */
  void shade(int colorTexel, int reflectionTexel, int polishTexel, SurfacePoint out) {
    boolean shared = reflectionId == polishId;
    Color color = times(ThreeMfValues.opaque(colorTexel), colorFactor);
    if (specular) {
      double glossiness = polishFactor * share(polishTexel, shared ? 24 : 16);
      Color reflected = times(ThreeMfValues.opaque(reflectionTexel), reflectionFactor);
      Specular finish = new Specular(reflected, glossiness);
      out.metallic = finish.metallic(color);
      out.roughness = 1 - glossiness;
      color = finish.base(color, out.metallic);
    } else {
      out.metallic = reflectionFactor.red() * share(reflectionTexel, shared ? 8 : 16);
      out.roughness = polishFactor * share(polishTexel, 16);
    }
    out.set(color.red(), color.green(), color.blue(), 1);
  }

  private static double share(int texel, int shift) {
    return (texel >>> shift & 0xff) / 255.0;
  }

  private static Color times(Color a, Color b) {
    return Color.linear(a.red() * b.red(), a.green() * b.green(), a.blue() * b.blue());
  }
}
