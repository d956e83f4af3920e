package dev.rasterizer.render.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.render.lanes.Lanes;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentLightTest {
  private static final Vec3 SUN = new Vec3(0.5, 0.6, 0.3).unit();
  private static final HdrImage WHITE = Probe.paint(1, 1, direction -> 1);

  /** A dim sky and a sun about two degrees across. The width is no power of two on purpose. */
  private static final HdrImage SUNNY =
      Probe.paint(300, 150, d -> 0.3 + 0.2 * d.y() + (d.dot(SUN) > 0.9998 ? 3000 : 0));

  private static final Panorama SHARP = new Panorama(SUNNY.width(), SUNNY.height(), SUNNY.rgb());
  private static final Panorama[] LEVELS = GgxPrefilter.levels(SHARP, Workers.SERIAL);
  private static final HdrImage STUDIO = Probe.paint(192, 96, new Probe(null, 1, 0)::background);

  @Test
  void aWhiteSurfaceOfAnyKindVanishesInAWhiteEnvironment() {
    Probe probe = new Probe(WHITE, 1, 0);
    for (int i = 0; i < 2000; i++) {
      Vec3 toEye = Probe.spread(i, 2000);
      double reflected = probe.reflect(SUN, toEye, i % 11 / 10.0, i % 5 / 4.0, 1);
      assertThat(reflected).isCloseTo(1, within(1e-3));
      assertThat(probe.irradiance(toEye)).isCloseTo(1, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7, 1})
  void aDarkSurfaceReflectsTheIntegralOfTheSpecularBrdf(double roughness) {
    Probe probe = new Probe(WHITE, 1, 0);
    Integrals exact = new Integrals(Probe.paint(400, 200, direction -> 1));
    for (double cosine : new double[] {0.2, 0.5, 0.8, 1}) {
      Vec3 toEye = new Vec3(Math.sqrt(1 - cosine * cosine), cosine, 0);
      assertThat(probe.reflect(Vec3.UP, toEye, roughness, 0, 0))
          .isCloseTo(exact.specular(Vec3.UP, toEye, roughness, 0.04), within(0.025));
      assertThat(probe.reflect(Vec3.UP, toEye, roughness, 1, 0.2))
          .isCloseTo(exact.specular(Vec3.UP, toEye, roughness, 0.2), within(0.03));
    }
  }

  @Test
  void irradianceIsTheCosineWeightedIntegral() {
    assertThat(error(new Probe(SUNNY, 1, 0)::irradiance, new Integrals(SUNNY)::irradiance))
        .isLessThan(0.02);
    assertThat(error(new Probe(null, 1, 0)::irradiance, new Integrals(STUDIO)::irradiance))
        .isLessThan(0.04);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.3, 0.4, 0.5, 0.7, 1})
  void roughMetalShowsTheIntegralOverItsLobe(double roughness) {
    assertThat(lobeError(sunnySky(), SUNNY, roughness)).isLessThan(0.1);
    assertThat(lobeError(new Studio(), STUDIO, roughness)).isLessThan(0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.25, 0.4, 0.6})
  void aSunsHighlightFadesSteadilyWithNoFireflies(double roughness) {
    Sky sky = sunnySky();
    Vec3 aside = SUN.cross(Vec3.UP).unit().minus(Vec3.UP.times(0.3));
    double previous = Double.POSITIVE_INFINITY;
    for (double away = 0.05; away < 2; away += 0.004) {
      double value = blurred(sky, SUN.plus(aside.times(away)).unit(), roughness);
      assertThat(value).isLessThanOrEqualTo(previous * 1.001);
      previous = value;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.6, 1})
  void thereIsNoSeamBehindOrAtThePoles(double roughness) {
    Sky sky = sunnySky();
    for (Vec3 place : new Vec3[] {new Vec3(0, 0, 1), Vec3.UP, new Vec3(0, -1, 0)}) {
      Vec3 step = new Vec3(1e-4, 0, 0);
      assertThat(blurred(sky, place.plus(step), roughness))
          .isCloseTo(blurred(sky, place.minus(step), roughness), withinPercentage(0.2));
    }
  }

  @Test
  void theBackgroundAndAMirrorShowThePicturesOwnTexels() {
    HdrImage noise = Probe.paint(50, 20, d -> 1.5 + Math.sin(70 * d.x() + 90 * d.y() + 40 * d.z()));
    Probe probe = new Probe(noise, 2, 0);
    for (int texel = 0; texel < 50 * 20; texel++) {
      int row = texel / 50;
      Vec3 direction = Probe.direction((texel % 50 + 0.5) / 50, (row + 0.5) / 20);
      double expected = 2 * noise.rgb()[3 * texel];
      Vec3 normal = direction.plus(SUN).unit();
      assertThat(probe.background(direction)).isCloseTo(expected, within(2e-3));
      assertThat(probe.reflect(normal, SUN, 0, 1, 1)).isCloseTo(expected, within(2e-3));
    }
  }

  @Test
  void aRotationTurnsTheEnvironmentCounterClockwiseSeenFromAbove() {
    Vec3 turnedSun = new Vec3(SUN.z(), SUN.y(), -SUN.x());
    assertThat(new Probe(SUNNY, 1, 90).background(turnedSun)).isGreaterThan(1000);
    assertThat(new Probe(null, 1, 90).irradiance(turnedSun))
        .isCloseTo(new Probe(null, 1, 0).irradiance(SUN), within(1e-5));
  }

  @Test
  void theLevelsDoNotDependOnTheNumberOfThreads() {
    Panorama[] threaded = GgxPrefilter.levels(SHARP, Workers.of(3));
    for (int level = 0; level < threaded.length; level++) {
      assertThat(threaded[level].rgb()).isEqualTo(LEVELS[level].rgb());
    }
  }

  @Test
  void aFragmentGetsTheSameLightInAnyBatch() {
    int count = Lanes.CAPACITY;
    float[][] normals = new float[3][count];
    float[] ramp = new float[count];
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < 3; axis++) {
        normals[axis][i] = Probe.lanes(Probe.spread(i, count))[axis][0];
      }
      ramp[i] = (float) i / count;
    }
    for (HdrImage map : new HdrImage[] {null, SUNNY}) {
      float[][] out = new float[3][count];
      EnvironmentLight.of(new EnvironmentSpec(map, 1, 20, false), Workers.SERIAL)
          .newSampler()
          .reflect(count, normals, normals, ramp, ramp, new float[][] {ramp, ramp, ramp}, out);
      Probe alone = new Probe(map, 1, 20);
      for (int i = 0; i < count; i++) {
        Vec3 normal = Probe.spread(i, count);
        assertThat(alone.reflect(normal, normal, ramp[i], ramp[i], ramp[i])).isEqualTo(out[0][i]);
      }
    }
  }

  @Test
  void anAlphaChannelAfterTheColoursIsLeftAlone() {
    float[][] rgba = {{0}, {0}, {0}, {0.5f}};
    sunnySky().irradiance(1, Probe.lanes(SUN), rgba);
    assertThat(rgba[3]).containsExactly(0.5f);
  }

  @Test
  void aBrokenFragmentDoesNotStopTheNext() {
    Probe probe = new Probe(WHITE, 1, 0);
    for (double bad : new double[] {0, Double.NaN, Double.POSITIVE_INFINITY, -1e30}) {
      probe.reflect(new Vec3(bad, bad, bad), new Vec3(bad, 0, 1), bad, bad, bad);
      assertThat(probe.reflect(SUN, SUN, 0.5, 0.5, 1)).isCloseTo(1, within(1e-3));
    }
  }

  private static Sky sunnySky() {
    return new PanoramaSky(SHARP, LEVELS);
  }

  private static double blurred(Sky sky, Vec3 direction, double roughness) {
    float[][] out = new float[3][1];
    sky.blurred(1, Probe.lanes(direction), Probe.lane(roughness), out);
    return out[0][0];
  }

  private static double lobeError(Sky sky, HdrImage map, double roughness) {
    Integrals exact = new Integrals(map);
    return error(axis -> blurred(sky, axis, roughness), axis -> exact.lobeMean(axis, roughness));
  }

  /** Returns the mean relative error over the sphere. */
  private static double error(ToDoubleFunction<Vec3> actual, ToDoubleFunction<Vec3> expected) {
    int count = 60;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      Vec3 direction = Probe.spread(i, count);
      sum += Math.abs(actual.applyAsDouble(direction) / expected.applyAsDouble(direction) - 1);
    }
    return sum / count;
  }
}
