package dev.rasterizer.io.model.points;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;
import java.util.List;

/** Reads an XYZ, XYZN, XYZRGB or PTS file. */
public final class PointListReader {
  private PointListReader() {}

  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    PointText text = new PointText(Texts.narrow(bytes), file.toString(), sources);
    PointLayout layout = new PointSurvey(text).layout();
    PointTable table = new PointTable(text, layout, workers);
    ColumnRoles roles =
        layout.roles() != null ? layout.roles() : new ColumnGuesser(table, text).roles();
    Mesh mesh = new PointMesh(table, workers).of(roles);
    return ModelSpec.of(List.of(layout.origin().place(mesh, PlainMaterials.of(mesh))));
  }
}
