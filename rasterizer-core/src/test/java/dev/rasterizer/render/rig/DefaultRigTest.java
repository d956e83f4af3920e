package dev.rasterizer.render.rig;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.render.environment.EnvironmentLight;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.View;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultRigTest {
  @Test
  void lightingThatDoesNotAskForTheRigIsLeftAlone() {
    Lighting dark = Lighting.of(List.of(), Color.BLACK);
    assertThat(DefaultRig.resolve(dark, camera(0, 0))).isSameAs(dark);
  }

  @Test
  void theScenesOwnLightsComeFirstAndItsEnvironmentIsKept() {
    Light lamp = new Light.Point(Vec3.UP, Color.WHITE, 2, Shadow.NONE);
    EnvironmentSpec own = new EnvironmentSpec(new HdrImage(1, 1, new float[3]), 0.5, 10, true);
    Lighting lighting =
        DefaultRig.resolve(
            new Lighting(true, List.of(lamp), Color.BLACK, own, null), camera(40, 0));
    assertThat(lighting.defaultRig()).isFalse();
    assertThat(lighting.lights()).hasSize(2).startsWith(lamp);
    assertThat(lighting.environment()).isEqualTo(own);
  }

  @Test
  void aStudioThatTheSceneNamesTurnsWithTheCameraToo() {
    EnvironmentSpec own = new EnvironmentSpec(null, 0.5, 10, true);
    Lighting lighting =
        DefaultRig.resolve(new Lighting(true, List.of(), Color.BLACK, own, null), camera(40, 0));
    assertThat(lighting.environment().rotation()).isBetween(49.999, 50.001);
    assertThat(lighting.environment().intensity()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-90, -45, 0, 20, 60, 90})
  void aWhiteSurfaceFacingTheCameraIsBrightButNotBurntOut(double elevation) {
    assertThat(white(camera(0, elevation), new Vec3(0, 0, 1))).isBetween(0.4, 1.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-90, 20, 90})
  void theLightTurnsWithTheCamera(double elevation) {
    Vec3 slanted = new Vec3(0.6, 0, 0.8);
    double ahead = white(camera(0, elevation), slanted);
    for (double azimuth : new double[] {70, 180, -100}) {
      assertThat(white(camera(azimuth, elevation), slanted)).isBetween(ahead - 1e-4, ahead + 1e-4);
    }
  }

  private static Projection camera(double azimuth, double elevation) {
    Mat4 worldFromCamera = Mat4.rotation(new Vec3(-elevation, azimuth, 0));
    Vec3 forward = worldFromCamera.direction(new Vec3(0, 0, -1));
    return new Projection.Linear(
        new View(Mat4.IDENTITY), Vec3.ZERO, forward, worldFromCamera.direction(Vec3.UP));
  }

  /** Returns what a white matte surface reflects, given its normal in the camera's axes. */
  private static double white(Projection camera, Vec3 cameraNormal) {
    Vec3 right = camera.forward().cross(camera.up());
    Vec3 n = right.times(cameraNormal.x()).minus(camera.forward().times(cameraNormal.z()));
    Lighting lighting = DefaultRig.resolve(Lighting.DEFAULT, camera);
    float[][] rgb = new float[3][1];
    EnvironmentLight.of(lighting.environment(), Workers.SERIAL)
        .newSampler()
        .irradiance(1, new float[][] {{(float) n.x()}, {(float) n.y()}, {(float) n.z()}}, rgb);
    Light.Directional key = (Light.Directional) lighting.lights().get(0);
    return rgb[0][0] + Math.max(0, -key.direction().unit().dot(n)) * key.intensity() / Math.PI;
  }
}
