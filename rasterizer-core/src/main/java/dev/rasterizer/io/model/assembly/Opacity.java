package dev.rasterizer.io.model.assembly;

import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;

/** Works out what a picture's alpha is for, where the file does not say. */
public final class Opacity {
  /** Levels this near to clear or to solid count as such. */
  private static final int MARGIN = 8;

  private Opacity() {}

  /**
   * Returns MASK for a cut-out, whose only partial alpha is along edges, and BLEND for glass. Alpha
   * that is zero throughout is padding, as in many BMP and TGA files.
   */
  public static AlphaMode of(Image image) {
    int[] argb = image.argb();
    int all = -1;
    int any = 0;
    for (int texel : argb) {
      all &= texel;
      any |= texel;
    }
    if (all >>> 24 == 255 || any >>> 24 == 0) {
      return AlphaMode.OPAQUE;
    }
    long partial = 0;
    long solid = 0;
    for (int texel : argb) {
      int alpha = texel >>> 24;
      solid += alpha >= 255 - MARGIN ? 1 : 0;
      partial += alpha > MARGIN && alpha < 255 - MARGIN ? 1 : 0;
    }
    long clear = argb.length - solid - partial;
    return 4 * partial <= Math.min(solid, clear) ? AlphaMode.MASK : AlphaMode.BLEND;
  }
}
