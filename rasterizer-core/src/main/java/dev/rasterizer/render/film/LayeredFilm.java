package dev.rasterizer.render.film;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.raster.VisibilityBuffer;
import java.util.Arrays;

/**
 * The film for a tile in which a sample may see through surfaces. Layers are composited front to
 * back with Porter and Duff's "over", so each sample keeps its premultiplied colour and its alpha
 * so far.
 */
public final class LayeredFilm implements Film {
  /**
   * A sample that lets less than this through is finished. What is behind could not change an 8-bit
   * level, unless it is brighter than white.
   */
  private static final float NEGLIGIBLE = 1f / 4096;

  private final VisibilityBuffer buffer;
  private final int samples;
  private final boolean clampsLast;
  private final Background background;
  private final ToneCurve toneCurve;

  /** Four numbers a sample: premultiplied red, green and blue, and the share of light stopped. */
  private final float[] state;

  private final int[] pixels;

  /**
   * One row's distinct samples: straight colour and alpha, and how many samples each stands for.
   */
  private final float[][] row;

  private final int[] repeats;

  /** Makes a film whose samples are numbered as in {@code buffer}. */
  public LayeredFilm(ImageSpec image, VisibilityBuffer buffer) {
    this.buffer = buffer;
    samples = image.samples();
    clampsLast = image.toneMap() == ImageSpec.ToneMap.NONE;
    background = new Background(image.background());
    toneCurve = new ToneCurve(image, Tile.WIDTH * samples);
    state = new float[4 * buffer.keys.length];
    pixels = new int[Tile.WIDTH * Tile.height(samples)];
    row = new float[4][Tile.WIDTH * samples];
    repeats = new int[Tile.WIDTH * samples];
  }

  /** Starts a tile. */
  public void clear() {
    Arrays.fill(state, 0);
  }

  /** Returns whether anything further behind can still be seen at a sample. */
  public boolean isOpen(int sample) {
    return state[4 * sample + 3] < 1 - NEGLIGIBLE;
  }

  @Override
  public void expose(FragmentBatch fragments, float[][] color, boolean blended) {
    for (int i = 0; i < fragments.count; i++) {
      float alpha = !blended || color[3][i] >= 1 ? 1 : color[3][i] > 0 ? color[3][i] : 0;
      int first = buffer.firstSample(fragments.pixel[i]);
      for (int rest = fragments.mask[i]; rest != 0 && alpha > 0; rest &= rest - 1) {
        int at = 4 * (first + Integer.numberOfTrailingZeros(rest) * Tile.WIDTH);
        float weight = (1 - state[at + 3]) * alpha;
        state[at] += weight * color[0][i];
        state[at + 1] += weight * color[1][i];
        state[at + 2] += weight * color[2][i];
        state[at + 3] = alpha == 1 ? 1 : state[at + 3] + weight;
      }
    }
  }

  @Override
  public int[] develop(PixelRect tile) {
    for (int y = 0; y < tile.height(); y++) {
      int count = 0;
      for (int x = 0; x < tile.width(); x++) {
        count = listSamples(buffer.firstSample(y * Tile.WIDTH + x), count);
      }
      toneCurve.apply(count, row);
      int next = 0;
      for (int x = 0; x < tile.width(); x++) {
        next = resolve(y * Tile.WIDTH + x, next);
      }
    }
    return pixels;
  }

  /**
   * Appends a pixel's samples to the row, equal neighbours once, and returns the row's new length.
   */
  private int listSamples(int first, int length) {
    int count = length;
    for (int sample = 0; sample < samples; sample++) {
      int at = 4 * (first + sample * Tile.WIDTH);
      if (sample > 0 && isSame(at, at - 4 * Tile.WIDTH)) {
        repeats[count - 1]++;
        continue;
      }
      float alpha = state[at + 3];
      float reciprocal = alpha > 0 ? 1 / alpha : 0;
      row[0][count] = state[at] * reciprocal;
      row[1][count] = state[at + 1] * reciprocal;
      row[2][count] = state[at + 2] * reciprocal;
      row[3][count] = alpha;
      repeats[count++] = 1;
    }
    return count;
  }

  private boolean isSame(int a, int b) {
    return state[a] == state[b]
        && state[a + 1] == state[b + 1]
        && state[a + 2] == state[b + 2]
        && state[a + 3] == state[b + 3];
  }

  /**
   * Averages the pixel whose samples start at {@code first} in the row, and returns where they end.
   */
  private int resolve(int pixel, int first) {
    float red = 0;
    float green = 0;
    float blue = 0;
    float alpha = 0;
    int at = first;
    for (int taken = 0; taken < samples; taken += repeats[at++]) {
      float share = (float) repeats[at] / samples;
      float front = row[3][at];
      float whole = front + (1 - front) * background.alpha;
      red += share * composite(row[0][at], front, background.red, whole);
      green += share * composite(row[1][at], front, background.green, whole);
      blue += share * composite(row[2][at], front, background.blue, whole);
      alpha += share * whole;
    }
    pixels[pixel] = Background.encode(red, green, blue, alpha);
    return at;
  }

  /** Lays one channel over the background and clamps it. NaN comes out as 0. */
  private float composite(float straight, float alpha, float behind, float limit) {
    float front = straight > 0 ? (clampsLast || straight < 1 ? straight : 1) : 0;
    float sum = front * alpha + behind * (1 - alpha);
    return sum < limit ? sum : limit;
  }
}
