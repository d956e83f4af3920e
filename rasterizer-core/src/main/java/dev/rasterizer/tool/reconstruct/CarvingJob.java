package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import java.util.List;

/**
 * What is known about a set of pictures. There is at least one exposure, and all are of one size.
 *
 * @param grid the cells that the object lies within
 * @param tolerance the 8-bit levels by which two pictures of the same thing may differ
 */
record CarvingJob(
    Camera camera, Floor floor, Color ambient, Grid grid, int tolerance, List<Exposure> exposures) {
  /** The floor under one lamp, with the object and without it. */
  record Exposure(Lamp lamp, Image picture, Image empty) {}

  int width() {
    return exposures.get(0).picture().width();
  }

  int height() {
    return exposures.get(0).picture().height();
  }
}
