/** Reads a model file of any format, choosing the reader by its name and its content. */
@NullMarked
package dev.rasterizer.format.model;

import org.jspecify.annotations.NullMarked;
