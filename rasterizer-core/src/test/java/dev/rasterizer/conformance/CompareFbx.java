package dev.rasterizer.conformance;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.fbx.FbxReader;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Scanner;

/**
 * Compares FBX files with twins in other formats. Each line of standard input names an FBX file,
 * its twin, and what must match besides positions: n for normals, u for texture coordinates, m for
 * materials' names, c for the materials of scenes.py and the camera in TWIN.camera, f if the twin
 * is in the file's own axes and of any scale, or p if it is only a part. Polygons may be cut
 * differently, so corners are compared, in both directions.
 */
public final class CompareFbx {
  private static final Vec3 SORTING_AXIS = new Vec3(0.31, 0.53, 0.79).unit();

  private record Corner(Vec3 position, Vec3 normal, Vec3 uv, String material) {
    double key() {
      return position.dot(SORTING_AXIS);
    }
  }

  public static void main(String[] arguments) throws IOException {
    int files = 0;
    int failures = 0;
    for (Scanner in = new Scanner(System.in, StandardCharsets.UTF_8).useDelimiter("[\t\n]");
        in.hasNext();
        files++) {
      Path file = Path.of(in.next());
      String fault = compare(file, Path.of(in.next()), in.next());
      if (!fault.isEmpty()) {
        System.out.println(file + ":" + fault);
        failures++;
      }
    }
    System.out.println(files - failures + " of " + files + " match");
    System.exit(failures == 0 ? 0 : 1);
  }

  private static String compare(Path file, Path twinFile, String checks) throws IOException {
    Sources sources = Sources.of(null, warning -> {});
    ModelSpec model = FbxReader.read(file, Files.readAllBytes(file), sources, Workers.SERIAL);
    ModelSpec twin = ModelFiles.read(twinFile, sources, ModelOptions.DEFAULT, Workers.SERIAL);
    Mat4 modelFromTwin = Mat4.IDENTITY;
    double size = model.bounds(Mat4.IDENTITY).radius();
    if (checks.contains("f")) {
      double ratio = size / twin.bounds(Mat4.IDENTITY).radius();
      double unit = nearestUnit(ratio);
      modelFromTwin = Mat4.scaling(new Vec3(unit, unit, unit)).times(model.uprighting());
    }
    List<Corner> ours = corners(model, Mat4.IDENTITY);
    List<Corner> theirs = corners(twin, modelFromTwin);
    if (checks.contains("p")) {
      return unmatched(theirs, ours, size, checks);
    }
    if (ours.size() != theirs.size()) {
      return " " + ours.size() / 3 + " triangles, not " + theirs.size() / 3;
    }
    String fault = unmatched(ours, theirs, size, checks) + unmatched(theirs, ours, size, checks);
    return checks.contains("c")
        ? fault + cameraFault(model, twinFile, size) + paintFault(model)
        : fault;
  }

  /** Every material of scenes.py has the same finish, and a texture of four colours. */
  private static String paintFault(ModelSpec model) {
    int[] texels = {0xff0000ff, 0xffffffff, 0xffff0000, 0xff00ff00};
    for (Part part : model.parts()) {
      MaterialSpec paint = part.material();
      TextureSpec texture = paint.texture(MaterialSpec.Slot.BASE_COLOR);
      if (Math.abs(paint.roughness() - 0.25) + Math.abs(paint.metallic() - 0.75) > 1e-6
          || texture == null
          || !Arrays.equals(texture.image().argb(), texels)) {
        return " the material " + paint.name() + " differs;";
      }
    }
    return "";
  }

  private static double nearestUnit(double ratio) {
    return Collections.min(
        List.of(0.001, 0.01, 0.0254, 1.0),
        Comparator.comparingDouble(unit -> Math.abs(Math.log(unit / ratio))));
  }

  private static List<Corner> corners(ModelSpec model, Mat4 targetFromModel) {
    List<Corner> corners = new ArrayList<>();
    for (Part part : model.parts()) {
      Mesh mesh = part.mesh();
      Mat4 placed = targetFromModel.times(part.modelFromMesh());
      Mat4 inverse = placed.inverse();
      for (int i : mesh.topology() == Topology.TRIANGLES ? mesh.indices() : new int[0]) {
        Vec3 given = row(mesh, Attribute.NORMAL, i);
        Vec3 normal =
            new Vec3(
                given.dot(inverse.direction(new Vec3(1, 0, 0))),
                given.dot(inverse.direction(new Vec3(0, 1, 0))),
                given.dot(inverse.direction(new Vec3(0, 0, 1))));
        Vec3 uv = mesh.has(Attribute.UV0) ? row(mesh, Attribute.UV0, i) : new Vec3(0, 1, 0);
        corners.add(
            new Corner(placed.point(mesh.position(i)), normal.unit(), uv, part.material().name()));
      }
    }
    corners.sort(Comparator.comparingDouble(Corner::key));
    return corners;
  }

  private static Vec3 row(Mesh mesh, Attribute attribute, int vertex) {
    float[] values = mesh.values(attribute);
    int at = attribute.width() * vertex;
    return values.length == 0
        ? Vec3.ZERO
        : new Vec3(values[at], values[at + 1], attribute.width() > 2 ? values[at + 2] : 0);
  }

  private static String unmatched(
      List<Corner> some, List<Corner> others, double size, String checks) {
    double tolerance = 1e-4 * size;
    int misplaced = 0;
    int unlike = 0;
    int first = 0;
    for (Corner corner : some) {
      while (first < others.size() && others.get(first).key() < corner.key() - tolerance) {
        first++;
      }
      boolean placed = false;
      boolean alike = false;
      for (int i = first;
          !alike && i < others.size() && others.get(i).key() <= corner.key() + tolerance;
          i++) {
        if (others.get(i).position.minus(corner.position).length() <= tolerance) {
          placed = true;
          alike = alike(corner, others.get(i), checks);
        }
      }
      misplaced += placed ? 0 : 1;
      unlike += placed && !alike ? 1 : 0;
    }
    return misplaced + unlike == 0
        ? ""
        : " of " + some.size() + " corners, " + misplaced + " misplaced and " + unlike + " unlike;";
  }

  private static boolean alike(Corner a, Corner b, String checks) {
    return (!checks.contains("n") || a.normal.minus(b.normal).length() < 0.01)
        && (!checks.contains("u") || a.uv.minus(b.uv).length() < 1e-4)
        && (!checks.contains("m") || a.material.equals(b.material));
  }

  /** The file holds the eye, the forward and up directions, and the angle or height of the view. */
  private static String cameraFault(ModelSpec model, Path twin, double size) throws IOException {
    Scanner in = new Scanner(Files.readString(Path.of(twin + ".camera")));
    Camera camera = model.cameras().get(0).camera();
    Pose pose =
        camera instanceof Camera.Perspective lens
            ? lens.pose()
            : ((Camera.Orthographic) camera).pose();
    double view =
        camera instanceof Camera.Perspective lens
            ? lens.fovY()
            : ((Camera.Orthographic) camera).height();
    double error =
        pose.eye().minus(vector(in)).length() / size
            + pose.target().minus(pose.eye()).unit().minus(vector(in)).length()
            + pose.up().minus(vector(in)).length()
            + Math.abs(view / Double.parseDouble(in.next()) - 1);
    return error < 1e-3 ? "" : " the camera is off by " + error;
  }

  private static Vec3 vector(Scanner in) {
    return new Vec3(
        Double.parseDouble(in.next()),
        Double.parseDouble(in.next()),
        Double.parseDouble(in.next()));
  }
}
