package dev.rasterizer.render.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.shape.Shapes;
import dev.rasterizer.render.shadow.ShadowPageCache;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What an engine keeps must spare work, stay bounded, and never change a pixel. */
class EngineTest {
  private static final ModelSpec BALL = ModelSpec.of(Shapes.sphere(12));
  private static final ModelSpec FLOOR = ModelSpec.of(Shapes.plane());
  private static final ImageSpec IMAGE = ImageSpec.DEFAULT.withSize(140, 70);
  private static final Light LAMP = lamp(1);
  private static final Light SUN =
      new Light.Directional(new Vec3(-1, -2, -1), Color.WHITE, 2, Shadow.AUTO);

  private final Engine engine = new Engine(Workers.of(2));

  private static Light lamp(double x) {
    return new Light.Point(new Vec3(x, 3, 1), Color.WHITE, 20, new Shadow(Shadow.Filter.PCF, 128));
  }

  private static List<ObjectSpec> objects(double x) {
    return List.of(
        ObjectSpec.of("ball", BALL, Mat4.translation(new Vec3(x, 0.6, 0))),
        ObjectSpec.of("floor", FLOOR, Mat4.scaling(new Vec3(4, 4, 4))));
  }

  private static SceneSpec scene(List<ObjectSpec> objects, double eyeX, Light... lights) {
    Camera camera = Camera.perspective(new Vec3(eyeX, 4, 6), Vec3.ZERO, 45);
    return new SceneSpec(
        IMAGE, Shot.of(camera), Lighting.of(List.of(lights), Color.BLACK), objects);
  }

  private long pagesDrawnFor(SceneSpec scene) {
    Frame frame = engine.frame(scene);
    long before = frame.shadowPages().pagesDrawn();
    frame.render();
    return frame.shadowPages().pagesDrawn() - before;
  }

  @Test
  void equalObjectsShareAPlacementAndMovedOnesDoNot() {
    Placement first = engine.frame(scene(objects(0), 0, LAMP)).placement;
    assertThat(engine.frame(scene(objects(0), 2, SUN)).placement).isSameAs(first);
    assertThat(engine.frame(scene(objects(1), 0, LAMP)).placement).isNotSameAs(first);
    assertThat(engine.frame(scene(objects(0), 0, LAMP)).placement).isSameAs(first);
  }

  @Test
  void onlyTheLastFewPlacementsAreKept() {
    Placement first = engine.frame(scene(objects(0), 0)).placement;
    for (int x = 1; x <= PlacementCache.MOST_PLACEMENTS; x++) {
      engine.frame(scene(objects(x), 0));
    }
    assertThat(engine.frame(scene(objects(0), 0)).placement).isNotSameAs(first);
  }

  @Test
  void theShadowOfALampThatStaysPutServesTheNextCamera() {
    long first = pagesDrawnFor(scene(objects(0), 0, LAMP));
    assertThat(first).isPositive();
    assertThat(pagesDrawnFor(scene(objects(0), 0.5, LAMP))).isZero();
    assertThat(pagesDrawnFor(scene(objects(0), 0, lamp(1 + 1e-10)))).isEqualTo(first);
  }

  @Test
  void aLightThatMovesLeavesTheOthersPagesAlone() {
    long lampAlone = pagesDrawnFor(scene(objects(0), 0, LAMP));
    assertThat(pagesDrawnFor(scene(objects(0), 0, LAMP, SUN))).isPositive();
    assertThat(pagesDrawnFor(scene(objects(0), 0, lamp(1.001), SUN))).isEqualTo(lampAlone);
  }

  @Test
  void theMemoryOfAMovingLightsPagesIsUsedAgain() {
    Frame first = engine.frame(scene(objects(0), 0, LAMP));
    first.render();
    long held = first.shadowPages().heldBytes();
    for (int step = 1; step < 20; step++) {
      engine.frame(scene(objects(0), 0, lamp(1 + step * 1e-9))).render();
    }
    assertThat(first.shadowPages().heldBytes()).isEqualTo(held).isPositive();
  }

  @Test
  void pagesPastTheBudgetAreDroppedAndDrawnAgainAlike() {
    Light[] lamps = IntStream.range(0, 300).mapToObj(i -> lamp(i / 100.0)).toArray(Light[]::new);
    SceneSpec scene =
        scene(objects(0), 0, lamps).withImage(IMAGE.withTone(ImageSpec.ToneMap.NONE, 0.003));
    Frame roomy = engine.frame(scene);
    ShadowPageCache tight = new ShadowPageCache(1 << 20);
    Image squeezed = new Frame(scene, roomy.placement, tight, Workers.of(2)).render();
    assertThat(squeezed.argb()).isEqualTo(roomy.render().argb());
    assertThat(tight.pagesDrawn()).isGreaterThan(roomy.shadowPages().pagesDrawn());
    assertThat(tight.heldBytes()).isLessThan(roomy.shadowPages().heldBytes() / 2);
  }

  @Property(seed = "12", tries = 4)
  void framesOnSeveralThreadsAreThoseOfAFreshEngine(@ForAll long seed) {
    Random random = new Random(seed);
    List<SceneSpec> scenes = Stream.generate(() -> anyScene(random)).limit(30).toList();
    Engine shared = new Engine(Workers.of(2));
    Workers.of(3)
        .forEach(
            scenes.size(),
            (worker, index) -> {
              Image fresh = new Engine(Workers.SERIAL).frame(scenes.get(index)).render();
              Image reused = shared.frame(scenes.get(index)).render();
              assertThat(Arrays.mismatch(reused.argb(), fresh.argb())).isEqualTo(-1);
            });
  }

  /** Each choice has few values, so that scenes often agree in all but one. */
  private static SceneSpec anyScene(Random random) {
    Shadow shadow =
        new Shadow(
            random.nextBoolean() ? Shadow.Filter.PCF : Shadow.Filter.HARD, 64 * random.nextInt(3));
    Vec3 down = new Vec3(-1, -3, -1);
    List<Light> lights =
        List.of(
            new Light.Directional(down, Color.WHITE, 2, shadow),
            new Light.Point(new Vec3(1, 3, 1), Color.WHITE, 20, shadow),
            new Light.Spot(
                new Vec3(1, 3, 1), down, 10, 30 + 10 * random.nextInt(2), Color.WHITE, 20, shadow));
    Pose pose = new Pose(new Vec3(random.nextInt(2), 4, 6), Vec3.ZERO, Vec3.UP);
    Camera camera =
        random.nextInt(4) == 0
            ? new Camera.Fisheye(pose, 60 + 30 * random.nextInt(2), DepthRange.FITTED)
            : new Camera.Perspective(pose, 30 + 15 * random.nextInt(2), DepthRange.FITTED);
    ImageSpec image =
        IMAGE
            .withSize(100 + 40 * random.nextInt(2), 50)
            .withSamples(random.nextInt(4) == 0 ? 4 : 1)
            .withBackground(random.nextInt(4) == 0 ? Color.WHITE : Color.BLACK)
            .withTone(ImageSpec.ToneMap.NONE, random.nextInt(4) == 0 ? 0.5 : 1);
    EnvironmentSpec sky =
        random.nextInt(4) == 0 ? new EnvironmentSpec(null, 0.3, random.nextInt(90), true) : null;
    Lighting lighting =
        new Lighting(false, List.of(lights.get(random.nextInt(3))), Color.BLACK, sky, null);
    return new SceneSpec(image, Shot.of(camera), lighting, objects(random.nextInt(2)));
  }
}
