package dev.rasterizer.render.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The threads' workspaces for one placement, kept from frame to frame. Thread-safe. */
final class TilePainterPool {
  private final Deque<TilePainter> idle = new ArrayDeque<>();

  /** Returns a painter that suits an eye's picture. */
  TilePainter borrow(Eye eye) {
    TilePainter painter = take(eye);
    return painter != null ? painter : new TilePainter(eye);
  }

  private synchronized @Nullable TilePainter take(Eye eye) {
    for (Iterator<TilePainter> each = idle.iterator(); each.hasNext(); ) {
      TilePainter painter = each.next();
      if (painter.suits(eye)) {
        each.remove();
        return painter;
      }
    }
    return null;
  }

  /** Takes a painter back, and keeps no more than a call on this many threads can use. */
  synchronized void giveBack(TilePainter painter, int threads) {
    idle.addFirst(painter);
    while (idle.size() > Math.max(threads, Runtime.getRuntime().availableProcessors())) {
      idle.removeLast();
    }
  }
}
