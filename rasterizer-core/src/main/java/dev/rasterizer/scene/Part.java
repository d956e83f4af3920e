package dev.rasterizer.scene;

import dev.rasterizer.math.Mat4;

/** One placed mesh of a model. A transform that mirrors reverses the winding of front faces. */
public record Part(Mesh mesh, MaterialSpec material, Mat4 modelFromMesh) {}
