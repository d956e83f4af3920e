package dev.rasterizer.cli;

import java.nio.file.Path;

/**
 * One file to render.
 *
 * @param name what its picture is called in an output folder, without the ending; unique in a run
 */
record InputFile(Path path, String name) {}
