/** Spreading numbered tasks over threads. */
@NullMarked
package dev.rasterizer.base.parallel;

import org.jspecify.annotations.NullMarked;
