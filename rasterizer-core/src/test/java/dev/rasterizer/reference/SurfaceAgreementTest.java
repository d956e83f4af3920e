package dev.rasterizer.reference;

import static dev.rasterizer.reference.Agreement.figure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.GBuffer;
import dev.rasterizer.render.pipeline.Picking;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ids, depth, normals and picking. */
class SurfaceAgreementTest {
  /**
   * How far the renderer's surfaces are from the ray caster's, in percent. Depth and normals are
   * compared wherever the ids agree.
   */
  private record Errors(double ids, double depth, double normals) {}

  @ParameterizedTest
  @MethodSource("dev.rasterizer.reference.Cameras#linear")
  void linearCamerasAgree(Camera camera) {
    assertWithin(measure(Cameras.nameOf(camera), scene(camera)), 0.03, 0.03);
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.reference.Cameras#curved")
  void curvedCamerasAgree(Camera camera) {
    assertWithin(measure(Cameras.nameOf(camera), scene(camera)), 0.3, 1);
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.reference.Cameras#curved")
  void curvedCamerasSeeTheEndlessPlane(Camera camera) {
    Stage stage =
        new Stage().camera(camera).add(Solids.GROUND, Stage.MATTE).add(Solids.BOX, Stage.MATTE);

    assertWithin(measure(Cameras.nameOf(camera) + ", ground", stage.scene()), 0.3, 1);
  }

  @Test
  void theEndlessPlaneReachesTheHorizon() {
    Stage stage =
        new Stage().look(new Vec3(1, 2, 8), new Vec3(0, 1.5, 0), 50).add(Solids.BOX, Stage.MATTE);
    stage.add(Solids.GROUND, Stage.MATTE, Mat4.rotation(new Vec3(0, 0, 7)));

    assertWithin(measure("horizon", stage.scene()), 0.03, 0.03);
  }

  @Test
  void aSceneFarFromTheOriginAgrees() {
    Vec3 away = new Vec3(400_000, 0, -5_000_000);
    Stage stage = new Stage().look(Stage.POSE.eye().plus(away), away, 45);
    for (ObjectSpec object : new RandomScenes(71).stage().scene().objects()) {
      stage.add(
          ObjectSpec.of(
              object.name(),
              object.model(),
              Mat4.translation(away).times(object.worldFromObject())));
    }

    assertWithin(measure("far from the origin", stage.scene()), 0.03, 0.03);
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.reference.Cameras#all")
  void pickingFindsWhatTheRayHitsAndProjectingLeadsBack(Camera camera) {
    SceneSpec scene = scene(camera);
    Frame frame = Agreement.frame(scene);
    RayCaster caster = new RayCaster(scene);
    int compared = 0;
    for (int x = 85; x < 250; x += 40) {
      int y = 110 + x / 5;
      Crossing expected = caster.nearest(x + 0.5, y + 0.5).orElse(null);
      if (expected != null && Math.min(expected.weight1(), expected.weight2()) > 0.02) {
        var hit = Picking.pick(frame, x, y).orElseThrow();
        assertThat(hit.id()).isEqualTo(expected.id());
        assertThat(hit.point().minus(expected.point()).length()).isLessThan(0.01);
        Vec3 back = frame.projection().project(expected.point()).orElseThrow();
        assertThat(back.minus(new Vec3(x + 0.5, y + 0.5, expected.depth())).length())
            .isLessThan(0.01);
        compared++;
      }
    }
    assertThat(compared).isPositive();
  }

  private static SceneSpec scene(Camera camera) {
    return new RandomScenes(70).stage().size(322, 242, 4).camera(camera).scene();
  }

  private static void assertWithin(Errors errors, double idPercent, double depthPercent) {
    assertThat(errors.ids).as("ids").isLessThanOrEqualTo(idPercent);
    assertThat(errors.depth).as("depth").isLessThanOrEqualTo(depthPercent);
    assertThat(errors.normals).as("normals").isLessThanOrEqualTo(idPercent);
  }

  private static Errors measure(String name, SceneSpec scene) {
    PixelRect whole = scene.image().whole();
    GBuffer surfaces = Picking.surfaces(Agreement.frame(scene), whole);
    RayCaster caster = new RayCaster(scene);
    int pixels = whole.width() * whole.height();
    int seen = 0;
    int wrongIds = 0;
    int wrongNormals = 0;
    double worstDepth = 0;
    for (int i = 0; i < pixels; i++) {
      Crossing hit =
          caster
              .nearest(i % whole.width() + 0.5, Math.floorDiv(i, whole.width()) + 0.5)
              .orElse(null);
      if (surfaces.ids()[i] != (hit == null ? 0 : hit.id())) {
        wrongIds++;
      } else if (hit == null) {
        worstDepth = Math.max(worstDepth, surfaces.depth()[i] == 0 ? 0 : 1);
      } else {
        float[] n = surfaces.normals();
        Vec3 normal = new Vec3(n[3 * i], n[3 * i + 1], n[3 * i + 2]);
        wrongNormals += normal.minus(hit.normal()).length() < 0.02 ? 0 : 1;
        worstDepth = Math.max(worstDepth, Math.abs(surfaces.depth()[i] / hit.depth() - 1));
        seen++;
      }
    }
    assertThat(seen).as("pixels that show something").isGreaterThan(pixels / 10);
    return new Errors(
        figure(name + ", % of ids that differ", 100.0 * wrongIds / pixels),
        figure(name + ", worst depth error in %", 100 * worstDepth),
        figure(name + ", % of normals more than 0.02 off", 100.0 * wrongNormals / pixels));
  }
}
