package dev.rasterizer.tool.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.Projections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetadataTest {
  private static final Vec3 POINT = new Vec3(0.4, 1.1, -0.3);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "framed",
        "isometric",
        "cabinet",
        "frustum",
        "view-reference-parallel",
        "calibrated",
        "matrix"
      })
  void theMatricesPutAPointWhereOpenGlWould(String name) {
    SceneSpec scene = Examples.load(name);
    assertGl(metadata(scene).object("camera"), Projections.of(scene), 288);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"framed", "yaw-pitch-roll", "view-reference-perspective", "calibrated", "matrix"})
  void theCalibrationPutsAPointWhereOpenCvWould(String name) {
    SceneSpec scene = Examples.load(name);
    JsonObject camera = metadata(scene).object("camera");
    Vec3 seen = times(camera.get("K"), times(camera.get("R"), POINT).plus(camera.get("t").vec3()));
    Vec3 pixel = new Vec3(seen.x() / seen.z(), seen.y() / seen.z(), seen.z());
    assertThat(pixel.minus(Projections.project(scene, POINT).orElseThrow()).length())
        .isLessThan(1e-9);
  }

  @Test
  void eachEyeHasItsOwnViewportAndMatrices() {
    SceneSpec scene = Examples.load("stereo-pair");
    JsonObject right = metadata(scene).list("eyes").get(1).object();
    assertThat(right.get("viewport").ints()).containsExactly(224, 0, 224, 192);
    assertGl(right, Projections.eyes(scene).get(1), 224);
  }

  @Test
  void aCurvedCameraGivesItsAnglesAndTheIdsHaveNames() {
    JsonObject metadata = metadata(Examples.load("fisheye"));
    JsonObject camera = metadata.object("camera");
    assertThat(camera.keys())
        .containsExactly("type", "depth", "eye", "forward", "up", "view", "fov");
    assertThat(camera.get("type").string()).isEqualTo("fisheye");
    assertThat(camera.get("depth").string()).isEqualTo("ray");
    JsonObject third = metadata.list("objects").get(2).object();
    assertThat(third.get("id").integer()).isEqualTo(3);
    assertThat(third.get("name").string()).isEqualTo("roof");
  }

  private static void assertGl(JsonObject camera, Projection projection, int width) {
    Vec3 inCamera = Mat4.ofRows(camera.get("view").matrix(4, 4)).point(POINT);
    Vec3 device = Mat4.ofRows(camera.get("projection").matrix(4, 4)).point(inCamera);
    Vec3 pixel = new Vec3((1 + device.x()) * width / 2, (1 - device.y()) * 96, -inCamera.z());
    assertThat(pixel.minus(projection.project(POINT).orElseThrow()).length()).isLessThan(1e-9);
    assertThat(device.z()).isStrictlyBetween(-1.0, 1.0);
  }

  private static Vec3 times(Json matrix, Vec3 v) {
    List<Json> rows = matrix.list();
    return new Vec3(
        rows.get(0).vec3().dot(v), rows.get(1).vec3().dot(v), rows.get(2).vec3().dot(v));
  }

  private static JsonObject metadata(SceneSpec scene) {
    return Examples.json(Metadata.of(scene, scene.image().whole()));
  }
}
