package dev.rasterizer.render.film;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.lanes.Lanes;
import java.util.Arrays;

/**
 * The film for a tile in which each sample shows one surface. It sums whole pixels, in integers, so
 * the order of fragments does not matter.
 */
public final class OpaqueFilm implements Film {
  /**
   * A pixel's sum packs three fields, each for 16 samples of 14 bits. The count of samples is in
   * the bits above them.
   */
  private static final int FIELD_BITS = 18;

  private static final int FIELD = (1 << FIELD_BITS) - 1;
  private static final long EACH_FIELD = 1 | (1L << FIELD_BITS) | (1L << (2 * FIELD_BITS));

  private final int samples;
  private final Background background;
  private final ToneCurve toneCurve;
  private final int[] pixels;
  private final long[] sums;
  private final int[] red = new int[Lanes.CAPACITY];
  private final int[] green = new int[Lanes.CAPACITY];
  private final int[] blue = new int[Lanes.CAPACITY];

  public OpaqueFilm(ImageSpec image) {
    samples = image.samples();
    background = new Background(image.background());
    toneCurve = new ToneCurve(image, Lanes.CAPACITY);
    pixels = new int[Tile.WIDTH * Tile.height(samples)];
    sums = new long[samples == 1 ? 0 : pixels.length];
  }

  /** Starts a tile. */
  public void clear() {
    Arrays.fill(pixels, background.argb);
    Arrays.fill(sums, 0);
  }

  @Override
  public void expose(FragmentBatch fragments, float[][] color, boolean blended) {
    int count = fragments.count;
    toneCurve.apply(count, color);
    quantize(count, color[0], red);
    quantize(count, color[1], green);
    quantize(count, color[2], blue);
    if (samples == 1) {
      store(count, fragments.pixel);
    } else {
      accumulate(count, fragments.pixel, fragments.mask);
    }
  }

  private static void quantize(int count, float[] linear, int[] steps) {
    for (int i = 0; i < count; i++) {
      steps[i] = Math.max(0, Math.min(Srgb.STEPS, (int) (linear[i] * Srgb.STEPS + 0.5f)));
    }
  }

  private void store(int count, int[] pixel) {
    for (int i = 0; i < count; i++) {
      pixels[pixel[i]] = opaque(red[i], green[i], blue[i]);
    }
  }

  private static int opaque(int redSteps, int greenSteps, int blueSteps) {
    return 0xff00_0000
        | (Srgb.level(redSteps) << 16)
        | (Srgb.level(greenSteps) << 8)
        | Srgb.level(blueSteps);
  }

  private void accumulate(int count, int[] pixel, int[] mask) {
    for (int i = 0; i < count; i++) {
      long one =
          red[i]
              | ((long) green[i] << FIELD_BITS)
              | ((long) blue[i] << (2 * FIELD_BITS))
              | (1L << (3 * FIELD_BITS));
      sums[pixel[i]] += one * Integer.bitCount(mask[i]);
    }
  }

  @Override
  public int[] develop(PixelRect tile) {
    for (int y = 0; y < tile.height() && samples > 1; y++) {
      resolveRow(y * Tile.WIDTH);
    }
    return pixels;
  }

  private void resolveRow(int first) {
    int bits = Integer.numberOfTrailingZeros(samples);
    long half = EACH_FIELD * (samples / 2);
    for (int at = first; at < first + Tile.WIDTH; at++) {
      long sum = sums[at];
      if (sum >> (3 * FIELD_BITS) == samples) {
        long mean = (sum + half) >> bits;
        pixels[at] =
            opaque((int) mean, (int) (mean >> FIELD_BITS), (int) (mean >> (2 * FIELD_BITS)));
      } else if (sum != 0) {
        pixels[at] = resolveEdge(sum);
      }
    }
  }

  private int resolveEdge(long sum) {
    float unit = 1f / (Srgb.STEPS * samples);
    float showing = 1 - (float) (sum >> (3 * FIELD_BITS)) / samples;
    return background.under(
        field(sum, 0) * unit, field(sum, 1) * unit, field(sum, 2) * unit, showing);
  }

  private static int field(long sum, int index) {
    return (int) (sum >> (index * FIELD_BITS)) & FIELD;
  }
}
