package dev.rasterizer.conformance;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.threemf.ThreeMfReader;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;

/**
 * For each pair of arguments, writes the triangles of a 3MF file as lines of nine coordinates, in
 * metres with +Z up, and the number of a filament.
 */
public final class ThreeMfTriangles {
  public static void main(String[] args) throws IOException {
    for (int i = 0; i < args.length; i += 2) {
      Path file = Path.of(args[i]);
      Sources sources = Sources.of(null, warning -> {});
      try (PrintWriter out = new PrintWriter(args[i + 1], "UTF-8")) {
        ModelSpec model =
            ThreeMfReader.read(
                file, sources.unzip(sources.read(file), file), sources, Workers.of(2));
        for (Part part : model.parts()) {
          write(part, model.uprighting().inverse().times(part.modelFromMesh()), out);
        }
      } catch (InputException e) {
        System.err.println(e.getMessage());
      }
    }
  }

  private static void write(Part part, Mat4 fileFromMesh, PrintWriter out) {
    String name = part.material().name();
    int[] indices = part.mesh().indices();
    int[] order = fileFromMesh.determinant() < 0 ? new int[] {0, 2, 1} : new int[] {0, 1, 2};
    for (int at = 0; at < indices.length; at += 3) {
      for (int corner : order) {
        Vec3 point = fileFromMesh.point(part.mesh().position(indices[at + corner]));
        out.print(point.x() + " " + point.y() + " " + point.z() + " ");
      }
      out.println(name.startsWith("filament ") ? name.substring("filament ".length()) : "0");
    }
  }
}
