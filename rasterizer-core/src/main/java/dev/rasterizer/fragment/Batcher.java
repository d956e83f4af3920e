package dev.rasterizer.fragment;

import dev.rasterizer.geometry.Appearance;
import dev.rasterizer.geometry.Geometry;
import dev.rasterizer.geometry.Instance;
import dev.rasterizer.image.Region;
import dev.rasterizer.raster.Barycentrics;
import dev.rasterizer.raster.Target;
import dev.rasterizer.raster.Viewport;
import dev.rasterizer.scene.Attribute;

/** Reads a tile's z-buffer and hands out its fragments in batches. One thread owns it. */
public final class Batcher {
  /** From this many fragments, a triangle's planes cost less than gathering for each fragment. */
  public static final int LARGE_TRIANGLE = 40;

  private final Geometry geometry;
  private final Target target;
  private final Sink sink;
  private final int largeTriangle;
  private final Coverage coverage;
  private final Fragments batch;
  private final Barycentrics weights = new Barycentrics();
  private final SmallPrimitives small;
  private final LargeTriangles large;
  private float pixelScale;

  /** The first fragment of the batch whose attributes are still missing. */
  private int unfilled;

  /** Is told each time that the batch is ready. */
  public interface Sink {
    void accept(Appearance appearance);
  }

  /** Makes a batcher that interpolates by planes from {@code largeTriangle} fragments up. */
  public Batcher(Geometry geometry, Target target, Fragments batch, Sink sink, int largeTriangle) {
    this.batch = batch;
    this.small = new SmallPrimitives(batch);
    this.large = new LargeTriangles(batch, weights);
    this.geometry = geometry;
    this.target = target;
    this.sink = sink;
    this.largeTriangle = largeTriangle;
    this.coverage = new Coverage(geometry, target);
  }

  /**
   * Passes on all fragments in {@code keys}, laid out like the target's, and returns whether there
   * were any.
   */
  public boolean emit(long[] keys, Region tile, Viewport viewport) {
    coverage.collect(keys, tile.width(), tile.height());
    pixelScale = (float) viewport.pixelScale;
    for (int i = 0; i < coverage.shownCount; i++) {
      Instance instance = geometry.instances().get((int) coverage.shown[i]);
      weights.place(viewport, instance, target.left(), target.top());
      int threshold = instance.pixelWidth() > 0 ? Integer.MAX_VALUE : largeTriangle;
      if (emitSmall(instance, threshold)) {
        emitLarge(instance, threshold);
      }
      if (i + 1 == coverage.shownCount
          || coverage.shown[i + 1] >> 32 != instance.appearance.number) {
        flush(instance);
      }
    }
    return coverage.shownCount > 0;
  }

  /** Returns whether the instance also has large triangles. */
  private boolean emitSmall(Instance instance, int threshold) {
    boolean textured =
        instance.appearance.uses(Attribute.UV0) || instance.appearance.uses(Attribute.UV1);
    boolean more = false;
    for (int entry = coverage.firstEntry[instance.origin.index()];
        entry != Coverage.END;
        entry = coverage.nextEntry[entry]) {
      if (coverage.entryPixels[entry] >= threshold) {
        more = true;
      } else {
        weights.select(instance.primitiveOf(coverage.entryTag[entry]));
        noteRuns(entry, instance, textured);
      }
    }
    gatherSmall(instance);
    return more;
  }

  private void noteRuns(int entry, Instance instance, boolean textured) {
    for (int run = coverage.firstRun[entry]; run != Coverage.END; run = coverage.nextRun[run]) {
      if (!hasRoomFor(run)) {
        gatherSmall(instance);
        flush(instance);
      }
      for (int i = append(run); i < batch.count; i++) {
        small.note(i, weights);
        if (textured) {
          small.noteSlopes(i, weights, pixelScale);
        }
      }
    }
  }

  private void gatherSmall(Instance instance) {
    if (unfilled < batch.count) {
      small.gather(unfilled, batch.count, instance);
      unfilled = batch.count;
    }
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
    large.fill(unfilled, batch.count, instance, pixelScale);
    unfilled = batch.count;
  }

  private boolean hasRoomFor(int run) {
    return batch.count + coverage.runLength[run] <= Fragments.CAPACITY;
  }

  /** Adds a run's fragments to the batch, and returns the index of the first. */
  private int append(int run) {
    int first = batch.count;
    int pixel = coverage.runPixel[run];
    int length = coverage.runLength[run];
    int mask = coverage.runMask[run];
    for (int i = 0; i < length; i++) {
      batch.pixel[first + i] = pixel + i;
      batch.mask[first + i] = mask;
    }
    target.locate(pixel, length, mask, batch.xy, first);
    batch.count += length;
    return first;
  }

  private void flush(Instance instance) {
    sink.accept(instance.appearance);
    batch.count = 0;
    unfilled = 0;
  }
}
