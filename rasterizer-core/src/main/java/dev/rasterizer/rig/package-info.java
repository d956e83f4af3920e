/** The lights that a scene gets when it names none. */
@NullMarked
package dev.rasterizer.rig;

import org.jspecify.annotations.NullMarked;
