/** What is to be drawn: the values that readers produce and the pipeline consumes. */
@NullMarked
package dev.rasterizer.model.scene;

import org.jspecify.annotations.NullMarked;
