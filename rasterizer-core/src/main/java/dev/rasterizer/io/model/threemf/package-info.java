/**
 * 3MF packages: the core specification with its materials and production extensions, and what
 * PrusaSlicer, Bambu Studio and Cura add to the projects that they save.
 */
@NullMarked
package dev.rasterizer.io.model.threemf;

import org.jspecify.annotations.NullMarked;
