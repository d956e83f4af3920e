package dev.rasterizer.io.scene.lint;

import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Notices colours that were written from 0 to 255. Channels above 1 are allowed and have their
 * uses, so each kind of colour has a brightness up to which it is believed.
 */
final class ColorLint {
  /** A base colour of 2 or 3 brightens a dark texture. */
  private static final double BRIGHTEST_SURFACE = 4;

  /** Well past what the tone map tells from white. */
  private static final double BRIGHTEST_LIGHT = 24;

  private final LintWarnings warnings;
  private final double exposure;

  ColorLint(LintWarnings warnings, double exposure) {
    this.warnings = warnings;
    this.exposure = exposure;
  }

  /** Checks a colour that is clamped to 1 whatever the exposure. */
  void checkUnexposed(@Nullable Json color) {
    check(color, 1, BRIGHTEST_SURFACE);
  }

  /** Checks a colour that multiplies light, or is the light that every surface gets. */
  void checkSurface(@Nullable Json color) {
    check(color, Math.min(1, exposure), BRIGHTEST_SURFACE);
  }

  /** Checks a colour that is seen, or lights the scene, at its own brightness times a strength. */
  void checkLight(@Nullable Json color, double strength) {
    check(color, Math.min(1, strength * exposure), BRIGHTEST_LIGHT);
  }

  /** Checks a light that falls off, whose colour may hold its power unless its intensity does. */
  void checkLamp(@Nullable Json color, double intensity) {
    if (intensity > 1
        || (color != null && color.isList() && brightest(color.doubles(), 3) == 255)) {
      checkLight(color, intensity);
    }
  }

  void checkVertexColors(Json colors) {
    double[] channels = colors.doubles();
    double most = brightest(channels, channels.length);
    if (most <= 255 && most * Math.min(1, exposure) > BRIGHTEST_LIGHT) {
      warnings.add(colors, "look like colours from 0 to 255, but 1 is full; divide them by 255");
    }
  }

  private void check(@Nullable Json color, double gain, double believed) {
    if (color == null || !color.isList() || brightest(color.doubles(), 3) * gain <= believed) {
      return;
    }
    String advice = ColorReader.adviceForBytes(color.doubles());
    if (advice != null) {
      warnings.add(color, advice);
    }
  }

  private static double brightest(double[] channels, int count) {
    double most = 0;
    for (int i = 0; i < count; i++) {
      most = Math.max(most, channels[i]);
    }
    return most;
  }
}
