/** How tools and the command line reach what the API's classes hold but do not export. */
@NullMarked
package dev.rasterizer.tool.access;

import org.jspecify.annotations.NullMarked;
