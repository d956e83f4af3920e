package dev.rasterizer.io.model.off;

/** All that follows the keyword of an OFF file. */
record OffBody(OffVertices vertices, OffFaces faces) {}
