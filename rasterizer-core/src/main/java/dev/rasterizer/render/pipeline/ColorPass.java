package dev.rasterizer.render.pipeline;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.shade.Illumination;
import dev.rasterizer.render.shadow.ShadowPageCache;

/**
 * Paints one eye's tiles on all threads.
 *
 * @param visibilityOnly whether to paint a mask of where the lights reach, in place of the picture
 */
record ColorPass(Eye eye, Illumination illumination, boolean visibilityOnly) {
  void paint(Canvas canvas, TilePainterPool pool, ShadowPageCache shadows, Workers workers) {
    PixelRect wanted = Canvas.partOf(canvas.region(), canvas.left(), eye.image);
    if (wanted == null) {
      return;
    }
    Tiles tiles = new Tiles(eye.image, wanted, workers.count());
    TilePainter[] painters = new TilePainter[Math.min(workers.count(), tiles.count())];
    boolean finished = false;
    try {
      workers.forEach(
          tiles.count(),
          (worker, task) -> {
            if (painters[worker] == null) {
              painters[worker] = pool.borrow(eye);
              painters[worker].begin(this, shadows);
            }
            Tile tile = tiles.next(worker);
            canvas.put(tile.region(), painters[worker].paint(tile), wanted);
          });
      finished = true;
    } finally {
      for (TilePainter painter : painters) {
        if (painter != null) {
          painter.end();
          // A painter that failed in the middle of a tile may hold half a batch, so it is not
          // reused.
          if (finished) {
            pool.giveBack(painter, workers.count());
          }
        }
      }
    }
  }
}
