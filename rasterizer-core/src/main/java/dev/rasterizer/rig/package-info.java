/** The default lights, for a scene that has none of its own. */
@NullMarked
package dev.rasterizer.rig;

import org.jspecify.annotations.NullMarked;
