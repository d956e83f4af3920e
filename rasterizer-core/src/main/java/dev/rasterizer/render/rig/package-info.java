/** The default lights, for a scene that has none of its own. */
@NullMarked
package dev.rasterizer.render.rig;

import org.jspecify.annotations.NullMarked;
