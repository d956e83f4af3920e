package dev.rasterizer.io.codec.draco;

/**
 * Directions as points (s, t) of a square: an octahedron unfolded, with its +x half as the diamond
 * in the middle (Meyer et al. 2010; "Sequential Normal Attribute Decoder").
 */
final class Octahedron implements Dequantizer {
  /** Both s and t run from zero to twice this. */
  final int centre;

  Octahedron(DracoInput in, int bits) {
    if (bits < 2 || bits > 30) {
      throw in.damaged("normals cannot have " + bits + " bits");
    }
    centre = (1 << (bits - 1)) - 1;
  }

  @Override
  public float[] floats(DracoInput in, int[] integers) {
    float[] normals = in.newFloats(integers.length / 2 * 3L);
    float scale = 2f / (float) (2 * centre);
    for (int from = 0, to = 0; from < integers.length; from += 2, to += 3) {
      float s = (float) integers[from] * scale - 1;
      float t = (float) integers[from + 1] * scale - 1;
      unfold(s, t, normals, to);
    }
    return normals;
  }

  private static void unfold(float s, float t, float[] normals, int at) {
    float x = 1 - Math.abs(s) - Math.abs(t);
    float beyond = x > 0 ? 0 : -x;
    float y = s < 0 ? s + beyond : s - beyond;
    float z = t < 0 ? t + beyond : t - beyond;
    float inverseLength = 1 / (float) Math.sqrt(x * x + y * y + z * z);
    normals[at] = x * inverseLength;
    normals[at + 1] = y * inverseLength;
    normals[at + 2] = z * inverseLength;
  }

  /** Finds the point of the square for a direction, or for its reverse. */
  void project(int x, int y, int z, boolean reversed, int[] point) {
    long length = (long) Math.abs(x) + Math.abs(y) + Math.abs(z);
    int onX = length == 0 ? centre : (int) ((long) x * centre / length);
    int onY = length == 0 ? 0 : (int) ((long) y * centre / length);
    int rest = centre - Math.abs(onX) - Math.abs(onY);
    int onZ = z < 0 ? -rest : rest;
    int sign = reversed ? -1 : 1;
    flatten(sign * onX, sign * onY, sign * onZ, point);
  }

  private void flatten(int x, int y, int z, int[] point) {
    int side = 2 * centre;
    int s = x >= 0 ? centre + y : y < 0 ? Math.abs(z) : side - Math.abs(z);
    int t = x >= 0 ? centre + z : z < 0 ? Math.abs(y) : side - Math.abs(y);
    // The two halves of each side are one edge of the octahedron, and the four corners one point.
    if ((s == 0 || s == side) && (t == 0 || t == side)) {
      s = side;
      t = side;
    } else if ((s == 0 && t > centre) || (s == side && t < centre)) {
      t = side - t;
    } else if ((t == 0 && s > centre) || (t == side && s < centre)) {
      s = side - s;
    }
    point[0] = s;
    point[1] = t;
  }
}
