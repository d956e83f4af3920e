package dev.rasterizer.render.fragment;

/** The normal of a triangle in a mesh that has none. */
final class FlatNormal {
  private FlatNormal() {}

  /** Writes the unit normal, in the mesh's space, of the triangle between three vertices. */
  static void put(float[] positions, int a, int b, int c, float[][] out, int at) {
    double ux = (double) positions[3 * b] - positions[3 * a];
    double uy = (double) positions[3 * b + 1] - positions[3 * a + 1];
    double uz = (double) positions[3 * b + 2] - positions[3 * a + 2];
    double vx = (double) positions[3 * c] - positions[3 * a];
    double vy = (double) positions[3 * c + 1] - positions[3 * a + 1];
    double vz = (double) positions[3 * c + 2] - positions[3 * a + 2];
    double x = uy * vz - uz * vy;
    double y = uz * vx - ux * vz;
    double z = ux * vy - uy * vx;
    double reciprocal = 1 / Math.sqrt(x * x + y * y + z * z + Double.MIN_NORMAL);
    out[0][at] = (float) (x * reciprocal);
    out[1][at] = (float) (y * reciprocal);
    out[2][at] = (float) (z * reciprocal);
  }
}
