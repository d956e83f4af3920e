package dev.rasterizer.reference;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** One camera of each kind, all with a view of the middle of a {@link Stage} of 322×242 pixels. */
final class Cameras {
  private static final DepthRange FITTED = DepthRange.FITTED;
  private static final Pose TILTED =
      new Pose(Stage.POSE.eye(), Stage.POSE.target(), new Vec3(0.2, 1, 0));
  private static final Pose DISTANT =
      new Pose(new Vec3(6.1, 9.3, 14.2), Stage.POSE.target(), Vec3.UP);
  private static final Pose AMONG =
      new Pose(new Vec3(0.7, 2.9, 1.3), new Vec3(-1, 1.2, -2), Vec3.UP);

  private Cameras() {}

  static List<Named<Camera>> linear() {
    Camera.Window window = new Camera.Window(-0.3, 0.8, -0.5, 0.3);
    return List.of(
        Named.of("perspective", new Camera.Perspective(TILTED, 50, FITTED)),
        Named.of("perspective, cut", new Camera.Perspective(TILTED, 50, new DepthRange(7.0, 11.0))),
        Named.of("orthographic", new Camera.Orthographic(DISTANT, 9, FITTED)),
        Named.of(
            "orthographic, cut", new Camera.Orthographic(DISTANT, 9, new DepthRange(16.0, 20.0))),
        Named.of("frustum", new Camera.Frustum(TILTED, window, new DepthRange(1.0, null))),
        Named.of("oblique", new Camera.Oblique(DISTANT, 10, 30, 0.6, FITTED)),
        Named.of(
            "oblique, cut", new Camera.Oblique(DISTANT, 10, 135, 0.4, new DepthRange(16.0, 20.0))),
        Named.of("viewReference, perspective", viewReference(false)),
        Named.of("viewReference, parallel", viewReference(true)),
        Named.of("calibrated", calibrated(List.of())),
        Named.of(
            "matrix, perspective",
            matrix(1.4, 0, 0.1, 0, 0, 1.9, -0.2, 0, 0, 0, -3, -24, 0, 0, -1, 0)),
        Named.of(
            "matrix, endless", matrix(1.4, 0, 0, 0, 0, 1.9, 0, 0, 0, 0, -1, -0.2, 0, 0, -1, 0)),
        Named.of(
            "matrix, parallel",
            matrix(0.17, 0, 0, 0.1, 0, 0.22, 0, 0, 0, 0, -0.2, -1.6, 0, 0, 0, 1)),
        Named.of(
            "matrix, mirrored",
            matrix(1.4, 0, 0, 0, 0, -1.9, 0, 0, 0, 0, -1.02, -2.02, 0, 0, -1, 0)));
  }

  static List<Named<Camera>> curved() {
    List<Camera.Bend> bends =
        List.of(
            new Camera.Bend(new Vec3(0, 0, 1.5), new Vec3(0.1, 0.2, 1), new Vec3(1, 7, 9)),
            new Camera.Bend(new Vec3(0, 0, -1.5), new Vec3(0, 0, -1), new Vec3(-2, 6, 5)));
    return List.of(
        Named.of("fisheye", new Camera.Fisheye(AMONG, 180, FITTED)),
        Named.of("fisheye, wide", new Camera.Fisheye(AMONG, 300, FITTED)),
        Named.of("equirectangular", new Camera.Equirectangular(AMONG, FITTED)),
        Named.of("cylindrical", new Camera.Cylindrical(AMONG, 360, 100, FITTED)),
        Named.of("cylindrical, part", new Camera.Cylindrical(TILTED, 100, 60, FITTED)),
        Named.of("multiPerspective", new Camera.MultiPerspective(Stage.POSE, 45, bends, FITTED)),
        Named.of("calibrated, distorted", calibrated(List.of(-0.2, 0.05, 0.004, -0.003, 0.01))));
  }

  static List<Named<Camera>> all() {
    return Stream.concat(linear().stream(), curved().stream()).toList();
  }

  static String nameOf(Camera camera) {
    return all().stream()
        .filter(named -> named.getPayload().equals(camera))
        .findFirst()
        .orElseThrow()
        .getName();
  }

  private static Camera calibrated(List<Double> distortion) {
    Mat4 turn = Mat4.rotation(new Vec3(205, 12, 5));
    List<Double> r = IntStream.range(0, 9).mapToObj(i -> turn.get(i / 3, i % 3)).toList();
    List<Double> k = List.of(290.0, 14.0, 150.3, 0.0, 270.0, 128.8, 0.0, 0.0, 1.0);
    return new Camera.Calibrated(k, r, new Vec3(0.2, 0.3, 9), distortion, FITTED);
  }

  private static Camera viewReference(boolean parallel) {
    return new Camera.ViewReference(
        new Vec3(0.3, 0.5, 0.2),
        new Vec3(1, 2, 3),
        new Vec3(0.1, 1, 0),
        new Vec3(1.5, 1, 9),
        new Camera.Window(-5, 6, -4.5, 3.5),
        3.0,
        -3.5,
        parallel);
  }

  private static Camera matrix(double... projection) {
    Mat4 worldFromView =
        Mat4.rotation(new Vec3(-28, 21, 0)).times(Mat4.translation(new Vec3(0, 0.3, 9)));
    return new Camera.Matrix(worldFromView.inverse(), Mat4.ofRows(projection));
  }
}
