/**
 * How two pictures differ, and whether that is within tolerance. {@link
 * dev.rasterizer.compare.Difference} does the comparing; nothing here knows of files or scenes.
 */
@NullMarked
package dev.rasterizer.compare;

import org.jspecify.annotations.NullMarked;
