package dev.rasterizer.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes small models into a folder and reads them back, keeping the warnings. */
public final class ModelFixture {
  public final List<String> warnings = new ArrayList<>();
  private final Path folder;

  public ModelFixture(Path folder) {
    this.folder = folder;
  }

  public Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  public Path write(String name, byte[] bytes) {
    AtomicFiles.write(folder.resolve(name), bytes);
    return folder.resolve(name);
  }

  public void picture(String name, int width, int... argb) {
    PngWriter.write(
        new Image(width, argb.length / width, argb), folder.resolve(name), Workers.SERIAL);
  }

  public ModelSpec read(String name, String text) {
    return read(write(name, text));
  }

  public ModelSpec read(String name, byte[] bytes) {
    return read(write(name, bytes));
  }

  public ModelSpec read(Path file) {
    return ModelFiles.read(
        file, Sources.of(null, warnings::add), ModelOptions.DEFAULT, Workers.of(2));
  }

  /** Returns the position of each corner of each primitive, in order. */
  public static float[] corners(Mesh mesh) {
    return byCorner(mesh, mesh.positions(), 3);
  }

  /** Returns an attribute at each corner of each primitive, in order. */
  public static float[] corners(Mesh mesh, Attribute attribute) {
    return byCorner(mesh, mesh.values(attribute), attribute.width());
  }

  /** Returns an attribute at one corner. */
  public static float[] corner(Mesh mesh, Attribute attribute, int corner) {
    int width = attribute.width();
    return Arrays.copyOfRange(corners(mesh, attribute), width * corner, width * (corner + 1));
  }

  /** Returns the triangles' total area, which exceeds the outline's if any overlap or stray. */
  public static double area(Mesh mesh) {
    double area = 0;
    int[] indices = mesh.indices();
    for (int at = 0; at < indices.length; at += 3) {
      Vec3 a = mesh.position(indices[at]);
      Vec3 ab = mesh.position(indices[at + 1]).minus(a);
      area += ab.cross(mesh.position(indices[at + 2]).minus(a)).length() / 2;
    }
    return area;
  }

  private static float[] byCorner(Mesh mesh, float[] table, int width) {
    float[] values = new float[width * mesh.indices().length];
    for (int corner = 0; corner < mesh.indices().length; corner++) {
      System.arraycopy(table, width * mesh.indices()[corner], values, width * corner, width);
    }
    return values;
  }
}
