/** Spreading numbered tasks over threads. */
@NullMarked
package dev.rasterizer.parallel;

import org.jspecify.annotations.NullMarked;
