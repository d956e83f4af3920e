package dev.rasterizer.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.Picking;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Triangles that clipping and set-up are apt to get wrong. */
class AwkwardTrianglesTest {
  private static final int WIDTH = 48;
  private static final int HEIGHT = 36;
  private static final Pose AHEAD = new Pose(Vec3.ZERO, new Vec3(0, 0, -1), Vec3.UP);
  private static final Vec3 IN_VIEW = new Vec3(0, 0, -5);
  private static final Vec3 LAMP = new Vec3(0, 3, 0);
  private static final MaterialSpec WHITE = Stage.unlit(Color.WHITE);

  /** How a triangle stands to a point. Its corners are multiples of 1/64, so each is exact. */
  enum Contact {
    EDGE_ON,
    CORNER_ON_IT,
    EDGE_THROUGH_IT,
    CONTAINING_IT;

    Mesh triangle(Vec3 point, RandomScenes random) {
      Vec3 a = exact(random.vector(2));
      Vec3 b = exact(random.vector(2));
      Vec3 third =
          switch (this) {
            case EDGE_ON -> a.plus(b);
            case CORNER_ON_IT -> Vec3.ZERO;
            case EDGE_THROUGH_IT -> a.times(-1);
            case CONTAINING_IT -> a.plus(b).times(-1);
          };
      return Solids.triangles(point.plus(a), point.plus(b), point.plus(third));
    }

    private static Vec3 exact(Vec3 v) {
      return new Vec3(
          Math.rint(64 * v.x()) / 64, Math.rint(64 * v.y()) / 64, Math.rint(64 * v.z()) / 64);
    }
  }

  /** The 27 regions are the view volume and those past each of its faces, edges and corners. */
  @Property(tries = 27 * 3 * 2 * 2, seed = "4")
  void verticesThirtyThousandUnitsOutsideAreClippedInPlace(
      @ForAll @IntRange(max = 26) int region,
      @ForAll @IntRange(min = 1, max = 3) int farCorners,
      @ForAll boolean parallel,
      @ForAll boolean fitted) {
    RandomScenes random = new RandomScenes(region * 4L + farCorners);
    Vec3 outwards =
        new Vec3(region % 3 - 1, Math.floorDiv(region, 3) % 3 - 1, Math.floorDiv(region, 9) - 1);
    Vec3 far = outwards.times(30_000).plus(random.vector(2));
    Vec3 across = random.vector(farCorners == 1 ? 2 : 30_000);
    Vec3 near = IN_VIEW.plus(random.vector(1));
    Vec3 third = farCorners == 3 ? far.plus(across).times(-1) : random.vector(2);
    Mesh mesh = Solids.triangles(near.plus(far), near.plus(across), near.plus(third));
    DepthRange range = new DepthRange(0.5, fitted ? null : Double.valueOf(50));
    Camera camera =
        parallel
            ? new Camera.Orthographic(AHEAD, 6, range)
            : new Camera.Perspective(AHEAD, 60, range);

    assertSameOutline(new Stage().size(WIDTH, HEIGHT, 1).camera(camera).add(mesh, WHITE).scene());
  }

  @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
  void aTriangleInAPlaneThroughTheEyeHidesNothing(
      @ForAll Contact contact, @ForAll long seed, @ForAll boolean fitted) {
    Camera camera =
        new Camera.Perspective(AHEAD, 90, fitted ? DepthRange.FITTED : new DepthRange(0.01, 100.0));
    Stage stage = new Stage().size(WIDTH, HEIGHT, 1).camera(camera);
    stage.add(Solids.BOX, Stage.unlit(Color.linear(1, 0, 0)), Stage.place(2, IN_VIEW));
    Image without = Agreement.render(stage);

    Mesh mesh = contact.triangle(Vec3.ZERO, new RandomScenes(seed));
    SceneSpec scene = stage.add(mesh, WHITE).scene();

    Frame frame = Agreement.frame(scene);

    // Snapping may leave the triangle 1/256 pixel wide, and samples may happen to lie there.
    Vec3 normal = mesh.position(0).cross(mesh.position(1)).unit();
    int[] with = frame.render().argb();
    float[] depth = Picking.surfaces(frame, scene.image().whole()).depth();
    for (int i = 0; i < with.length; i++) {
      if (with[i] != without.argb()[i]) {
        Vec3 inPixels =
            new Vec3(
                i % WIDTH + 0.5 - WIDTH / 2.0,
                HEIGHT / 2.0 - Math.floorDiv(i, WIDTH) - 0.5,
                -HEIGHT / 2.0);
        assertThat(inPixels.dot(normal)).as("pixels from the plane").isCloseTo(0, within(0.01));
        assertThat(depth[i]).as("depth").isStrictlyBetween(0f, 4f);
      }
    }
  }

