package dev.rasterizer.render.environment;

/**
 * Prefiltered environment light for one thread, in the environment's own axes. Directions are unit
 * vectors as arrays of x, y and z; results overwrite arrays of red, green and blue.
 */
interface Sky {
  /** Gives the mean radiance about each normal, weighted by the cosine. */
  void irradiance(int count, float[][] normal, float[][] rgbOut);

  /** Gives the mean radiance over the GGX lobe of a perceptual roughness about each direction. */
  void blurred(int count, float[][] direction, float[] roughness, float[][] rgbOut);
}
