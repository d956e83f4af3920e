/**
 * Shades batches of fragments. {@code Surface} evaluates the material, {@code IncidentLight} and
 * {@code MicrofacetBrdf} give the direct light, and {@code IndirectLight} adds ambient and
 * image-based light. Each stage is a small loop over arrays, without branches, so that the JIT
 * vectorizes it and it is quick from the first frame on.
 */
@NullMarked
package dev.rasterizer.render.shade;

import org.jspecify.annotations.NullMarked;
