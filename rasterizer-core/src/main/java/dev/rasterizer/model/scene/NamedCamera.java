package dev.rasterizer.model.scene;

import dev.rasterizer.camera.Camera;

/** One of the cameras that a scene or a model offers. */
public record NamedCamera(String name, Camera camera) {}
