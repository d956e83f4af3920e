package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import java.util.List;
import java.util.function.Consumer;

/** From pictures to solid cells. */
final class Carving {
  private Carving() {}

  static Voxels carve(CarvingJob job, Workers workers, Consumer<String> warnings) {
    FloorView view = new FloorView(job);
    List<Clues> clues = clues(job, view, workers);
    Mask object = Silhouette.of(clues, view.throughVolume());
    Voxels voxels = new Voxels(job.grid(), job.floor());
    Mask anyFloor = object.minus(object);
    for (int i = 0; i < clues.size(); i++) {
      // The outermost pixels that look lit may be partly in shadow.
      Mask litFloor = clues.get(i).lit().minus(object).shrunk(1);
      if (litFloor.isEmpty()) {
        warnings.accept(
            "exposures[" + i + "] shows no floor that is surely lit, so it carves nothing");
      }
      Vec3 lamp = job.exposures().get(i).lamp().position();
      new Cone(point -> job.floor().shadowOf(point, lamp).flatMap(view::project), litFloor)
          .carve(voxels, workers);
      anyFloor = anyFloor.or(litFloor);
    }
    new Cone(view::project, anyFloor).carve(voxels, workers);
    if (touchesWalls(voxels, job.floor())) {
      warnings.accept(
          "the hull reaches the side of the volume, where it is cut off; the volume may be too"
              + " small, or the shadows may leave the floor or the pictures");
    }
    return voxels;
  }

  private static List<Clues> clues(CarvingJob job, FloorView view, Workers workers) {
    Image shadowed = FloorModel.shadowed(job, view, workers);
    Clues[] clues = new Clues[job.exposures().size()];
    workers.forEach(
        clues.length,
        (worker, i) -> clues[i] = Clues.of(job.exposures().get(i), shadowed, job.tolerance()));
    return List.of(clues);
  }

  /** Returns whether a solid cell lies in the grid's outermost layer, well clear of the floor. */
  private static boolean touchesWalls(Voxels voxels, Floor floor) {
    Grid grid = voxels.grid();
    for (int z = 0; z < grid.sizeZ(); z++) {
      for (int y = 0; y < grid.sizeY(); y++) {
        for (int x = 0; x < grid.sizeX(); x++) {
          boolean inner = grid.contains(x - 1, y - 1, z - 1) && grid.contains(x + 1, y + 1, z + 1);
          if (!inner
              && voxels.isSolid(x, y, z)
              && floor.heightOf(grid.at(x + 0.5, y + 0.5, z + 0.5)) > 2 * grid.cellSize()) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
