package dev.rasterizer.render.fragment;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.geometry.Appearance;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.lanes.Lanes;
import dev.rasterizer.render.raster.Barycentrics;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import java.util.Arrays;

/** Reads a tile's visibility buffer and hands out its fragments in batches. One thread owns it. */
public final class FragmentBatcher {
  /**
   * From this many fragments in a triangle, {@link PlaneInterpolator} is faster than {@link
   * GatherInterpolator}.
   */
  public static final int LARGE_TRIANGLE = 40;

  /** The numbers of a tile's pixels, in order: copying them is quicker than counting. */
  private static final int[] PIXELS = new int[Tile.WIDTH * Tile.height(1)];

  static {
    for (int pixel = 0; pixel < PIXELS.length; pixel++) {
      PIXELS[pixel] = pixel;
    }
  }

  private final Geometry geometry;
  private final VisibilityBuffer buffer;
  private final Sink sink;
  private final int largeTriangle;
  private final Coverage coverage;
  private final FragmentBatch batch;
  private final Barycentrics weights = new Barycentrics();
  private final GatherInterpolator small;
  private final PlaneInterpolator large;
  private float pixelScale;

  /** The first fragment of the batch whose attributes are still missing. */
  private int unfilled;

  /** Receives each batch when it is ready. */
  public interface Sink {
    void accept(Appearance appearance);
  }

  /** Makes a batcher that interpolates by planes from {@code largeTriangle} fragments up. */
  public FragmentBatcher(
      Geometry geometry,
      VisibilityBuffer buffer,
      FragmentBatch batch,
      Sink sink,
      int largeTriangle) {
    this.batch = batch;
    this.small = new GatherInterpolator(batch, weights);
    this.large = new PlaneInterpolator(batch, weights);
    this.geometry = geometry;
    this.buffer = buffer;
    this.sink = sink;
    this.largeTriangle = largeTriangle;
    this.coverage = new Coverage(geometry, buffer);
  }

  /** Passes on all fragments in {@code keys}, which are laid out like the visibility buffer's. */
  public void emit(long[] keys, PixelRect tile, Viewport viewport) {
    pixelScale = (float) viewport.pixelScale;
    for (int row = 0; row < tile.height(); ) {
      row = coverage.collect(keys, tile.width(), row, tile.height());
      emitCollected(viewport);
    }
  }

  private void emitCollected(Viewport viewport) {
    for (int i = 0; i < coverage.shownCount; i++) {
      Instance instance = geometry.instances().get((int) coverage.shown[i]);
      weights.place(viewport, instance, buffer.left(), buffer.top());
      int threshold = instance.pixelWidth() > 0 ? Integer.MAX_VALUE : largeTriangle;
      if (emitSmall(instance, threshold)) {
        emitLarge(instance, threshold);
      }
      if (i + 1 == coverage.shownCount
          || coverage.shown[i + 1] >> 32 != instance.appearance.number) {
        flush(instance);
      }
    }
  }

  /** Returns whether the instance also has large triangles. */
  private boolean emitSmall(Instance instance, int threshold) {
    boolean more = false;
    for (int entry = coverage.firstEntry[instance.origin.index()];
        entry != Coverage.END;
        entry = coverage.nextEntry[entry]) {
      if (coverage.entryPixels[entry] >= threshold) {
        more = true;
      } else {
        appendSmall(entry, instance);
      }
    }
    fillSmall(instance);
    return more;
  }

  private void appendSmall(int entry, Instance instance) {
    for (int run = coverage.firstRun[entry]; run != Coverage.END; run = coverage.nextRun[run]) {
      if (!hasRoomFor(run)) {
        small.add(instance.primitiveOf(coverage.entryTag[entry]), batch.count);
        fillSmall(instance);
        flush(instance);
      }
      append(run);
    }
    small.add(instance.primitiveOf(coverage.entryTag[entry]), batch.count);
  }

  private void fillSmall(Instance instance) {
    if (unfilled < batch.count) {
      buffer.locate(unfilled, batch.count, batch.pixel, batch.mask, batch.xy);
      small.fill(unfilled, batch.count, instance, pixelScale);
      unfilled = batch.count;
    }
    small.clear();
  }

  private void emitLarge(Instance instance, int threshold) {
    for (int entry = coverage.firstEntry[instance.origin.index()];
        entry != Coverage.END;
        entry = coverage.nextEntry[entry]) {
      if (coverage.entryPixels[entry] >= threshold) {
        weights.select(instance.primitiveOf(coverage.entryTag[entry]));
        appendRuns(entry, instance);
      }
    }
  }

  private void appendRuns(int entry, Instance instance) {
    for (int run = coverage.firstRun[entry]; run != Coverage.END; run = coverage.nextRun[run]) {
      if (!hasRoomFor(run)) {
        fillLarge(instance);
        flush(instance);
      }
      append(run);
    }
    fillLarge(instance);
  }

  private void fillLarge(Instance instance) {
    buffer.locate(unfilled, batch.count, batch.pixel, batch.mask, batch.xy);
    large.fill(unfilled, batch.count, instance, pixelScale);
    unfilled = batch.count;
  }

  private boolean hasRoomFor(int run) {
    return batch.count + coverage.runLength[run] <= Lanes.CAPACITY;
  }

  /** Adds a run's fragments to the batch. */
  private void append(int run) {
    int first = batch.count;
    int length = coverage.runLength[run];
    if (length == 1) {
      batch.pixel[first] = coverage.runPixel[run];
      batch.mask[first] = coverage.runMask[run];
    } else {
      System.arraycopy(PIXELS, coverage.runPixel[run], batch.pixel, first, length);
      Arrays.fill(batch.mask, first, first + length, coverage.runMask[run]);
    }
    batch.count += length;
  }

  private void flush(Instance instance) {
    sink.accept(instance.appearance);
    batch.count = 0;
    unfilled = 0;
  }
}
