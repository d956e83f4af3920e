package dev.rasterizer.render.view;

import static dev.rasterizer.render.view.TestScenes.object;
import static dev.rasterizer.render.view.TestScenes.points;
import static dev.rasterizer.render.view.TestScenes.scene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramingTest {
  private static final ObjectSpec BOX = object(Shapes.box(), Mat4.IDENTITY);

  @Test
  void verticesAreCentredAndFillTheTighterSideFromAnyDirectionAtAnyShapeAndScale() {
    Random random = new Random(5);
    for (int i = 0; i < 120; i++) {
      ObjectSpec[] objects = cloud(random, StrictMath.pow(1000, i % 3 - 1));
      double elevation = i % 10 == 0 ? 90 : 180 * random.nextDouble() - 90;
      Framing framing = new Framing(360 * random.nextDouble(), elevation, i % 4 == 0, false);
      ImageSpec image =
          ImageSpec.DEFAULT.withSize(50 + random.nextInt(900), 50 + random.nextInt(900));
      assertTight(scene(new Shot(null, framing, null), objects).withImage(image), objects);
    }
  }

  @Test
  void aCameraWithoutAPoseIsFramedThroughItsOwnLens() {
    ObjectSpec[] objects = cloud(new Random(6), 1);
    for (Camera camera :
        List.of(
            new Camera.Perspective(Pose.FRAMED, 70, DepthRange.FITTED),
            new Camera.Oblique(Pose.FRAMED, 0, 30, 1, DepthRange.FITTED),
            new Camera.Frustum(
                Pose.FRAMED,
                new Camera.Window(0, 0.01, -0.002, 0.003),
                new DepthRange(0.01, null)))) {
      assertTight(scene(Shot.of(camera), objects), objects);
    }
  }

  @Test
  void curvedCamerasWithoutAPoseShowEverything() {
    for (Camera camera :
        List.of(
            new Camera.Fisheye(Pose.FRAMED, 60, DepthRange.FITTED),
            new Camera.Equirectangular(Pose.FRAMED, DepthRange.FITTED),
            new Camera.Cylindrical(Pose.FRAMED, 50, 30, DepthRange.FITTED),
            new Camera.MultiPerspective(Pose.FRAMED, 45, List.of(), DepthRange.FITTED))) {
      Bounds seen = seen(scene(Shot.of(camera), BOX), BOX);
      assertInside(seen);
      assertThat(seen.max().y() - seen.min().y()).isGreaterThan(0.3);
    }
  }

  @Test
  void groundsCatchersAndVerticesThatAreNotDrawnAreIgnored() {
    MaterialSpec catcher =
        new MaterialSpec.Builder().shading(MaterialSpec.Shading.SHADOW_CATCHER).build();
    float[] positions = {0, 0, 0, 99, 99, 99, Float.NaN, 50, 0};
    SceneSpec cluttered =
        scene(
            Shot.FRAMED,
            BOX,
            TestScenes.ground(-3),
            object(Shapes.plane(), Mat4.scaling(new Vec3(50, 1, 50))).withMaterial(catcher),
            object(new Mesh(Topology.POINTS, positions, new int[] {0, 2}), Mat4.IDENTITY));
    assertThat(Projections.camera(cluttered))
        .isEqualTo(Projections.camera(scene(Shot.FRAMED, BOX)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pointsNeedlesAndSheetsStayInThePictureAndInRange(boolean orthographic) {
    Shot front = new Shot(null, new Framing(0, 0, orthographic, false), null);
    for (Mesh mesh :
        List.of(
            points(7, 8, 9),
            points(1e20f, 1e20f, 1e20f),
            points(0, 0, 0, 0, 0, 5),
            Shapes.plane())) {
      ObjectSpec object = object(mesh, Mat4.IDENTITY);
      assertInside(seen(scene(front, object), object));
      for (Vec3 vertex : TestScenes.vertices(object)) {
        assertThat(TestScenes.nearness(Projections.of(scene(front, object)), vertex))
            .isStrictlyBetween(0.0, 1.0);
      }
    }
    assertThat(Projections.of(scene(front)).project(Vec3.ZERO)).isPresent();
  }

  @Test
  void aFramedParallelCameraStandsBehindAllTheGroundThatItShows() {
    Shot low = new Shot(null, new Framing(0, 2, true, false), null);
    Projection.Linear projection =
        (Projection.Linear) Projections.of(scene(low, BOX, TestScenes.ground(-0.5)));
    Mat4 worldFromClip = projection.view().clipFromWorld().inverse();
    assertThat(worldFromClip.point(new Vec3(0, TestScenes.HEIGHT, 1)).y()).isGreaterThan(-0.5);
    assertThat(worldFromClip.point(new Vec3(0, 0, 0)).y()).isLessThan(-0.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTurntableKeepsItsDistanceAndCutsNothing(boolean orthographic) {
    ObjectSpec[] objects = cloud(new Random(7), 1);
    List<Vec3> eyes = new ArrayList<>();
    for (int azimuth = 0; azimuth < 360; azimuth += 15) {
      SceneSpec scene =
          scene(new Shot(null, new Framing(azimuth, 25, orthographic, true), null), objects);
      assertInside(seen(scene, objects));
      eyes.add(Projections.of(scene).eye());
    }
    double step = eyes.get(0).minus(eyes.get(1)).length();
    for (int i = 1; i < eyes.size() && !orthographic; i++) {
      assertThat(eyes.get(i).minus(eyes.get(i - 1)).length()).isCloseTo(step, within(1e-6));
    }
  }

  /** Returns turned and stretched instances of one mesh that has several blocks of vertices. */
  private static ObjectSpec[] cloud(Random random, double scale) {
    float[] positions = new float[3 * 700];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (float) random.nextGaussian() + (i % 3 == 0 ? i / 200f : 0);
    }
    Mesh mesh = points(positions);
    ObjectSpec[] objects = new ObjectSpec[4];
    for (int i = 0; i < objects.length; i++) {
      Vec3 v = new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble());
      objects[i] =
          object(
              mesh,
              Mat4.translation(v.times(20 * scale))
                  .times(Mat4.rotation(v.times(360)))
                  .times(Mat4.scaling(v.times(scale))));
    }
    return objects;
  }

  /** Returns the box round the vertices' places, with the picture from 0 to 1 each way. */
  private static Bounds seen(SceneSpec scene, ObjectSpec... objects) {
    Projection projection = Projections.of(scene);
    Bounds bounds = Bounds.EMPTY;
    for (Vec3 vertex : TestScenes.vertices(objects)) {
      Vec3 p = projection.project(vertex).orElseThrow();
      bounds =
          bounds.with(
              new Vec3(p.x() / scene.image().width(), p.y() / scene.image().height(), p.z()));
    }
    return bounds;
  }

  private static void assertInside(Bounds seen) {
    assertThat(Math.min(seen.min().x(), seen.min().y())).isGreaterThan(0.05);
    assertThat(Math.max(seen.max().x(), seen.max().y())).isLessThan(0.95);
    assertThat(seen.min().z()).isPositive();
  }

  private static void assertTight(SceneSpec scene, ObjectSpec... objects) {
    Bounds seen = seen(scene, objects);
    Vec3 sides = seen.max().minus(seen.min());
    assertInside(seen);
    assertThat(Math.max(sides.x(), sides.y())).isCloseTo(0.88, within(1e-6));
    assertThat(seen.centre().x()).isCloseTo(0.5, within(0.002));
    assertThat(seen.centre().y()).isCloseTo(0.5, within(0.002));
  }
}
