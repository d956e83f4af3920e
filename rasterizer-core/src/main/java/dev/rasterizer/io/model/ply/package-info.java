/**
 * Reads PLY files. A text body is first rewritten as a binary one, so one set of column readers
 * serves both.
 */
@NullMarked
package dev.rasterizer.io.model.ply;

import org.jspecify.annotations.NullMarked;
