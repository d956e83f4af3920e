/**
 * Golden-image testing: finds the scenes of a tree, renders them, compares them with their goldens
 * and says what changed. {@link dev.rasterizer.tool.golden.Verifier} is the place to start reading.
 */
@NullMarked
package dev.rasterizer.tool.golden;

import org.jspecify.annotations.NullMarked;
