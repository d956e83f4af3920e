package dev.rasterizer.conformance;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.collada.ColladaReader;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes FOLDER/N.bin for the Nth model named after the folder. Each corner of each triangle is 15
 * doubles: position, texture coordinates, normal, vertex colour, and the material's RGBA.
 */
public final class ColladaCorners {
  public static void main(String[] args) throws IOException {
    for (int i = 1; i < args.length; i++) {
      Path file = Path.of(args[i]);
      Sources sources = Sources.of(null, warning -> System.out.println("warning: " + warning));
      try (DataOutputStream out =
          new DataOutputStream(
              new BufferedOutputStream(
                  Files.newOutputStream(Path.of(args[0], (i - 1) + ".bin"))))) {
        for (Part part :
            ColladaReader.read(file, sources.read(file), sources, Workers.of(2)).parts()) {
          if (part.mesh().topology() == Topology.TRIANGLES) {
            write(part, out);
          }
        }
      } catch (InputException e) {
        System.out.println("error: " + e.getMessage());
      }
    }
  }

  private static void write(Part part, DataOutputStream out) throws IOException {
    Mesh mesh = part.mesh();
    Mat4 meshFromModel = part.modelFromMesh().inverse();
    Color base = part.material().baseColor();
    for (int vertex : mesh.indices()) {
      Vec3 p = part.modelFromMesh().point(mesh.position(vertex));
      double[] n = values(mesh, Attribute.NORMAL, vertex, 0, 0, 0);
      double[] turned = new double[3];
      for (int at = 0; at < 9; at++) {
        turned[at / 3] += meshFromModel.get(at % 3, at / 3) * n[at % 3];
      }
      Vec3 normal = new Vec3(turned[0], turned[1], turned[2]).unit();
      write(out, p.x(), p.y(), p.z());
      write(out, values(mesh, Attribute.UV0, vertex, 0, 1));
      write(out, normal.x(), normal.y(), normal.z());
      write(out, values(mesh, Attribute.COLOR, vertex, 1, 1, 1));
      write(out, base.red(), base.green(), base.blue(), base.alpha());
    }
  }

  private static double[] values(Mesh mesh, Attribute attribute, int vertex, double... otherwise) {
    for (int i = 0; mesh.has(attribute) && i < otherwise.length; i++) {
      otherwise[i] = mesh.values(attribute)[attribute.width() * vertex + i];
    }
    return otherwise;
  }

  private static void write(DataOutputStream out, double... values) throws IOException {
    for (double value : values) {
      out.writeDouble(value);
    }
  }
}
