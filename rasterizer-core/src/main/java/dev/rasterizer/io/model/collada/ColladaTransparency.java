package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Color;
import java.util.List;
import java.util.Locale;

/**
 * Works out how opaque an effect is: COLLADA 1.5, chapter 7, "Determining Transparency (Opacity)",
 * and what exporters write instead.
 */
final class ColladaTransparency {
  /** Less than this is invisible. */
  private static final double LEAST = 0.5 / 255;

  private final ColladaDocument document;

  /** Whether the document's {@code <transparency>} is 0 for opaque even in mode A_ONE. */
  private final boolean inverted;

  /** Takes all the effects in use, because together they show which way the document counts. */
  ColladaTransparency(ColladaDocument document, List<ColladaEffect> effects) {
    this.document = document;
    int balance = 0;
    for (ColladaEffect effect : effects) {
      double amount = effect.number("transparency", Double.NaN);
      if (mode(effect).equals("A_ONE")) {
        balance += amount == 0 ? 1 : amount == 1 ? -1 : 0;
      }
    }
    ColladaExporter exporter = document.exporter();
    boolean known =
        exporter.isBlender()
            || exporter == ColladaExporter.ASSIMP
            || exporter == ColladaExporter.FROM_GLTF;
    this.inverted = exporter == ColladaExporter.EARLY_SKETCHUP || (!known && balance > 0);
  }

  /** Returns the factor that multiplies any texture's alpha. */
  double alpha(ColladaEffect effect) {
    double alpha = asWritten(effect);
    // SketchUp's users hide a face by painting it with no opacity, and it writes that faithfully.
    boolean hidden =
        document.exporter() == ColladaExporter.SKETCHUP && effect.number("transparency", 1) == 1;
    if (alpha >= LEAST || hidden) {
      return alpha > 1 - LEAST ? 1 : alpha;
    }
    document.warnOnce(
        "invisible",
        effect.shader(),
        "the material "
            + Texts.quoted(effect.material().label())
            + " is wholly transparent, which some exporters write for opaque; drawing it opaque");
    return 1;
  }

  /** Returns whether white is clear in a {@code <transparent>} picture that has no alpha. */
  boolean whiteIsClear(ColladaEffect effect) {
    // The FBX exporter labels 3ds Max's opacity maps RGB_ZERO without inverting them.
    return mode(effect).equals("RGB_ZERO") && document.exporter() != ColladaExporter.FBX;
  }

  /** Returns whether a picture's alpha is 0 where the surface is solid. */
  boolean zeroAlphaIsSolid(ColladaEffect effect) {
    return mode(effect).equals("A_ZERO");
  }

  private double asWritten(ColladaEffect effect) {
    Color color = effect.color("transparent");
    double given = effect.number("transparency", Double.NaN);
    String mode = mode(effect);
    if (effect.texture("transparent") != null) {
      return mode.endsWith("ONE") && given > 0 && !inverted ? Math.min(1, given) : 1;
    }
    if (color == null && Double.isNaN(given)) {
      Color diffuse = effect.color("diffuse");
      return diffuse != null && diffuse.alpha() >= LEAST ? diffuse.alpha() : 1;
    }
    double amount = Double.isNaN(given) ? 1 : ColladaEffect.unit(given);
    Color filter = color == null ? Color.WHITE : color;
    double luminance =
        0.212671 * filter.red() + 0.715160 * filter.green() + 0.072169 * filter.blue();
    return switch (mode) {
      case "RGB_ZERO" -> ColladaEffect.unit(1 - luminance * amount);
      case "RGB_ONE" -> ColladaEffect.unit(luminance * amount);
      case "A_ZERO" -> 1 - filter.alpha() * amount;
      default -> filter.alpha() * (inverted && !Double.isNaN(given) ? 1 - amount : amount);
    };
  }

  private String mode(ColladaEffect effect) {
    ColladaElement transparent = effect.shader().child("transparent");
    String mode = transparent == null ? "" : transparent.attribute("opaque");
    if (!mode.isEmpty()) {
      return mode.toUpperCase(Locale.ROOT);
    }
    ColladaExporter exporter = document.exporter();
    boolean early = exporter == ColladaExporter.EARLY || exporter == ColladaExporter.FBX;
    return early ? "RGB_ZERO" : "A_ONE";
  }
}
