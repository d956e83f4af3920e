package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.mesh.EdgeOverlay;
import dev.rasterizer.model.mesh.EdgeStyle;

/**
 * Lines along the edges of a model; see {@link SceneObject#withEdges}. Objects that are given the
 * same instance share the lines of a mesh that they share.
 */
public final class Edges {
  private final EdgeStyle style;
  private final EdgeOverlay overlay;

  private Edges(EdgeStyle style) {
    this.style = style;
    this.overlay = new EdgeOverlay(style);
  }

  /** Returns light lines along every edge, in place of the surfaces. */
  public static Edges wireframe() {
    return new Edges(EdgeStyle.of(EdgeStyle.Mode.WIREFRAME));
  }

  /** Returns dark lines along every edge, over the surfaces. */
  public static Edges all() {
    return new Edges(EdgeStyle.of(EdgeStyle.Mode.ALL));
  }

  /** Returns dark lines along creases and borders, over the surfaces. */
  public static Edges features() {
    return new Edges(EdgeStyle.of(EdgeStyle.Mode.FEATURES));
  }

  /** Returns these edges in another colour. */
  public Edges withColor(Color color) {
    return with(requireNonNull(color), style.pixelWidth(), style.creaseAngle());
  }

  /** Returns these edges with another width, above 0 and up to 256 pixels. */
  public Edges withWidth(double pixels) {
    Arguments.within("the width of edges", pixels, 0, Limits.PIXEL_WIDTH);
    return with(style.color(), pixels, style.creaseAngle());
  }

  /** Returns these edges with the degrees by which a surface must bend to have a crease (30). */
  public Edges withCreaseAngle(double degrees) {
    return with(style.color(), style.pixelWidth(), degrees);
  }

  EdgeOverlay overlay() {
    return overlay;
  }

  private Edges with(Color color, double pixelWidth, double creaseAngle) {
    return new Edges(new EdgeStyle(style.mode(), color, pixelWidth, creaseAngle));
  }
}
