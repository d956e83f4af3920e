package dev.rasterizer.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Exactly which samples a triangle covers. */
class CoverageTest {
  private static final int WIDTH = 37;
  private static final int HEIGHT = 23;
  private static final int SUBPIXELS = 256;
  private static final MaterialSpec WHITE = Stage.unlit(Color.WHITE);

  /** A place in the image in 1/256 pixel, and how far off it the renderer is given it. */
  record Corner(long x, long y, double offGrid) {
    Vec3 world() {
      return new Vec3(((double) x + offGrid) / SUBPIXELS, -((double) y - offGrid) / SUBPIXELS, 0);
    }
  }

  @Property(tries = 1000, seed = "1")
  void coverageEqualsIntegerEdgeFunctions(
      @ForAll("triangles") List<Corner> corners, @ForAll("sampleCounts") int samples) {
    Pose pose =
        new Pose(
            new Vec3(WIDTH / 2.0, -HEIGHT / 2.0, 10),
            new Vec3(WIDTH / 2.0, -HEIGHT / 2.0, 0),
            Vec3.UP);
    Stage stage =
        new Stage().camera(new Camera.Orthographic(pose, HEIGHT, new DepthRange(1.0, 20.0)));
    stage.add(Solids.triangles(corners.stream().map(Corner::world).toList()), WHITE);

    int[] expected = new int[WIDTH * HEIGHT];
    Arrays.setAll(expected, i -> samplesInside(corners, i % WIDTH, i / WIDTH, samples));

    assertThat(coveredSamples(stage, samples)).isEqualTo(expected);
  }

  /**
   * A strip of slivers runs from behind the eye to past the far plane, and out of both sides. Every
   * third triangle is drawn at a time, so that a sample which two neighbours claim counts twice.
   */
  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void clippedSliversLeaveNoGapAndCoverNothingTwice(
      @ForAll long seed, @ForAll("sampleCounts") int samples) {
    RandomScenes random = new RandomScenes(seed);
    Pose pose =
        new Pose(
            new Vec3(0, 0.6, 0),
            new Vec3(random.between(-1, 1), 0, -2),
            random.vector(1).plus(Vec3.UP.times(1.2)));
    Camera camera =
        new Camera.Perspective(pose, 70, new DepthRange(random.between(0.01, 1.5), 12.0));
    List<Vec3> zigzag = new ArrayList<>();
    for (double x = -40; x < 40; x += Math.abs(x) < 2 ? random.between(0.02, 0.1) : 2) {
      zigzag.add(new Vec3(x, 0, zigzag.size() % 2 == 0 ? 15 : -30));
    }

    int[] counts = new int[WIDTH * HEIGHT];
    for (int first = 0; first < 3; first++) {
      List<Vec3> corners = new ArrayList<>();
      for (int i = first; i + 3 <= zigzag.size(); i += 3) {
        corners.addAll(zigzag.subList(i, i + 3));
      }
      int[] part =
          coveredSamples(new Stage().camera(camera).add(Solids.triangles(corners), WHITE), samples);
      Arrays.setAll(counts, i -> counts[i] + part[i]);
    }

    RayCaster floor =
        new RayCaster(new Stage().size(WIDTH, HEIGHT, 1).camera(camera).floor(200).scene());
    for (int i = 0; i < counts.length; i++) {
      int corners = cornersOnSomething(floor, i % WIDTH, i / WIDTH);
      assertThat(counts[i])
          .as("pixel %d", i)
          .isBetween(corners == 4 ? samples : 0, corners == 0 ? 0 : samples);
    }
  }

