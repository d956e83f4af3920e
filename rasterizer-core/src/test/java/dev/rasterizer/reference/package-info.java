/**
 * A plain double-precision ray caster, and the tests that hold the renderer to it.
 *
 * <p>The ray caster follows the definitions in the manual and shares nothing with the renderer but
 * the scene's values. Run the tests with {@code -Dfigures=true} to see what each one measures.
 */
package dev.rasterizer.reference;
