/** Words and numbers read straight from the bytes of a line-based text file. */
@NullMarked
package dev.rasterizer.io.model.text;

import org.jspecify.annotations.NullMarked;
