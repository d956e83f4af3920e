/**
 * JSON values that remember where they were written, so that every complaint about one gives its
 * file, line and column; and a writer for reports.
 */
@NullMarked
package dev.rasterizer.io.json;

import org.jspecify.annotations.NullMarked;
