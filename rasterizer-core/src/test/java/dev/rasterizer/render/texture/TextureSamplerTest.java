package dev.rasterizer.render.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextureSamplerTest {
  private static final int BLACK = 0xff00_0000;
  private static final int WHITE = 0xffff_ffff;

  /** Samples at (u, v) with steps of du along x and dv along y. */
  private static float[] sample(
      TextureSpec spec, boolean withAlpha, double u, double v, double du, double dv) {
    TexCoords at = new TexCoords(1);
    at.u[0] = (float) u;
    at.v[0] = (float) v;
    at.dudx[0] = (float) du;
    at.dvdy[0] = (float) dv;
    float[][] out = new float[4][1];
    new TextureSampler(1)
        .sample(1, new MipChainCache().prepare(spec, true, withAlpha, Workers.SERIAL), at, out);
    return new float[] {out[0][0], out[1][0], out[2][0], out[3][0]};
  }

  private static TextureSpec row(int... pixels) {
    return TextureSpec.of(new Image(pixels.length, 1, pixels));
  }

  @Test
  void everyLevelOfEveryChannelSurvives() {
    for (int level = 0; level < 256; level++) {
      float[] color = sample(row(BLACK | (level * 0x01_0101)), false, 0.3, 0.3, 0, 0);
      assertThat(new int[] {Srgb.encode(color[0]), Srgb.encode(color[1]), Srgb.encode(color[2])})
          .containsOnly(level);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "REPEAT, 0.375, 0.25",
    "REPEAT, 0, 0.5",
    "REPEAT, -0.25, 1",
    "CLAMP, 0, 0",
    "CLAMP, 7, 1",
    "MIRROR, 1.25, 1",
    "MIRROR, 1.625, 0.25",
    "MIRROR, -0.625, 0.75"
  })
  void mixesNeighboursInLinearLight(Wrap wrap, double u, float expected) {
    assertThat(sample(row(BLACK, WHITE).withWrap(wrap, wrap), false, u, 0.5, 0, 0)[0])
        .isCloseTo(expected, within(1e-3f));
  }

  @ParameterizedTest
  @CsvSource({"NEAREST, 0.4, 0", "BILINEAR, 0.25, 0", "TRILINEAR, 0.25, 0.5"})
  void onlyTrilinearAveragesWhenShrunk(Filter filter, double u, float expected) {
    assertThat(sample(row(BLACK, WHITE).withFilter(filter), false, u, 0.5, 4, 4)[1])
        .isCloseTo(expected, within(1e-3f));
  }

  /** A batch of one fragment has a single level, and so takes the vector loops. */
  @Property(seed = "1", tries = 20)
  void aBatchOfMixedLevelsGivesWhatEachFragmentGivesAlone(@ForAll long seed) {
    Random random = new Random(seed);
    TextureSpec spec = TextureSpec.of(new Image(37, 20, random.ints(37 * 20).toArray()));
    int count = 30;
    TexCoords at = new TexCoords(count);
    for (int i = 0; i < count; i++) {
      at.u[i] = random.nextFloat(-2, 2);
      at.v[i] = random.nextFloat(-2, 2);
      at.dudx[i] = (float) Math.pow(2, random.nextDouble(-7, 1));
    }
    float[][] out = new float[4][count];
    new TextureSampler(count)
        .sample(count, new MipChainCache().prepare(spec, true, true, Workers.SERIAL), at, out);
    for (int i = 0; i < count; i++) {
      assertThat(sample(spec, true, at.u[i], at.v[i], at.dudx[i], 0))
          .containsExactly(out[0][i], out[1][i], out[2][i], out[3][i]);
    }
  }

  @Test
  void oddSizesKeepTheirMean() {
    assertThat(sample(row(BLACK, BLACK, BLACK, BLACK, WHITE), false, 0.5, 0.5, 9, 9)[2])
        .isCloseTo(0.2f, within(2e-3f));
  }

  @Test
  void invisibleTexelsLendNoColourToSmallerLevels() {
    assertThat(sample(row(0x00ff_0000, 0xff00_ff00), true, 0.5, 0.5, 9, 9))
        .containsExactly(new float[] {0, 1, 0, 0.5f}, within(5e-3f));
  }

  @Test
  void anisotropyKeepsStripesThatRunAlongTheFootprint() {
    int[] stripes = new int[16 * 16];
    Arrays.setAll(stripes, i -> i % 2 == 0 ? WHITE : BLACK);
    TextureSpec spec = TextureSpec.of(new Image(16, 16, stripes));
    assertThat(sample(spec, false, 1 / 32.0, 0.5, 1 / 16.0, 0.5)[0]).isCloseTo(0.5f, within(0.01f));
    assertThat(sample(spec.withFilter(Filter.ANISOTROPIC), false, 1 / 32.0, 0.5, 1 / 16.0, 0.5)[0])
        .isCloseTo(1, within(0.01f));
  }

  @Test
  void coordinatesThatAreNotFiniteStillReadATexel() {
    for (Wrap wrap : Wrap.values()) {
      for (double wild : new double[] {Double.NaN, Double.POSITIVE_INFINITY, -1e30}) {
        assertThat(sample(row(WHITE, WHITE).withWrap(wrap, wrap), false, wild, wild, wild, wild)[0])
            .isCloseTo(1, within(1e-3f));
      }
    }
  }
}
