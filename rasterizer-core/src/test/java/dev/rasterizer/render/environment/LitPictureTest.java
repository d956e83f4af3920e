package dev.rasterizer.render.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.OcclusionSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.shape.Shapes;
import dev.rasterizer.render.pipeline.Engine;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.Picking;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Environment light and its occlusion, through the whole renderer. */
class LitPictureTest {
  private static final int SIDE = 96;
  private static final HdrImage WHITE = new HdrImage(1, 1, new float[] {1, 1, 1});
  private static final ObjectSpec BALL =
      ObjectSpec.of("ball", ModelSpec.of(Shapes.sphere(48)), Mat4.IDENTITY);
  private static final ObjectSpec FLOOR =
      ObjectSpec.of("floor", ModelSpec.of(Shapes.ground()), Mat4.translation(new Vec3(0, -0.5, 0)));
  private static final Pose POSE = new Pose(new Vec3(0, 1.2, 4), new Vec3(0, -0.2, 0), Vec3.UP);
  private static final Camera PERSPECTIVE = new Camera.Perspective(POSE, 35, DepthRange.FITTED);

  /** The environment is half of white, so that too much light is not hidden by clamping. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.25, 0.5, 0.75, 1})
  void aWhiteSphereVanishesInAUniformEnvironment(double roughness) {
    Lighting furnace =
        new Lighting(false, List.of(), Color.BLACK, new EnvironmentSpec(WHITE, 0.5, 0, true), null);
    for (double metallic : new double[] {0, 0.5, 1}) {
      MaterialSpec white =
          new MaterialSpec.Builder().roughness(roughness).metallic(metallic).build();
      Frame frame = frame(PERSPECTIVE, furnace, BALL.withMaterial(white));
      assertThat(Picking.pick(frame, SIDE / 2, SIDE / 2)).isPresent();
      for (int pixel : frame.render().argb()) {
        assertThat(Srgb.decode(pixel & 0xff)).isCloseTo(0.5f, within(0.005f));
      }
    }
  }

  /** A ball of radius r on a floor hides (r / d)³ of the sky of a point d from its centre. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBallShadesTheFloorByItsFormFactor(boolean parallel) {
    Camera camera = parallel ? new Camera.Orthographic(POSE, 2.6, DepthRange.FITTED) : PERSPECTIVE;
    Frame frame = frame(camera, occluded(3), BALL, FLOOR);
    Image image = frame.render();
    for (Vec3 point :
        List.of(new Vec3(0, -0.5, 0.3), new Vec3(0, -0.5, 0.8), new Vec3(0.6, -0.5, 0.4))) {
      Vec3 at = frame.projection().project(point).orElseThrow();
      double open = Srgb.decode(image.pixel((int) at.x(), (int) at.y()) & 0xff);
      assertThat(open).isCloseTo(1 - Math.pow(0.5 / point.length(), 3), within(0.12));
    }
  }

  @Test
  void aRegionHasTheOcclusionOfTheWholePicture() {
    Frame frame = frame(PERSPECTIVE, occluded(0), BALL, FLOOR);
    Image whole = frame.render();
    Image part = frame(PERSPECTIVE, occluded(0), BALL, FLOOR).render(new PixelRect(37, 59, 21, 9));
    for (int i = 0; i < part.argb().length; i++) {
      assertThat(part.argb()[i]).isEqualTo(whole.pixel(37 + i % 21, 59 + i / 21));
    }
    assertThat(part.pixel(11, 2) & 0xff).isLessThan(250);
  }

  private static Lighting occluded(double radius) {
    return new Lighting(false, List.of(), Color.WHITE, null, new OcclusionSpec(radius, 1));
  }

  private static Frame frame(Camera camera, Lighting lighting, ObjectSpec... objects) {
    ImageSpec image = ImageSpec.DEFAULT.withSize(SIDE, SIDE);
    return new Engine(Workers.SERIAL)
        .frame(new SceneSpec(image, Shot.of(camera), lighting, List.of(objects)));
  }
}
