package dev.rasterizer.format.off;

/** All that follows the keyword of an OFF file. */
record OffBody(OffVertices vertices, OffFaces faces) {}
