package dev.rasterizer.reference;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Engine;
import dev.rasterizer.render.pipeline.Frame;
import java.util.Locale;
import java.util.stream.IntStream;

/** Draws scenes with the renderer, and measures how far it is from the ray caster. */
final class Agreement {
  private Agreement() {}

  static Frame frame(SceneSpec scene) {
    return new Engine(Workers.SERIAL).frame(scene);
  }

  static Image render(Stage stage) {
    return frame(stage.scene()).render();
  }

  /** Returns the percentage of pixels that are more than {@code levels} from the ray caster's. */
  static double percentOff(String name, SceneSpec scene, int levels) {
    return percentOff(name, frame(scene).render(), new RayCaster(scene).render(), levels);
  }

  static double percentOff(String name, Image actual, Image expected, int levels) {
    int pixels = expected.argb().length;
    long off =
        IntStream.range(0, pixels)
            .filter(i -> levelsApart(actual.argb()[i], expected.argb()[i]) > levels)
            .count();
    return figure(name + ", % of pixels more than " + levels + " levels off", 100.0 * off / pixels);
  }

  /** Returns the largest difference in any channel, alpha included. */
  static int levelsApart(int argb, int otherArgb) {
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs(((argb >> shift) & 255) - ((otherArgb >> shift) & 255)));
    }
    return most;
  }

  /** Returns a measured value, printing it under {@code -Dfigures=true}. */
  static double figure(String name, double value) {
    if (Boolean.getBoolean("figures")) {
      System.out.printf(Locale.ROOT, "%10.4f  %s%n", value, name);
    }
    return value;
  }
}
