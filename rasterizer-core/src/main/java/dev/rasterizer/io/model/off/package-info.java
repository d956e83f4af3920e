/**
 * Geomview's Object File Format, text and binary, and the forms of it that other programs write.
 */
@NullMarked
package dev.rasterizer.io.model.off;

import org.jspecify.annotations.NullMarked;
