package dev.rasterizer.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ray caster is itself held to answers worked out by hand. */
class RayCasterTest {
  private static final Camera FROM_ABOVE =
      new Camera.Orthographic(
          new Pose(new Vec3(0, 5, 0), Vec3.ZERO, new Vec3(0, 0, -1)), 8, DepthRange.FITTED);

  @Test
  void aSunAtFortyFiveDegreesCastsAShadowAsLongAsItsCasterIsHigh() {
    Light sun = new Light.Directional(new Vec3(1, -1, 0), Color.WHITE, Math.PI, Shadow.AUTO);
    Stage stage = new Stage().size(8, 8, 1).camera(FROM_ABOVE).light(sun).floor(8);
    stage.add(Solids.BOX, Stage.MATTE, Stage.place(1, new Vec3(0, 1, 0)));

    Image image = new RayCaster(stage.scene()).render();

    // Red is 0.7 × 0.06 in shadow, which is level 58, and 0.7 × (0.06 + √½) in the sun, or 194.
    assertThat(IntStream.range(0, 8).map(x -> (image.pixel(x, 4) >> 16) & 255))
        .containsExactly(194, 194, 194, 194, 194, 58, 58, 194);
  }

  @Test
  void attributesAreWeightedByTheirCorners() {
    RayCaster caster = new RayCaster(new Stage().size(8, 8, 1).camera(FROM_ABOVE).floor(8).scene());

    Crossing hit = caster.nearest(6, 7).orElseThrow();

    assertThat(hit.point()).isEqualTo(new Vec3(2, 0, 3));
    assertThat(hit.depth()).isEqualTo(5);
    assertThat(hit.interpolated(Attribute.UV0)).containsExactly(1.25, 1.625);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void solidsShowTheirOutsidesAlsoWhenMirrored(double mirror) {
    for (Mesh solid : List.of(Solids.BOX, Solids.SPHERE)) {
      Stage stage = new Stage().size(8, 8, 1).camera(FROM_ABOVE);
      stage.add(solid, Stage.MATTE, Mat4.scaling(new Vec3(mirror, 1, 1)));

      Crossing hit = new RayCaster(stage.scene()).nearest(4.01, 4.02).orElseThrow();

      assertThat(hit.depth()).isCloseTo(4, within(0.01));
      assertThat(hit.normal().y()).isCloseTo(1, within(0.01));
    }
  }
}
