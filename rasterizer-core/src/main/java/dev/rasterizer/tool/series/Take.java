package dev.rasterizer.tool.series;

import dev.rasterizer.Scene;
import java.util.function.Supplier;

/**
 * One of the pictures that an input gives.
 *
 * @param suffix what tells its files from those of the other takes, such as "-0012"
 * @param scene made only when its turn comes, since a posed model may be large
 */
public record Take(String suffix, Supplier<Scene> scene) {}
