/** What is to be drawn: the values that readers produce and the pipeline consumes. */
@NullMarked
package dev.rasterizer.scene;

import org.jspecify.annotations.NullMarked;
