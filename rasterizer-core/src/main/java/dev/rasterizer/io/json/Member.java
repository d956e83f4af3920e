package dev.rasterizer.io.json;

/** An object's value, with the byte offset of its key. */
record Member(int keyOffset, Json value) {}
