/** Reads a model file of any format, choosing the reader by its name and its content. */
@NullMarked
package dev.rasterizer.io.model;

import org.jspecify.annotations.NullMarked;
