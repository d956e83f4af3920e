/**
 * Clips triangles and lines in homogeneous space. Cohen–Sutherland outcodes accept or reject most
 * of them, and the Sutherland–Hodgman algorithm cuts the rest.
 */
@NullMarked
package dev.rasterizer.render.clip;

import org.jspecify.annotations.NullMarked;
