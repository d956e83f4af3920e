package dev.rasterizer.conformance;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.gltf.GltfReader;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.render.pipeline.Engine;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Takes pairs of a model and its twin, and draws both part of the way into their animation. */
public final class CompareGltf {
  private static final Workers WORKERS = Workers.of(Runtime.getRuntime().availableProcessors());
  private static final ModelOptions OPTIONS = new ModelOptions(0.4, null, null, null);
  private static final ImageSpec IMAGE =
      ImageSpec.DEFAULT.withSize(256, 256).withSamples(1).withBackground(Color.TRANSPARENT);

  public static void main(String[] args) {
    int different = 0;
    for (int i = 0; i < args.length; i += 2) {
      String fault = fault(Path.of(args[i]), Path.of(args[i + 1]));
      if (fault != null) {
        different++;
        System.out.println(args[i] + ": " + fault);
      }
    }
    int equal = args.length / 2 - different;
    System.out.printf("%d drawn as their twins are, %d different%n", equal, different);
    System.exit(different == 0 && equal > 0 ? 0 : 1);
  }

  private static String fault(Path model, Path twin) {
    try {
      int[] ours = draw(model);
      int[] expected = draw(twin);
      int pixels = 0;
      for (int i = 0; i < ours.length; i++) {
        pixels += ours[i] == expected[i] ? 0 : 1;
      }
      boolean blank = Arrays.stream(ours).allMatch(pixel -> pixel == 0);
      return pixels > 0 ? pixels + " pixels differ" : blank ? "nothing is drawn" : null;
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  private static int[] draw(Path file) {
    Sources sources = Sources.of(null, warning -> {});
    ModelSpec model =
        GltfReader.open(file, sources.read(file), sources, OPTIONS, WORKERS).pose(OPTIONS.time());
    List<ObjectSpec> objects = List.of(ObjectSpec.of("model", model, Mat4.IDENTITY));
    SceneSpec scene = new SceneSpec(IMAGE, Shot.FRAMED, Lighting.DEFAULT, objects);
    return new Engine(WORKERS).frame(scene).render().argb();
  }
}
