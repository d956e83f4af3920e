package dev.rasterizer.io.model.threemf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.ZipArchive;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;
import java.util.List;

/** Reads the build of a 3MF package, in metres with +Y up. */
public final class ThreeMfReader {
  private static final Mat4 Y_UP_FROM_Z_UP =
      Mat4.ofRows(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

  private ThreeMfReader() {}

  public static ModelSpec read(Path file, ZipArchive archive, Sources sources, Workers workers) {
    try {
      return read(new OpcPackage(file.toString(), archive, sources), workers);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file.toString(), "it needs more memory than is free; give Java more with -Xmx", e);
    }
  }

  private static ModelSpec read(OpcPackage opc, Workers workers) {
    ModelParts parts = new ModelParts(opc, workers);
    SlicerProject project = SlicerProject.read(opc);
    LayerBaker baker = new LayerBaker(opc, workers);
    ThreeMfMaterials materials =
        new ThreeMfMaterials(
            opc, new ThreeMfPictures(opc, parts.all(), project.filaments, workers));
    BuildResolver resolver = new BuildResolver(opc, parts, project, materials, baker);
    BuildNode build = resolver.build();
    double metres = parts.root().metres;
    Mat4 modelFromBuild = Y_UP_FROM_Z_UP.times(Mat4.scaling(new Vec3(metres, metres, metres)));
    return ModelSpec.of(
        build.flatten(modelFromBuild, project.filaments), List.of(), Y_UP_FROM_Z_UP);
  }
}