  @Property(tries = 40, seed = "6", shrinking = ShrinkingMode.OFF)
  void aTriangleInAPlaneThroughTheLightShadowsAtMostALine(
      @ForAll Contact contact, @ForAll long seed, @ForAll boolean spot) {
    Light light =
        spot
            ? new Light.Spot(LAMP, new Vec3(0, -1, 0), 50, 70, Color.WHITE, 25, Shadow.AUTO)
            : new Light.Point(LAMP, Color.WHITE, 25, Shadow.AUTO);
    Stage stage =
        new Stage()
            .size(WIDTH, HEIGHT, 1)
            .look(new Vec3(0, 2, 4), new Vec3(0, -2, 0), 40)
            .light(light);
    stage.add(Solids.SQUARE, Stage.MATTE, Stage.place(20, new Vec3(0, -2, 0)));
    Image without = Agreement.render(stage);
    MaterialSpec sheet = Stage.MATTE.toBuilder().doubleSided(true).build();

    SceneSpec scene = stage.add(contact.triangle(LAMP, new RandomScenes(seed)), sheet).scene();

    Frame frame = Agreement.frame(scene);
    int[] ids = Picking.surfaces(frame, scene.image().whole()).ids();
    int[] with = frame.render().argb();
    assertThat(
            IntStream.range(0, ids.length)
                .filter(i -> ids[i] == 1 && with[i] != without.argb()[i])
                .count())
        .isLessThanOrEqualTo(WIDTH / 4);
  }

  @Property(tries = 80, seed = "7")
  void trianglesWithNoAreaOrNoPlaceChangeNothing(
      @ForAll("brokenCoordinates") double broken,
      @ForAll @IntRange(max = 8) int where,
      @ForAll boolean framed) {
    double[] c = {-1, 0.5, 0, 1, 0.5, 0, 0, 1, 1};
    c[where] = broken;
    Vec3 a = new Vec3(-1, 0.5, 0);
    Vec3 b = new Vec3(1, 0.5, 0);
    List<Vec3> sound = List.of(a, b, new Vec3(0, 1, 1), a, new Vec3(0, 2, 0), b);
    List<Vec3> all =
        new ArrayList<>(
            List.of(
                new Vec3(c[0], c[1], c[2]),
                new Vec3(c[3], c[4], c[5]),
                new Vec3(c[6], c[7], c[8])));
    all.addAll(List.of(a, a, a, a, b, b, a, new Vec3(0, 0.5, 0), b));
    all.addAll(sound);

    assertThat(differing(litOverAFloor(all, framed), litOverAFloor(sound, framed))).isZero();
  }

  @Provide
  Arbitrary<Double> brokenCoordinates() {
    return Arbitraries.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  }

  private static Image litOverAFloor(List<Vec3> corners, boolean framed) {
    Stage stage =
        new Stage().size(WIDTH, HEIGHT, 4).floor(8).add(Solids.triangles(corners), Stage.MATTE);
    stage.light(new Light.Point(LAMP, Color.WHITE, 10, Shadow.AUTO));
    stage.light(new Light.Directional(new Vec3(1, -2, -1), Color.WHITE, 1, Shadow.AUTO));
    return Agreement.frame(framed ? stage.scene().withShot(Shot.FRAMED) : stage.scene()).render();
  }

  private static long differing(Image one, Image other) {
    return IntStream.range(0, one.argb().length)
        .filter(i -> one.argb()[i] != other.argb()[i])
        .count();
  }

  /** A pixel may differ only if the true outline passes within 1/50 pixel of its centre. */
  private static void assertSameOutline(SceneSpec scene) {
    int[] ids = Picking.surfaces(Agreement.frame(scene), scene.image().whole()).ids();
    RayCaster caster = new RayCaster(scene);
    for (int i = 0; i < ids.length; i++) {
      boolean explained = false;
      for (int probe = 0; probe < 9 && !explained; probe++) {
        double x = i % WIDTH + 0.48 + 0.02 * (probe % 3);
        double y = Math.floorDiv(i, WIDTH) + 0.48 + 0.02 * Math.floorDiv(probe, 3);
        explained = caster.nearest(x, y).isPresent() == (ids[i] == 1);
      }
      assertThat(explained).as("id %d at pixel %d", ids[i], i).isTrue();
    }
  }
}
