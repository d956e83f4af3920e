package dev.rasterizer.json;

/** An object's value, with the byte offset of its key. */
record Member(int keyOffset, Json value) {}
