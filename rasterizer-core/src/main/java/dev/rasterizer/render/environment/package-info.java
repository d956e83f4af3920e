/**
 * Image-based lighting by the split-sum approximation (Karis 2013). A {@code Sky} gives the light
 * prefiltered for each roughness, and {@code EnvironmentBrdf} gives the share that a surface
 * reflects. The built-in studio is a formula, so it needs no preparation; a panorama is prefiltered
 * once.
 */
@NullMarked
package dev.rasterizer.render.environment;

import org.jspecify.annotations.NullMarked;
