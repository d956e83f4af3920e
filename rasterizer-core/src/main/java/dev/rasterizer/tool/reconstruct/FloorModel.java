package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.Srgb;
import java.util.Optional;

/**
 * How dark each pixel of the floor would be in shadow.
 *
 * <p>A matte floor shows its colour times the light on it. Each empty picture therefore tells the
 * colour, and the colour tells what the ambient light alone would leave. The brightest answer is
 * taken, since something other than the object may keep a lamp from that spot.
 */
final class FloorModel {
  /** What a pixel that shows no floor is given: no lamp can make it brighter than this. */
  private static final int NO_FLOOR = 0xffffff;

  private FloorModel() {}

  /** Returns the picture that the floor would give with every lamp off. */
  static Image shadowed(CarvingJob job, FloorView view, Workers workers) {
    int[] rgb = new int[job.width() * job.height()];
    workers.forEach(
        job.height(),
        (worker, row) -> {
          for (int pixel = row * job.width(); pixel < (row + 1) * job.width(); pixel++) {
            Optional<Vec3> point = view.floorAt(pixel);
            rgb[pixel] = point.isPresent() ? shadowed(job, pixel, point.get()) : NO_FLOOR;
          }
        });
    return new Image(job.width(), job.height(), rgb);
  }

  private static int shadowed(CarvingJob job, int pixel, Vec3 point) {
    Color ambient = job.ambient();
    int red = 0;
    int green = 0;
    int blue = 0;
    for (CarvingJob.Exposure exposure : job.exposures()) {
      int lit = exposure.empty().argb()[pixel];
      Vec3 direct = exposure.lamp().onWhite(point, job.floor().normal());
      red = Math.max(red, withoutLamp(lit >> 16, ambient.red(), direct.x()));
      green = Math.max(green, withoutLamp(lit >> 8, ambient.green(), direct.y()));
      blue = Math.max(blue, withoutLamp(lit, ambient.blue(), direct.z()));
    }
    return (red << 16) | (green << 8) | blue;
  }

  private static int withoutLamp(int level, double ambient, double direct) {
    double kept = direct > 0 ? ambient / (ambient + direct) : 1;
    return Srgb.encode((float) (Srgb.decode(level & 255) * kept));
  }
}
