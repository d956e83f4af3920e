package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.scene.Mesh;
import java.nio.file.Path;

/**
 * The hull of an object.
 *
 * @param mesh closed, and facing outwards
 * @param volume that of the solid cells, in cubic world units
 * @param cellSize the side of a cell, in world units
 */
public record Reconstruction(Mesh mesh, double volume, double cellSize) {
  /** Runs a job file. Results that are probably not what was meant are warned of. */
  public static Reconstruction of(Path jobFile, Sources sources, Workers workers) {
    CarvingJob job = JobReader.read(jobFile, sources);
    String name = jobFile.toString();
    Voxels voxels = Carving.carve(job, workers, warning -> sources.warn(name + ": " + warning));
    if (voxels.count() == 0) {
      throw new InputException(
          name,
          "nothing in the volume casts a shadow; check that it holds the object, and that the"
              + " camera and the lights are those of the pictures");
    }
    return of(voxels);
  }

  static Reconstruction of(Voxels voxels) {
    Pinches.fill(voxels);
    double size = voxels.grid().cellSize();
    return new Reconstruction(HullSurface.of(voxels), voxels.count() * size * size * size, size);
  }
}
