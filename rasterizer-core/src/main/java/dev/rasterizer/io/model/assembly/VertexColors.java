package dev.rasterizer.io.model.assembly;

import dev.rasterizer.model.image.Srgb;

/** Colours that files give to vertices and faces. Scanners and painting tools write sRGB. */
public final class VertexColors {
  private VertexColors() {}

  /** Returns the linear light of an sRGB channel from 0 to 1, to within 0.00001. */
  public static float linear(double encoded) {
    double level = encoded > 0 ? Math.min(encoded, 1) * 255 : 0;
    int below = Math.min(254, (int) level);
    float low = Srgb.decode(below);
    return (float) (low + (level - below) * (Srgb.decode(below + 1) - low));
  }

  /** Returns what stands for full brightness among decimals whose greatest is given. */
  public static double fullScale(double greatest) {
    return greatest >= 2 ? 255 : 1;
  }
}
