package dev.rasterizer.pipeline;

import dev.rasterizer.fragment.Tile;
import dev.rasterizer.image.Region;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.shade.Illumination;
import dev.rasterizer.shadow.Pages;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Paints one eye's tiles on all threads, and keeps the threads' workspaces between pictures. */
final class ColorPass {
  private final Eye eye;
  private final Illumination illumination;
  private final boolean visibilityOnly;
  private final Queue<TilePainter> idle = new ConcurrentLinkedQueue<>();

  ColorPass(Eye eye, Illumination illumination, boolean visibilityOnly) {
    this.eye = eye;
    this.illumination = illumination;
    this.visibilityOnly = visibilityOnly;
  }

  void paint(Canvas canvas, Pages shadows, Workers workers) {
    Region wanted = Canvas.partOf(canvas.region(), canvas.left(), eye.image);
    if (wanted == null) {
      return;
    }
    Tiles tiles = new Tiles(eye.image, wanted, workers.count());
    int threads = Math.min(workers.count(), tiles.count());
    TilePainter[] painters = new TilePainter[threads];
    workers.forEach(
        tiles.count(),
        (worker, task) -> {
          if (painters[worker] == null) {
            painters[worker] = borrow(shadows);
          }
          Tile tile = tiles.next(worker);
          canvas.put(tile.region(), painters[worker].paint(tile), wanted);
        });
    for (TilePainter painter : painters) {
      if (painter != null) {
        idle.add(painter);
      }
    }
  }

  private TilePainter borrow(Pages shadows) {
    TilePainter painter = idle.poll();
    if (painter == null) {
      painter = new TilePainter(eye, illumination, visibilityOnly);
    }
    painter.use(shadows);
    return painter;
  }
}
