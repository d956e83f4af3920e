package dev.rasterizer.model.mesh;

import dev.rasterizer.math.Color;

/**
 * Which edges of a model are drawn, and how.
 *
 * @param creaseAngle the degrees by which a surface must bend for {@link Mode#FEATURES} to draw it
 */
public record EdgeStyle(Mode mode, Color color, double pixelWidth, double creaseAngle) {
  /** What is drawn. */
  public enum Mode {
    /** Every edge, and no surface. */
    WIREFRAME,
    /** The surface and every edge. */
    ALL,
    /** The surface, its creases and its borders. */
    FEATURES
  }

  public EdgeStyle {
    if (!(pixelWidth > 0 && Double.isFinite(pixelWidth))) {
      throw new IllegalArgumentException("the width of edges must be above 0 pixels");
    }
    if (!(creaseAngle >= 0 && creaseAngle <= 180)) {
      throw new IllegalArgumentException("the crease angle must be from 0 to 180 degrees");
    }
  }

  /** Returns light lines for a wireframe, which lie on the background, and dark ones otherwise. */
  public static EdgeStyle of(Mode mode) {
    Color color = Color.hex(mode == Mode.WIREFRAME ? "#c8d0dc" : "#101216");
    return new EdgeStyle(mode, color, mode == Mode.FEATURES ? 1.5 : 1, 30);
  }
}
