/** Clipping in homogeneous space, by Cohen–Sutherland outcodes, against all six planes. */
@NullMarked
package dev.rasterizer.clip;

import org.jspecify.annotations.NullMarked;
