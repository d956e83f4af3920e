package dev.rasterizer.tool.data;

import dev.rasterizer.render.pipeline.GBuffer;

/** Colours that show a channel to the eye. A pixel that shows nothing is black, and no other is. */
interface Palette {
  int OPAQUE = 0xff000000;

  /** Returns the 0xRRGGBB of a pixel that shows something. */
  int rgb(GBuffer surfaces, int pixel);

  default int[] paint(GBuffer surfaces) {
    int[] ids = surfaces.ids();
    int[] argb = new int[ids.length];
    for (int i = 0; i < argb.length; i++) {
      argb[i] = ids[i] == 0 ? OPAQUE : OPAQUE | rgb(surfaces, i);
    }
    return argb;
  }

  /** Multiplying by an odd number gives each id its own colour, far from its neighbours'. */
  static int ofId(int id) {
    return (id * 0x9e5fc9) & 0xffffff;
  }

  /** Shows x, y and z from -1 to 1 as red, green and blue. */
  static int ofNormal(GBuffer surfaces, int pixel) {
    int rgb = 0;
    for (int axis = 0; axis < 3; axis++) {
      rgb = rgb << 8 | Math.round(127.5f + 127.5f * surfaces.normals()[3 * pixel + axis]);
    }
    return rgb;
  }
}
