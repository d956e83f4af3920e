/**
 * Lights batches of fragments. Each stage is a small loop over arrays, without branches, so that
 * the JIT vectorizes it and it is quick from the first frame on.
 */
@NullMarked
package dev.rasterizer.shade;

import org.jspecify.annotations.NullMarked;
