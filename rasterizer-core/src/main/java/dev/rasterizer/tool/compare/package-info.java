/**
 * How two pictures or arrays differ, and whether that is within tolerance. {@link
 * dev.rasterizer.tool.compare.Difference} does the comparing; nothing here knows of files or
 * scenes.
 */
@NullMarked
package dev.rasterizer.tool.compare;

import org.jspecify.annotations.NullMarked;
