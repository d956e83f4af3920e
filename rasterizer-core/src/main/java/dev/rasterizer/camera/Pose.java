package dev.rasterizer.camera;

import dev.rasterizer.math.Vec3;

/** Where a camera is and which way it looks. */
public record Pose(Vec3 eye, Vec3 target, Vec3 up) {}
