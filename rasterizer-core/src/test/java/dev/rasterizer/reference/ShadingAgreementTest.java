package dev.rasterizer.reference;

import static dev.rasterizer.reference.Agreement.percentOff;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ImageSpec.ToneMap;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShadingAgreementTest {
  /** With no shadow map to blur things, only rounding at edges and highlights is left. */
  private static final double UNSHADOWED_PERCENT = 0.1;

  @ParameterizedTest
  @CsvSource({
    "1, directional, 0", "2, directional, 0", "3, directional, 2048",
    "4, spot, 0", "5, spot, 0", "6, spot, 2048",
    "7, point, 0", "8, point, 0", "9, point, 1024",
    "10, directional spot, 0", "11, point directional, 0", "12, spot directional, 2048"
  })
  void randomScenesAgreeShadowsIncluded(long seed, String types, int mapSize) {
    RandomScenes random = new RandomScenes(seed);
    Stage stage = random.stage();
    for (String type : types.split(" ", -1)) {
      stage.light(random.light(type, new Shadow(Shadow.Filter.PCF, mapSize)));
    }

    String name = "seed " + seed + ", " + types + ", shadow size " + mapSize;
    assertThat(percentOff(name, stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"directional", "spot", "point"})
  void hardShadowsAgree(String type) {
    RandomScenes random = new RandomScenes(20);
    Stage stage = random.stage().light(random.light(type, new Shadow(Shadow.Filter.HARD, 0)));

    assertThat(percentOff("hard " + type, stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @Test
  void theDefaultFourSamplesAgreeShadowsIncluded() {
    RandomScenes random = new RandomScenes(21);
    Stage stage = random.stage().size(322, 242, 4).light(random.light("directional", Shadow.AUTO));

    assertThat(percentOff("4 samples, shadowed", stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8, 16})
  void otherSampleCountsAgree(int samples) {
    RandomScenes random = new RandomScenes(samples);
    Stage stage = random.stage().size(121, 91, samples).light(random.light("point", Shadow.NONE));

    assertThat(percentOff(samples + " samples", stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource({"NONE, 0.6", "NONE, 1", "NEUTRAL, 1", "NEUTRAL, 2.5"})
  void everyLightAndToneMapAgreesClosely(ToneMap toneMap, double exposure) {
    RandomScenes random = new RandomScenes(30 + (long) (10 * exposure));
    Stage stage =
        random.stage().size(161, 121, 1).image(image -> image.withTone(toneMap, exposure));
    for (String type : List.of("directional", "point", "spot", "area")) {
      stage.light(random.light(type, Shadow.NONE));
    }

    assertThat(percentOff("tone map " + toneMap + " at " + exposure, stage.scene(), 1))
        .isLessThanOrEqualTo(UNSHADOWED_PERCENT);
  }

  @ParameterizedTest
  @MethodSource("dev.rasterizer.reference.Cameras#all")
  void everyCameraSeesTheSameHighlightsAndShadows(Camera camera) {
    RandomScenes random = new RandomScenes(40);
    Stage stage = random.stage().camera(camera).light(random.light("directional", Shadow.AUTO));

    assertThat(percentOff(Cameras.nameOf(camera), stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource({
    "NEAREST, REPEAT, CLAMP", "NEAREST, MIRROR, REPEAT", "NEAREST, CLAMP, MIRROR",
    "BILINEAR, REPEAT, CLAMP", "BILINEAR, MIRROR, REPEAT", "BILINEAR, CLAMP, MIRROR"
  })
  void texturesArePerspectiveCorrectAndWrapAsAsked(Filter filter, Wrap u, Wrap v) {
    TextureSpec texture =
        new RandomScenes(50)
            .texture(filter, false)
            .withWrap(u, v)
            .withTransform(new TextureSpec.UvTransform(1.2, 0.3, -0.1, -0.2, 0.9, 0.15));
    MaterialSpec material =
        Stage.unlit(Color.WHITE).toBuilder().texture(Slot.BASE_COLOR, texture).build();
    Stage stage =
        new Stage().size(161, 121, 1).add(Solids.SQUARE, material, Stage.place(9, Vec3.ZERO));

    assertThat(percentOff(filter + " " + u + " " + v, stage.scene(), 1))
        .isLessThanOrEqualTo(UNSHADOWED_PERCENT);
  }

  @Test
  void theEndlessPlaneIsTexturedDepthTestedAndShadowed() {
    RandomScenes random = new RandomScenes(51);
    MaterialSpec tiles =
        Stage.MATTE.toBuilder()
            .texture(Slot.BASE_COLOR, random.texture(Filter.BILINEAR, false))
            .build();
    Stage stage =
        new Stage()
            .look(new Vec3(1, 3, 8), new Vec3(0, 1, 0), 50)
            .add(Solids.GROUND, tiles, Mat4.rotation(new Vec3(0, 25, 4)))
            .add(Solids.SPHERE, Stage.MATTE, Stage.place(1, new Vec3(-1, 0.5, 0)))
            .add(Solids.BOX, Stage.MATTE, Stage.place(0.7, new Vec3(2, 0.6, 1)))
            .light(random.light("directional", Shadow.AUTO));

    assertThat(percentOff("endless plane", stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }
}
