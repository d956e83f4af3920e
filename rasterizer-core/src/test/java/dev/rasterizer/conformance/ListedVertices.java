package dev.rasterizer.conformance;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes FOLDER/N.bin for the Nth model named after the folder. Each point, or corner of a
 * triangle, is 9 doubles: position, normal and linear colour, with NaN for what it lacks.
 */
public final class ListedVertices {
  public static void main(String[] args) throws IOException {
    for (int i = 1; i < args.length; i++) {
      Sources sources = Sources.of(null, warning -> System.out.println("warning: " + warning));
      Path dump = Path.of(args[0], (i - 1) + ".bin");
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(dump)))) {
        Path file = Path.of(args[i]);
        for (Part part :
            ModelFiles.read(file, sources, ModelOptions.DEFAULT, Workers.of(2)).parts()) {
          write(part, out);
        }
      } catch (InputException e) {
        System.out.println("error: " + e.getMessage());
      }
    }
  }

  private static void write(Part part, DataOutputStream out) throws IOException {
    for (int vertex : part.mesh().indices()) {
      Vec3 point = part.modelFromMesh().point(part.mesh().position(vertex));
      out.writeDouble(point.x());
      out.writeDouble(point.y());
      out.writeDouble(point.z());
      write(part.mesh(), Attribute.NORMAL, vertex, out);
      write(part.mesh(), Attribute.COLOR, vertex, out);
    }
  }

  private static void write(Mesh mesh, Attribute attribute, int vertex, DataOutputStream out)
      throws IOException {
    for (int at = attribute.width() * vertex, end = at + 3; at < end; at++) {
      out.writeDouble(mesh.has(attribute) ? mesh.values(attribute)[at] : Double.NaN);
    }
  }
}
