package dev.rasterizer.format.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.image.Image;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.pipeline.Pipeline;
import dev.rasterizer.scene.ImageSpec;
import dev.rasterizer.scene.Lighting;
import dev.rasterizer.scene.Model;
import dev.rasterizer.scene.ObjectSpec;
import dev.rasterizer.scene.SceneSpec;
import dev.rasterizer.scene.Shot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GltfPackagingsTest {
  private static final ImageSpec IMAGE =
      ImageSpec.DEFAULT.withSize(96, 72).withSamples(1).withBackground(Color.TRANSPARENT);

  private final Pipeline pipeline = new Pipeline(Workers.of(2));

  @Test
  void everyPackagingOfASampleModelGivesTheSamePicture() throws IOException {
    Map<Path, Image> firstPictures = new HashMap<>();
    List<Path> files = SampleModels.files();
    for (Path file : files) {
      Image picture = render(file);
      Image first = firstPictures.computeIfAbsent(file.getParent().getParent(), key -> picture);
      Image blank = new Image(IMAGE.width(), IMAGE.height(), new int[picture.argb().length]);
      // Quantizing moves vertices a little, and with them a few pixels on the edges.
      int allowed = file.getParent().endsWith("glTF-Quantized") ? picture.argb().length / 200 : 0;
      assertThat(differentPixels(picture, blank)).as("drawn of %s", file).isPositive();
      assertThat(differentPixels(picture, first)).as("%s", file).isLessThanOrEqualTo(allowed);
    }
    assertThat(files).hasSizeGreaterThan(firstPictures.size());
  }

  private Image render(Path file) {
    Model model = SampleModels.read(file, new ModelOptions(0.4, null, null, null));
    List<ObjectSpec> objects = List.of(ObjectSpec.of("model", model, Mat4.IDENTITY));
    return pipeline.frame(new SceneSpec(IMAGE, Shot.FRAMED, Lighting.DEFAULT, objects)).render();
  }

  private static int differentPixels(Image a, Image b) {
    int count = 0;
    for (int i = 0; i < a.argb().length; i++) {
      count += a.argb()[i] == b.argb()[i] ? 0 : 1;
    }
    return count;
  }
}