  /** Blending would show a doubled sample as a higher alpha, and a gap as a lower one. */
  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void aBlendedFanOfSliversIsEven(@ForAll long seed, @ForAll("sampleCounts") int samples) {
    RandomScenes random = new RandomScenes(seed);
    Vec3 hub = seed % 2 == 0 ? Vec3.ZERO : random.vector(0.5);
    double reach = Math.pow(10, random.between(1, 4.5));
    List<Vec3> corners = new ArrayList<>();
    for (double angle = 0, next; angle < 360; angle = next) {
      next = angle > 355 ? 360 : angle + random.between(0.05, 3);
      corners.addAll(List.of(hub, spoke(angle, reach), spoke(next, reach)));
    }
    Stage stage =
        new Stage()
            .size(WIDTH, HEIGHT, samples)
            .transparent()
            .look(new Vec3(0, 1, 5), Vec3.ZERO, 45);

    Image image =
        Agreement.render(
            stage.add(Solids.triangles(corners), Stage.unlit(new Color(1, 1, 1, 0.4))));

    assertThat(image.argb()).containsOnly(0x66ffffff);
  }

  @Provide
  Arbitrary<Integer> sampleCounts() {
    return Arbitraries.of(1, 2, 4, 8, 16);
  }

  @Provide
  Arbitrary<List<Corner>> triangles() {
    Arbitrary<Long> onPixelCentres =
        Arbitraries.longs().between(-2, 12).map(pixel -> pixel * SUBPIXELS + 128);
    Arbitrary<Long> onSampleLines =
        Arbitraries.longs().between(0, 48).map(sixteenth -> sixteenth * 16);
    Arbitrary<Long> tiny = Arbitraries.longs().between(1000, 1500);
    Arbitrary<Long> anywhere = Arbitraries.longs().between(-3 * SUBPIXELS, 40 * SUBPIXELS);
    Arbitrary<Long> wellOutside = Arbitraries.longs().between(-300 * SUBPIXELS, 300 * SUBPIXELS);
    return Arbitraries.of(List.of(onPixelCentres, onSampleLines, tiny, anywhere, wellOutside))
        .flatMap(
            places ->
                Combinators.combine(places, places, Arbitraries.of(0.0, 0.0, 0.4, -0.4))
                    .as(Corner::new)
                    .list()
                    .ofSize(3));
  }

  private static Vec3 spoke(double degrees, double length) {
    return Mat4.rotation(new Vec3(0, 0, degrees)).point(new Vec3(length, 0, 0));
  }

  /** Counts the hits at the corners of a pixel grown by a twentieth on each side. */
  private static int cornersOnSomething(RayCaster caster, int x, int y) {
    int hits = 0;
    for (int corner = 0; corner < 4; corner++) {
      hits +=
          caster.nearest(x - 0.05 + 1.1 * (corner & 1), y - 0.05 + 1.1 * (corner >> 1)).isPresent()
              ? 1
              : 0;
    }
    return hits;
  }

  private static int[] coveredSamples(Stage stage, int samples) {
    Image image = Agreement.render(stage.size(WIDTH, HEIGHT, samples).transparent());
    return Arrays.stream(image.argb())
        .map(argb -> Math.round((argb >>> 24) * samples / 255f))
        .toArray();
  }

  private static int samplesInside(List<Corner> corners, long x, long y, int samples) {
    boolean clockwise = side(corners.get(0), corners.get(1), corners.get(2)) > 0;
    Corner a = corners.get(0);
    Corner b = corners.get(clockwise ? 1 : 2);
    Corner c = corners.get(clockwise ? 2 : 1);
    int inside = 0;
    for (int[] offset : SamplePattern.of(samples)) {
      Corner sample =
          new Corner(
              x * SUBPIXELS + 128 + 16L * offset[0], y * SUBPIXELS + 128 + 16L * offset[1], 0);
      inside += owns(a, b, sample) && owns(b, c, sample) && owns(c, a, sample) ? 1 : 0;
    }
    return inside;
  }

  /** Going clockwise on the screen, left edges run upwards and top edges to the right. */
  private static boolean owns(Corner from, Corner to, Corner sample) {
    boolean topOrLeft = to.y < from.y || (to.y == from.y && to.x > from.x);
    long side = side(from, to, sample);
    return side > 0 || (side == 0 && topOrLeft);
  }

  private static long side(Corner from, Corner to, Corner point) {
    return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
  }
}
