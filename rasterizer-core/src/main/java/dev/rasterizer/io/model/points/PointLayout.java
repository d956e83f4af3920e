package dev.rasterizer.io.model.points;

import dev.rasterizer.io.model.assembly.Origin;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of a point list are read.
 *
 * @param start where the first point's line starts
 * @param fields how many fields a point's line has
 * @param kept the fields that become columns: x, y and z, and then others
 * @param roles what the header says the columns are, or null if it does not
 * @param declared the count of points that comes before the first, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record PointLayout(
    boolean commaSeparates,
    int start,
    int fields,
    int[] kept,
    @Nullable ColumnRoles roles,
    long declared,
    Origin origin) {
  /** Returns the bits that {@link LineScanner#numbers} has on the line of a point. */
  static long coordinateBits(int[] kept) {
    return 1L << kept[0] | 1L << kept[1] | 1L << kept[2];
  }
}
