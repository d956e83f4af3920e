package dev.rasterizer.io.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.render.pipeline.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GltfPackagingsTest {
  private static final ImageSpec IMAGE =
      ImageSpec.DEFAULT.withSize(96, 72).withSamples(1).withBackground(Color.TRANSPARENT);

  private final Engine engine = new Engine(Workers.of(2));

  @Test
  void everyPlainPackagingOfASampleModelGivesTheSamePicture() throws IOException {
    Map<Path, Image> firstPictures = new HashMap<>();
    List<Path> files = SampleModels.files("gltf").stream().filter(file -> !isDraco(file)).toList();
    for (Path file : files) {
      Image picture = render(file);
      Image first = firstPictures.computeIfAbsent(file.getParent().getParent(), key -> picture);
      Image blank = new Image(IMAGE.width(), IMAGE.height(), new int[picture.argb().length]);
      // Quantizing moves vertices a little, and with them a few pixels on the edges.
      int allowed = file.getParent().endsWith("glTF-Quantized") ? picture.argb().length / 200 : 0;
      assertThat(differentPixels(picture, blank, 0)).as("drawn of %s", file).isPositive();
      assertThat(differentPixels(picture, first, 0)).as("%s", file).isLessThanOrEqualTo(allowed);
    }
    assertThat(files).hasSizeGreaterThan(firstPictures.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"gltf", "gltf-extensions"})
  void dracoSamplesLookLikeTheirOriginals(String folder) throws IOException {
    List<Path> files = SampleModels.files(folder).stream().filter(file -> isDraco(file)).toList();
    for (Path file : files) {
      Image original = render(originalOf(file));
      long drawn = Arrays.stream(original.argb()).filter(pixel -> pixel != 0).count();
      long different = differentPixels(render(file), original, 16);
      assertThat(different).as("%s", file).isLessThan(drawn / 20);
    }
    assertThat(files).isNotEmpty();
  }

  @Test
  void basisSamplesHaveTheTexturesOfTheirOriginals() throws IOException {
    int compared = 0;
    for (Path file : SampleModels.files("gltf-extensions")) {
      if (file.getParent().endsWith("glTF-KTX2-Basisu")) {
        MaterialSpec basis = firstMaterial(file);
        MaterialSpec original = firstMaterial(originalOf(file));
        for (Slot slot : List.of(Slot.NORMAL, Slot.OCCLUSION)) {
          Image expected = original.texture(slot).image();
          assertThat(differentPixels(basis.texture(slot).image(), expected, 16))
              .as("%s of %s", slot, file)
              .isLessThan(expected.argb().length / 100);
          compared++;
        }
      }
    }
    assertThat(compared).isPositive();
  }

  private static MaterialSpec firstMaterial(Path file) {
    return SampleModels.read(file, ModelOptions.DEFAULT).parts().get(0).material();
  }

  private static Path originalOf(Path file) {
    return file.getParent().resolveSibling("glTF").resolve(file.getFileName());
  }

  private static boolean isDraco(Path file) {
    return file.getParent().endsWith("glTF-Draco");
  }

  private Image render(Path file) {
    ModelSpec model = SampleModels.read(file, new ModelOptions(0.4, null, null, null));
    List<ObjectSpec> objects = List.of(ObjectSpec.of("model", model, Mat4.IDENTITY));
    return engine.frame(new SceneSpec(IMAGE, Shot.FRAMED, Lighting.DEFAULT, objects)).render();
  }

  /** Counts the pixels in which a channel differs by more than the given levels. */
  private static int differentPixels(Image a, Image b, int levels) {
    int count = 0;
    for (int i = 0; i < a.argb().length; i++) {
      int most = 0;
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        most =
            Math.max(
                most, Math.abs(((a.argb()[i] >> shift) & 255) - ((b.argb()[i] >> shift) & 255)));
      }
      count += most > levels ? 1 : 0;
    }
    return count;
  }
}
