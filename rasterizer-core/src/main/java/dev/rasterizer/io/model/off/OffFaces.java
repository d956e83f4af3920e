package dev.rasterizer.io.model.off;

import dev.rasterizer.error.InputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/** The faces of an OFF file, which may have one corner or two, and their colours. */
final class OffFaces {
  private final IntArrayList corners = new IntArrayList();
  private final int[] ends;
  private int count;

  /** Four numbers for each face, NaN where they are not given; empty until a face has some. */
  private float[] colors = {};

  OffFaces(int faces) {
    ends = new int[faces];
  }

  void addCorner(int vertex) {
    corners.add(vertex);
  }

  void endFace(double[] color, int channels) {
    if (channels > 0 && channels != 2) {
      if (colors.length == 0) {
        colors = OffColors.blank(ends.length);
      }
      for (int channel = 0; channel < channels; channel++) {
        colors[4 * count + channel] = (float) color[channel];
      }
    }
    ends[count++] = corners.size();
  }

  /** Refuses a corner that names no vertex, unless it is plain that they all count from 1. */
  void checkCorners(int vertices, String file, Consumer<String> warnings) {
    int[] all = corners.elements();
    int least = Integer.MAX_VALUE;
    int greatest = 0;
    for (int i = 0; i < corners.size(); i++) {
      least = Math.min(least, all[i]);
      greatest = Math.max(greatest, all[i]);
    }
    if (least == 1 && greatest == vertices) {
      warnings.accept("its faces number the vertices from 1, not from 0; reading them so");
      Arrays.setAll(all, i -> all[i] - 1);
    } else if (least < 0 || greatest >= vertices) {
      int wrong = least < 0 ? least : greatest;
      int face = 0;
      for (int corner = corners.indexOf(wrong); ends[face] <= corner; ) {
        face++;
      }
      throw new InputException(
          file, "face " + face + " names vertex " + wrong + ", but there are " + vertices);
    }
  }

  int[] corners() {
    corners.trim();
    return corners.isEmpty() ? new int[0] : corners.elements();
  }

  /** Returns for each face the corner after its last. */
  int[] ends() {
    return ends;
  }

  int start(int face) {
    return face == 0 ? 0 : ends[face - 1];
  }

  float[] colors() {
    return colors;
  }
}
