package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Sides;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Works out the {@link Sides} of a model whose format does not say which way its faces look. */
public final class TwoSided {
  private TwoSided() {}

  public static ModelSpec settled(ModelSpec model, Workers workers) {
    return Sheets.rework(
        model, part -> part.material().doubleSided(), sheet -> withSides(sheet, workers));
  }

  private static List<Mesh> withSides(List<Part> sheet, Workers workers) {
    List<BitSet> twins = TwinFaces.find(sheet, workers);
    List<Mesh> meshes = new ArrayList<>();
    for (int i = 0; i < sheet.size(); i++) {
      Mesh mesh = sheet.get(i).mesh();
      BitSet inverted = InvertedNormals.find(mesh, workers);
      boolean plain = twins.get(i).isEmpty() && inverted.isEmpty();
      meshes.add(plain ? mesh : mesh.withSides(new Sides(twins.get(i), inverted, false)));
    }
    return meshes;
  }
}
