package dev.rasterizer.model.mesh;

/** The angles by which faces are weighted where they meet. */
public final class CornerAngles {
  private CornerAngles() {}

  /**
   * Returns the arc cosine by Abramowitz and Stegun's formula 4.4.45, which is good to 0.0001
   * radians at a fraction of StrictMath's cost.
   */
  public static double ofCosine(double cosine) {
    double x = Math.min(1, Math.abs(cosine));
    double acute =
        Math.sqrt(1 - x) * (1.5707288 + x * (-0.2121144 + x * (0.074261 - x * 0.0187293)));
    return cosine < 0 ? Math.PI - acute : acute;
  }
}
