/**
 * The {@code rasterizer} command: one class for each subcommand, and mixins for the options that
 * several share. Commands let failures reach {@link dev.rasterizer.cli.Main}, which words them.
 */
@NullMarked
package dev.rasterizer.cli;

import org.jspecify.annotations.NullMarked;
