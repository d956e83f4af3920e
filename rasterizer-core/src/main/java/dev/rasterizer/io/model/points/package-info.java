/**
 * Point clouds as text, one point to a line: XYZ, PTS and their kin. They have no specification, so
 * the separators and the meaning of the columns are worked out from the file.
 */
@NullMarked
package dev.rasterizer.io.model.points;

import org.jspecify.annotations.NullMarked;
