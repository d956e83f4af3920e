/**
 * The reports of a run: results.json for programs, junit.xml for CI servers, and index.html and
 * summary.md for people. The page's own style and scripts are resources of this package.
 */
@NullMarked
package dev.rasterizer.tool.report;

import org.jspecify.annotations.NullMarked;
