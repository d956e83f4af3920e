package dev.rasterizer.reference;

import static dev.rasterizer.reference.Agreement.percentOff;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShadowAgreementTest {
  private static final Vec3 LAMP = new Vec3(-4, 5, -2);

  @Test
  void anAreaLightHasTheRayCastPenumbra() {
    RandomScenes random = new RandomScenes(60);
    Stage stage = random.stage().light(random.light("area", Shadow.AUTO));

    assertThat(percentOff("area light", stage.scene(), 6)).isLessThanOrEqualTo(1.5);
  }

  @Test
  void aSunTenDegreesUpCastsLongCleanShadows() {
    Vec3 direction = Mat4.rotation(new Vec3(10, 70, 0)).direction(new Vec3(0, 0, 1));
    Stage stage =
        new RandomScenes(61)
            .stage()
            .light(new Light.Directional(direction, Color.WHITE, 4, Shadow.AUTO));

    assertThat(percentOff("low sun", stage.scene(), 6)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource({"directional, 1", "directional, 1000", "directional, 0.001", "point, 1", "spot, 1"})
  void aSmallObjectOnAVastFloorKeepsItsShadow(String type, double scale) {
    Stage stage =
        new Stage()
            .look(new Vec3(2, 1.4, 3).times(scale), new Vec3(0, 0.4, 0).times(scale), 45)
            .floor(1400 * scale)
            .add(Solids.BOX, Stage.MATTE, Stage.place(0.5 * scale, new Vec3(0, 0.5 * scale, 0)))
            .light(light(type, LAMP.times(scale), Shadow.AUTO));

    assertThat(percentOff("vast floor, " + type + ", scale " + scale, stage.scene(), 6))
        .isLessThanOrEqualTo(1.5);
  }

  @Test
  void aSunsShadowIsSeenThroughAVeryLongLens() {
    Stage stage =
        new Stage()
            .look(new Vec3(30_000, 30_000, 40_000), Vec3.ZERO, 0.004)
            .floor(8)
            .add(Solids.BOX, Stage.MATTE, Stage.place(0.7, new Vec3(0, 0.7, 0)))
            .light(light("directional", LAMP, Shadow.AUTO));

    assertThat(percentOff("long lens", stage.scene(), 6)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"directional", "point", "spot"})
  void scalingTheWholeSceneChangesNothing(String type) {
    Image expected = new RayCaster(scaled(type, 1)).render();
    for (double scale : new double[] {1, 1000, 0.001}) {
      Image actual = Agreement.frame(scaled(type, scale)).render();

      assertThat(percentOff(type + ", scale " + scale, actual, expected, 6))
          .isLessThanOrEqualTo(1.5);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "directional, 80, 0",
    "directional, 30, 0",
    "directional, 3, 0",
    "directional, 10, 256",
    "point, 45, 0",
    "point, 4, 0",
    "point, 10, 256",
    "spot, 45, 0",
    "spot, 4, 0",
    "spot, 10, 256"
  })
  void aBareFloorHasNoAcne(String type, double elevation, int mapSize) {
    Vec3 lamp = Mat4.rotation(new Vec3(-elevation, 200, 0)).point(new Vec3(0, 0, 4));
    Function<Shadow, Stage> floor =
        shadow -> new Stage().size(161, 121, 1).floor(30).light(light(type, lamp, shadow));

    assertSameWithoutShadows(type + " at " + elevation + " degrees", floor, mapSize);
  }

  @Test
  void aLampInAnEmptyRoomLeavesNoCubeSeams() {
    MaterialSpec walls = Stage.MATTE.toBuilder().doubleSided(true).build();
    Function<Shadow, Stage> room =
        shadow ->
            new Stage()
                .camera(
                    new Camera.Equirectangular(
                        new Pose(new Vec3(1, 0.5, 1), Vec3.ZERO, Vec3.UP), DepthRange.FITTED))
                .add(
                    Solids.BOX,
                    walls,
                    Stage.place(new Vec3(4, 3, 5), new Vec3(10, 25, 5), Vec3.ZERO))
                .light(new Light.Point(new Vec3(0.2, -0.3, 0.1), Color.WHITE, 30, shadow));

    assertSameWithoutShadows("empty room", room, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 64})
  void noLightLeaksFromAClosedBoxAlongTheCubeSeams(int mapSize) {
    Vec3 lamp = new Vec3(0, 2, 0);
    Stage stage = new Stage().floor(30).add(Solids.BOX, Stage.MATTE, Stage.place(0.3, lamp));
    Image unlit = Agreement.render(stage);

    stage.light(new Light.Point(lamp, Color.WHITE, 100, new Shadow(Shadow.Filter.PCF, mapSize)));

    assertThat(percentOff("boxed lamp, size " + mapSize, Agreement.render(stage), unlit, 0))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"directional", "point", "spot"})
  void theShadowOfAThinWallStartsAtItsFoot(String type) {
    MaterialSpec sheet = Stage.MATTE.toBuilder().doubleSided(true).build();
    SceneSpec scene =
        new Stage()
            .floor(30)
            .add(
                Solids.SQUARE,
                sheet,
                Stage.place(new Vec3(2, 1, 1), new Vec3(90, 0, 0), new Vec3(0, 1, 0)))
            .light(light(type, new Vec3(0.3, 5, -6), Shadow.AUTO))
            .scene();
    RayCaster caster = new RayCaster(scene);
    Image expected = caster.render();
    Image actual = Agreement.frame(scene).render();

    // A pixel spans 0.06 units of floor here, so this strip starts one pixel from the wall.
    Predicate<Vec3> atTheFoot =
        p -> p.y() < 1e-6 && Math.abs(p.x()) < 1.8 && p.z() > 0.06 && p.z() < 0.3;
    int[] errors =
        IntStream.range(0, 322 * 242)
            .filter(
                i ->
                    caster
                        .nearest(i % 322 + 0.5, Math.floorDiv(i, 322) + 0.5)
                        .map(Crossing::point)
                        .filter(atTheFoot)
                        .isPresent())
            .map(i -> Agreement.levelsApart(actual.argb()[i], expected.argb()[i]))
            .toArray();

    assertThat(errors).hasSizeGreaterThan(200);
    assertThat(Arrays.stream(errors).max().orElseThrow()).isLessThanOrEqualTo(3);
  }

  @Test
  void objectsMayDeclineToCastOrToReceive() {
    ModelSpec box = ModelSpec.of(Solids.BOX);
    Stage stage =
        new Stage()
            .floor(12)
            .add(
                new ObjectSpec(
                    "ghost", box, null, Stage.place(0.8, new Vec3(1, 1, 2)), false, true))
            .add(
                new ObjectSpec(
                    "stand", box, null, Stage.place(1, new Vec3(0.5, 0, -1)), true, false))
            .add(Solids.BOX, Stage.MATTE, Stage.place(0.8, new Vec3(-1.5, 2.5, -2)))
            .light(light("directional", LAMP, Shadow.AUTO));

    assertThat(percentOff("cast and receive", stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"directional", "point", "spot"})
  void aCasterOutOfViewAndFacingAwayStillCasts(String type) {
    Vec3 lamp = new Vec3(6, 20, 14);
    Mat4 facingDown = Stage.place(new Vec3(0.5, 1, 0.5), new Vec3(180, 20, 0), lamp.times(0.7));
    Stage stage =
        new Stage()
            .floor(12)
            .add(Solids.SQUARE, Stage.MATTE, facingDown)
            .light(light(type, lamp, Shadow.AUTO));

    assertThat(percentOff("unseen caster, " + type, stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  private static void assertSameWithoutShadows(
      String name, Function<Shadow, Stage> stage, int mapSize) {
    Image shadowed = Agreement.render(stage.apply(new Shadow(Shadow.Filter.PCF, mapSize)));
    Image plain = Agreement.render(stage.apply(Shadow.NONE));

    assertThat(percentOff(name + ", size " + mapSize, shadowed, plain, 3)).isZero();
  }

  private static SceneSpec scaled(String type, double scale) {
    Stage stage =
        new Stage()
            .look(Stage.POSE.eye().times(scale), Vec3.ZERO, 45)
            .light(light(type, LAMP.times(scale), Shadow.AUTO));
    for (ObjectSpec object : new RandomScenes(62).stage().scene().objects()) {
      Mat4 enlarged = Stage.place(scale, Vec3.ZERO).times(object.worldFromObject());
      stage.add(
          ObjectSpec.of(object.name(), object.model(), enlarged).withMaterial(object.material()));
    }
    return stage.scene();
  }

  /** Returns a light that is aimed at the origin, and equally bright there from any distance. */
  private static Light light(String type, Vec3 from, Shadow shadow) {
    double intensity = 3 * from.dot(from);
    return switch (type) {
      case "directional" -> new Light.Directional(from.times(-1), Color.WHITE, 3, shadow);
      case "point" -> new Light.Point(from, Color.WHITE, intensity, shadow);
      default -> new Light.Spot(from, from.times(-1), 30, 50, Color.WHITE, intensity, shadow);
    };
  }
}
