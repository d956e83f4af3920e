package dev.rasterizer.tool.golden;

import dev.rasterizer.model.image.PixelRect;

/** The different pixels that now show one named piece of an object's model. */
public record ChangedPart(String name, long pixels, PixelRect bounds) {}
