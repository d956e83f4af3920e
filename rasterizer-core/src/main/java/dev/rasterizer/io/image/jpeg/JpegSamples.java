package dev.rasterizer.io.image.jpeg;

import java.util.List;

/** A decoded frame's components at full size, taken row by row. */
public final class JpegSamples {
  private final JpegFrame frame;
  private final boolean ycbcrToRgb;
  private final Upsampler[] upsamplers;
  private final int[][] rows;
  private final int[] converted;
  private int nextY;

  JpegSamples(JpegFrame frame, boolean ycbcrToRgb) {
    this.frame = frame;
    List<JpegComponent> components = frame.components();
    this.ycbcrToRgb = ycbcrToRgb && components.size() == 3;
    upsamplers = new Upsampler[components.size()];
    for (int i = 0; i < upsamplers.length; i++) {
      if (frame.progressive()) {
        new InverseDct().transformAll(components.get(i));
      }
      upsamplers[i] = new Upsampler(components.get(i), frame);
    }
    rows = new int[upsamplers.length][];
    converted = new int[ycbcrToRgb ? width() : 0];
  }

  public int width() {
    return frame.size().width();
  }

  public int channels() {
    return upsamplers.length;
  }

  /**
   * Fills an array with the start of the next row, each pixel's samples together. Returns false if
   * no row is left.
   */
  public boolean nextRow(byte[] samples) {
    if (nextY == frame.size().height()) {
      return false;
    }
    int[][] components = row(nextY++);
    int count = samples.length / components.length;
    if (ycbcrToRgb) {
      ColorSpace.YCBCR.convert(components, converted, 0, count);
    }
    for (int channel = 0; channel < components.length; channel++) {
      int[] source = ycbcrToRgb ? converted : components[channel];
      int shift = ycbcrToRgb ? 16 - 8 * channel : 0;
      for (int x = 0; x < count; x++) {
        samples[x * components.length + channel] = (byte) (source[x] >> shift);
      }
    }
    return true;
  }

  /** Returns a row of each component, in arrays that are reused. */
  int[][] row(int y) {
    for (int i = 0; i < rows.length; i++) {
      rows[i] = upsamplers[i].row(y);
    }
    return rows;
  }
}
