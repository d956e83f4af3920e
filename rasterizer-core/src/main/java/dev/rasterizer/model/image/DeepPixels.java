package dev.rasterizer.model.image;

/** The pixels of a picture that has more than 8 bits to a sample, with straight alpha. */
public interface DeepPixels {
  /** The channel that follows red, green and blue. */
  int ALPHA = 3;

  /**
   * Returns a channel of a pixel, from 0 to 1. A picture of floats may hold any number, or NaN.
   *
   * @param pixel counted row after row from the top
   */
  double sample(int pixel, int channel);

  /** Returns whether every sample stands for a whole number of 65,535ths. */
  boolean fitsSixteenBits();
}
