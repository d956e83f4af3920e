package dev.rasterizer.cli;

import java.nio.file.Path;

/**
 * One file to render.
 *
 * @param name what its picture is called in an output folder, without the ending; unique in a run
 * @param fromFolder whether it was found in a folder rather than named by the user
 */
record InputFile(Path path, String name, boolean fromFolder) {}
