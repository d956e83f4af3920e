/**
 * Shadow maps (Williams 1978). The first pass draws depth from the light and the second compares
 * against it. The maps are virtual: each is cut into pages, and a page is drawn only when a lit
 * fragment first asks for it. A map of automatic size is a stack of resolutions, and each fragment
 * reads the one that matches its pixel.
 */
@NullMarked
package dev.rasterizer.render.shadow;

import org.jspecify.annotations.NullMarked;
