package dev.rasterizer.cli;

/** An image's size in pixels, written WxH. */
record Size(int width, int height) {}
