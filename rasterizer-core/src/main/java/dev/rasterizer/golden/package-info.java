/**
 * Golden-image testing: finds the scenes of a tree, renders them, compares them with their goldens
 * and says what changed. {@link dev.rasterizer.golden.Verifier} is the place to start reading.
 */
@NullMarked
package dev.rasterizer.golden;

import org.jspecify.annotations.NullMarked;
