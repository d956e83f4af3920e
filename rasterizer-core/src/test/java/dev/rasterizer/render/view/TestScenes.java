package dev.rasterizer.render.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Scenes and cameras for the tests of this package. */
final class TestScenes {
  static final int WIDTH = 320;
  static final int HEIGHT = 200;
  static final Pose POSE = new Pose(new Vec3(3, 2, 5), new Vec3(0, 0.5, 0), new Vec3(0.1, 1, 0));
  static final List<Double> K = List.of(300.0, 7.0, 150.2, 0.0, 280.0, 104.9, 0.0, 0.0, 1.0);
  static final List<Double> R = List.of(0.8, 0.0, -0.6, 0.0, -1.0, 0.0, -0.6, 0.0, -0.8);
  static final Vec3 T = new Vec3(0.2, 0.4, 6);

  private TestScenes() {}

  static List<Camera> linearCameras() {
    DepthRange fitted = DepthRange.FITTED;
    Camera.Window window = new Camera.Window(-1, 3, -0.5, 2);
    Mat4 gl = Mat4.ofRows(1, 0, 0.2, 0, 0, 1.6, 0, 0, 0, 0, -1.02, -0.202, 0, 0, -1, 0);
    Mat4 view = Mat4.translation(new Vec3(0, 0, -6)).times(Mat4.rotation(new Vec3(20, 30, 5)));
    Vec3 vpn = new Vec3(1, 1, 2);
    Vec3 prp = new Vec3(2, 1, 7);
    return List.of(
        new Camera.Perspective(POSE, 50, fitted),
        new Camera.Orthographic(POSE, 4, fitted),
        new Camera.Frustum(POSE, window, new DepthRange(3.0, null)),
        new Camera.Oblique(POSE, 4, 30, 0.5, fitted),
        new Camera.ViewReference(Vec3.UP, vpn, Vec3.UP, prp, window, null, null, false),
        new Camera.ViewReference(Vec3.UP, vpn, Vec3.UP, prp, window, null, null, true),
        calibrated(List.of()),
        new Camera.Matrix(view, gl),
        new Camera.Matrix(view, Mat4.scaling(new Vec3(0.3, 0.5, -0.1))));
  }

  static List<Camera> curvedCameras() {
    DepthRange fitted = DepthRange.FITTED;
    return List.of(
        new Camera.Fisheye(POSE, 300, fitted),
        new Camera.Equirectangular(POSE, fitted),
        new Camera.Cylindrical(POSE, 300, 100, fitted),
        new Camera.MultiPerspective(
            POSE,
            40,
            List.of(new Camera.Bend(Vec3.ZERO, new Vec3(3, 1, 5), new Vec3(6, 5, 10))),
            fitted),
        calibrated(List.of(-0.3, 0.1, 0.004, -0.003, 0.01)),
        calibrated(List.of(0.4, 0.2, 0.01, 0.02)),
        calibrated(List.of(0.5, 0.1, 0.0, 0.0, 0.0, 0.9, 0.2, 0.01)));
  }

  static Camera calibrated(List<Double> distortion) {
    return new Camera.Calibrated(K, R, T, distortion, DepthRange.FITTED);
  }

  static SceneSpec scene(Shot shot, ObjectSpec... objects) {
    return new SceneSpec(
        ImageSpec.DEFAULT.withSize(WIDTH, HEIGHT), shot, Lighting.DEFAULT, List.of(objects));
  }

  static Projection projection(Camera camera, ObjectSpec... objects) {
    return Projections.of(scene(Shot.of(camera), objects));
  }

  static Vec3 project(Camera camera, double x, double y, double z) {
    return projection(camera).project(new Vec3(x, y, z)).orElseThrow();
  }

  static ObjectSpec object(Mesh mesh, Mat4 worldFromObject) {
    return ObjectSpec.of("object", ModelSpec.of(mesh), worldFromObject);
  }

  static Mesh points(float... positions) {
    int[] indices = new int[positions.length / 3];
    Arrays.setAll(indices, i -> i);
    return new Mesh(Topology.POINTS, positions, indices);
  }

  static ObjectSpec ground(double height) {
    return object(Shapes.ground(), Mat4.translation(new Vec3(0, height, 0)));
  }

  static List<Vec3> vertices(ObjectSpec... objects) {
    List<Vec3> vertices = new ArrayList<>();
    for (ObjectSpec object : objects) {
      Mesh mesh = object.model().parts().get(0).mesh();
      for (int index : mesh.indices()) {
        vertices.add(object.worldFromObject().point(mesh.position(index)));
      }
    }
    return vertices;
  }

  /** Returns D/W, which is from 0 to 1 for what is drawn. */
  static double nearness(Projection projection, Vec3 point) {
    return ((Projection.Linear) projection).view().clipFromWorld().point(point).z();
  }

  static void assertNear(Vec3 actual, double x, double y, double z) {
    assertThat(new double[] {actual.x(), actual.y(), actual.z()})
        .containsExactly(new double[] {x, y, z}, within(1e-8));
  }
}
