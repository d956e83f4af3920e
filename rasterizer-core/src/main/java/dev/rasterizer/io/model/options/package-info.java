/** The choices that a caller makes when a model file is read. */
@NullMarked
package dev.rasterizer.io.model.options;

import org.jspecify.annotations.NullMarked;
