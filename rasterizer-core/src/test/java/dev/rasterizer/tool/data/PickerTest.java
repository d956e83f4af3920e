package dev.rasterizer.tool.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.GBuffer;
import dev.rasterizer.render.pipeline.Picking;
import dev.rasterizer.render.pipeline.SurfaceHit;
import dev.rasterizer.render.view.Projections;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PickerTest {
  private static final String CALIBRATED =
      """
      'image': {'width': 40, 'height': 30, 'samples': 1, 'background': '#000000'}, 'lights': [],
      'camera': {'type': 'calibrated', 'K': [[50, 4, 18.3], [0, 45, 16.1], [0, 0, 1]],
                 'R': [[0.8, 0, -0.6], [0, -1, 0], [-0.6, 0, -0.8]], 't': [0.2, 0.4, 6]}
      """;

  @ParameterizedTest
  @MethodSource("dev.rasterizer.tool.data.Examples#cameras")
  void projectInvertsPick(String name) {
    SceneSpec scene = Examples.load(name);
    Frame frame = Examples.frame(scene);
    int width = scene.image().width() / (name.equals("stereo-pair") ? 2 : 1);
    Random random = new Random(1);
    int hits = 0;
    for (int i = 0; i < 40; i++) {
      int x = random.nextInt(width);
      int y = random.nextInt(scene.image().height());
      Optional<SurfaceHit> hit = Picking.pick(frame, x, y);
      if (hit.isPresent()) {
        Vec3 seen = Projections.project(scene, hit.get().point()).orElseThrow();
        // Towards a pole an equirectangular pixel shrinks to no width, so errors are taken as
        // angles.
        double narrowing =
            name.equals("equirectangular")
                ? Math.sin(Math.PI * (y + 0.5) / scene.image().height())
                : 1;
        assertThat(Math.hypot((seen.x() - x) * narrowing, seen.y() - y)).isLessThan(0.01);
        assertThat(seen.z()).isCloseTo(hit.get().depth(), within(1e-5 * seen.z()));
        hits++;
      }
    }
    assertThat(hits).isGreaterThan(10);
  }

  /** The corner of a square is put a hundredth of a pixel to each side of a pixel's centre. */
  @ParameterizedTest
  @CsvSource({
    "-0.01, -0.01, 12, 9",
    "0.01, -0.01, 13, 9",
    "-0.01, 0.01, 12, 10",
    "0.01, 0.01, 13, 10"
  })
  void aRenderedCornerIsWithinAHundredthOfAPixelOfOpenCvs(
      double dx, double dy, int firstX, int firstY) {
    String corners =
        String.join(
            ", ",
            world(12 + dx, 9 + dy),
            world(12 + dx, 20.5),
            world(30.5, 20.5),
            world(30.5, 9 + dy));
    Frame frame =
        Examples.frame(
            Examples.parse(
                "{"
                    + CALIBRATED
                    + ", 'objects': [{'material': {'shading': 'unlit'}, 'mesh': {'positions': ["
                    + corners
                    + "], 'indices': [0, 1, 2, 0, 2, 3]}}]}"));
    Image image = frame.render();
    GBuffer surfaces = Picking.surfaces(frame, new PixelRect(0, 0, 40, 30));
    for (int y = 0; y < 30; y++) {
      for (int x = 0; x < 40; x++) {
        boolean inside = x >= firstX && x <= 30 && y >= firstY && y <= 20;
        assertThat(image.pixel(x, y)).as("%d,%d", x, y).isEqualTo(inside ? 0xffffffff : 0xff000000);
        assertThat(surfaces.depth()[40 * y + x]).isCloseTo(inside ? 5 : 0, within(1e-5f));
      }
    }
  }

  @Test
  void aPixelIsDescribedByTheSurfaceAtItsCentre() {
    Scene scene =
        Examples.scene(
            """
            {'image': {'width': 8, 'height': 8},
             'camera': {'type': 'orthographic', 'height': 2, 'eye': [0, 3, 0], 'up': [0, 0, -1]},
             'objects': [{'shape': 'box', 'translate': [9, 0, 0]}, {'name': 'mat', 'shape': 'plane'}]}
            """);
    JsonObject hit = Examples.json(Picker.describePixel(5, 3, Renderer.create().pick(scene, 5, 3)));
    assertThat(hit.get("id").integer()).isEqualTo(2);
    assertThat(hit.get("name").string()).isEqualTo("mat");
    assertThat(hit.get("point").doubles())
        .containsExactly(new double[] {0.375, 0, -0.125}, within(1e-6));
    assertThat(hit.get("normal").doubles()).containsExactly(new double[] {0, 1, 0}, within(1e-6));
    assertThat(hit.get("uv").doubles()).containsExactly(new double[] {0.875, 0.375}, within(1e-6));
    assertThat(hit.get("depth").number()).isCloseTo(3, within(1e-6));
    assertThat(
            Examples.json(Picker.describePixel(0, 0, Renderer.create().pick(scene, 0, 0)))
                .get("id")
                .integer())
        .isZero();
  }

  @Test
  void aProjectionSaysWhetherThePointIsInThePicture() {
    SceneSpec scene = Examples.parse("{" + CALIBRATED + "}");
    JsonObject origin = Examples.json(Picker.describeProjection(scene, Vec3.ZERO));
    assertThat(origin.get("pixel").doubles())
        .containsExactly(
            new double[] {(50 * 0.2 + 4 * 0.4) / 6 + 18.3, 45 * 0.4 / 6 + 16.1}, within(1e-9));
    assertThat(origin.get("inImage").bool()).isTrue();
    assertThat(
            Examples.json(Picker.describeProjection(scene, new Vec3(0, 9, 0)))
                .get("inImage")
                .bool())
        .isFalse();
    assertThat(
            Examples.json(Picker.describeProjection(scene, new Vec3(9, 0, 9)))
                .get("pixel")
                .isNull())
        .isTrue();
  }

  /** Returns the point at depth 5 that K(R·X + t) puts at (u, v). */
  private static String world(double u, double v) {
    double b = (v - 16.1) / 45;
    double x = 5 * (u - 18.3 - 4 * b) / 50 - 0.2;
    double y = 5 * b - 0.4;
    double z = 5 - 6;
    return (0.8 * x - 0.6 * z) + ", " + -y + ", " + (-0.6 * x - 0.8 * z);
  }
}
