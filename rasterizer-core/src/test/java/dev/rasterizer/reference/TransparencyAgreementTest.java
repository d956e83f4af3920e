package dev.rasterizer.reference;

import static dev.rasterizer.reference.Agreement.percentOff;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransparencyAgreementTest {
  @ParameterizedTest
  @CsvSource({"1, 5, false", "4, 5, false", "4, 5, true", "1, 40, true"})
  void intersectingBlendedSheetsAreOrderedInEachPixel(
      int samples, int sheets, boolean clearBackground) {
    RandomScenes random = new RandomScenes(80);
    Stage stage =
        new Stage()
            .size(161, 121, samples)
            .add(Solids.BOX, Stage.unlit(Color.linear(0.2, 0.8, 0.3)));
    for (int i = 0; i < sheets; i++) {
      Color tint = random.color(0);
      Color glass =
          new Color(tint.red(), tint.green(), tint.blue(), random.between(1, 3.5) / sheets);
      stage.add(
          Solids.SQUARE,
          Stage.unlit(glass),
          Stage.place(new Vec3(2.5, 1, 2.5), random.vector(180), random.vector(0.5)));
    }
    SceneSpec scene = (clearBackground ? stage.transparent() : stage).scene();

    assertThat(percentOff(sheets + " blended sheets, " + samples + " samples", scene, 3))
        .isLessThanOrEqualTo(0.5);
  }

  @Test
  void blendedSurfacesAreLitAndReceiveShadows() {
    RandomScenes random = new RandomScenes(81);
    MaterialSpec glass =
        Stage.matte(new Color(0.8, 0.4, 0.2, 0.6)).toBuilder()
            .alphaMode(AlphaMode.BLEND)
            .doubleSided(true)
            .build();
    Mat4 overTheFloor = Stage.place(3, new Vec3(0, 0.3, 0));
    Stage stage = random.stage().light(random.light("directional", Shadow.AUTO));
    stage.add(
        new ObjectSpec("glass", ModelSpec.of(Solids.SQUARE), glass, overTheFloor, false, true));

    assertThat(percentOff("lit glass", stage.scene(), 3)).isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource({"NEAREST, directional", "BILINEAR, point", "BILINEAR, spot"})
  void masksCutHolesInSurfacesAndInTheirShadows(Filter filter, String type) {
    RandomScenes random = new RandomScenes(82);
    TextureSpec holes =
        random
            .texture(filter, true)
            .withWrap(Wrap.REPEAT, Wrap.REPEAT)
            .withTransform(new TextureSpec.UvTransform(0.2, 0, 0, 0, 0.2, 0));
    MaterialSpec fence =
        Stage.MATTE.toBuilder()
            .alphaMode(AlphaMode.MASK)
            .alphaCutoff(0.6)
            .doubleSided(true)
            .texture(Slot.BASE_COLOR, holes)
            .build();
    Stage stage = new Stage().floor(12).light(random.light(type, Shadow.AUTO));
    stage.add(
        Solids.SQUARE,
        fence,
        Stage.place(new Vec3(1.5, 1, 1.5), new Vec3(20, 0, 0), new Vec3(0, 1.5, 0)));

    assertThat(percentOff("mask, " + filter + ", " + type, stage.scene(), 3))
        .isLessThanOrEqualTo(1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"#ff8020", "#ff802060"})
  void edgesOverATransparentBackgroundKeepTheObjectsColour(String hex) {
    MaterialSpec material = Stage.unlit(Color.hex(hex)).toBuilder().doubleSided(false).build();
    Stage stage =
        new Stage()
            .size(80, 60, 16)
            .transparent()
            .add(Solids.SPHERE, material, Stage.place(2, Vec3.ZERO));

    int[] drawn =
        Arrays.stream(Agreement.render(stage).argb())
            .filter(argb -> argb != 0)
            .distinct()
            .toArray();

    assertThat(drawn).as("one alpha for each number of samples").hasSize(16);
    assertThat(Arrays.stream(drawn).map(argb -> argb & 0xffffff)).containsOnly(0xff8020);
  }
}
