/** JMH benchmarks of single stages. They reach past the exported API, from the class path. */
@NullMarked
package dev.rasterizer.benchmarks;

import org.jspecify.annotations.NullMarked;
