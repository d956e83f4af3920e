package dev.rasterizer.tool.reconstruct;

import java.util.List;

/**
 * Finds the pixels where the object may hide the floor.
 *
 * <p>In any one picture, part of the object can be just as bright as the floor behind it. But the
 * camera stands still, so a pixel that gives the object away in one picture shows it in all.
 */
final class Silhouette {
  /** Half the width, in pixels, up to which a dimmed strip is taken for a shadow's soft edge. */
  private static final int PENUMBRA = 2;

  /** Pixels added all round, for the object's own soft edge and for thin bands that match. */
  private static final int MARGIN = 2;

  private Silhouette() {}

  /** Returns those of the {@code possible} pixels that cannot be trusted to show the floor. */
  static Mask of(List<Clues> exposures, Mask possible) {
    Mask none = possible.minus(possible);
    Mask marked = none;
    Mask edges = none;
    for (Clues clues : exposures) {
      marked = marked.or(clues.brighter()).or(clues.dimmed().shrunk(PENUMBRA).grown(PENUMBRA));
      edges = edges.or(clues.edges());
    }
    marked = marked.and(possible);
    // A surface does not end without an edge in some picture. Specks of noise start no surface.
    Mask surfaces = marked.shrunk(1).minus(edges).spreadThrough(possible.minus(edges));
    return marked.or(surfaces).grown(MARGIN).or(litTwice(exposures, none).inverse()).and(possible);
  }

  /**
   * Returns the pixels that look like lit floor under two lamps. One lamp is not enough: a face
   * that matches the floor under it, and is turned away from the rest, looks just like floor in
   * their shadows.
   */
  private static Mask litTwice(List<Clues> exposures, Mask none) {
    Mask once = none;
    Mask twice = none;
    for (Clues clues : exposures) {
      twice = twice.or(once.and(clues.lit()));
      once = once.or(clues.lit());
    }
    return twice;
  }
}
