package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.raster.Rasterizer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Finds what a frame shows at the centres of its pixels. */
public final class Picking {
  private Picking() {}

  /** Returns what is at each pixel of a region. */
  public static GBuffer surfaces(Frame frame, PixelRect region) {
    frame.image.checkHolds(region);
    GBuffer gBuffer = new GBuffer(region);
    probe(frame, region, gBuffer::put);
    return gBuffer;
  }

  /** Returns what is at one pixel. */
  public static Optional<SurfaceHit> pick(Frame frame, int x, int y) {
    frame.image.checkHolds(x, y);
    AtomicReference<@Nullable SurfaceHit> found = new AtomicReference<>();
    probe(frame, new PixelRect(x, y, 1, 1), (hitX, hitY, hit) -> found.set(hit));
    return Optional.ofNullable(found.get());
  }

  private static void probe(Frame frame, PixelRect region, GBufferPass.Sink sink) {
    List<Eye> probed = frame.eyes.probed();
    for (int i = 0; i < probed.size(); i++) {
      int left = frame.eyes.leftOf(i);
      PixelRect wanted = Canvas.partOf(region, left, probed.get(i).image);
      if (wanted != null) {
        GBufferPass.scan(
            probed.get(i),
            wanted,
            Rasterizer.Purpose.DATA,
            frame.workers,
            (x, y, hit) -> sink.accept(x + left, y, hit));
      }
    }
  }
}
