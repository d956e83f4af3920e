/**
 * Vectors, matrices and colours. World space is right-handed with +Y up, angles are degrees, and
 * matrices multiply column vectors. Every result is the same on every machine.
 */
@NullMarked
package dev.rasterizer.math;

import org.jspecify.annotations.NullMarked;
