/** Makes many named pictures of one input: from several sides or cameras, and in sequences. */
@NullMarked
package dev.rasterizer.tool.series;

import org.jspecify.annotations.NullMarked;
