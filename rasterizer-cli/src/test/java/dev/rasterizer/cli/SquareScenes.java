package dev.rasterizer.cli;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;

/** A tree of tiny scenes whose every pixel is known, with a folder of goldens beside it. */
record SquareScenes(Path scenes, Path goldens, Path report) {
  SquareScenes(Path folder) {
    this(folder.resolve("scenes"), folder.resolve("goldens"), folder.resolve("report"));
  }

  /**
   * Writes a black 16x12 scene whose object "square" covers 4x4 pixels from column 8 + x, row 2.
   */
  SquareScenes square(String name, String color, int x, String otherKeys) throws IOException {
    return file(
        name,
        """
        { "image": { "width": 16, "height": 12, "samples": 1, "background": "#000000" },
          "camera": { "type": "orthographic", "eye": [0, 0, 9], "target": [0, 0, 0], "height": 12 },
          "objects": [{ "name": "square", "translate": [%d, 0, 0],
            "material": { "shading": "unlit", "baseColor": "%s" },
            "mesh": { "positions": [0,0,0, 4,0,0, 4,4,0, 0,4,0], "indices": [0,1,2, 0,2,3] } }],
          %s }
        """
            .formatted(x, color, otherKeys));
  }

  SquareScenes square(String name, String color) throws IOException {
    return square(name, color, 0, "");
  }

  SquareScenes file(String name, String text) throws IOException {
    Path file = scenes.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return this;
  }

  Invocation verify(Object... options) {
    return Invocation.of(
        Stream.concat(Stream.of("verify", scenes, "--golden", goldens), Stream.of(options))
            .toArray());
  }

  Invocation accept(Object... options) {
    return verify(Stream.concat(Stream.of("--update"), Stream.of(options)).toArray()).succeeded();
  }

  /** Returns the paths of the files under a folder, sorted. */
  static List<String> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  static JsonObject json(String text) {
    return Json.parseStrict(text.getBytes(StandardCharsets.UTF_8), "output").object();
  }

  /** Returns each result's outcome, by name, from the text of a results.json. */
  static Map<String, String> outcomes(String results) {
    Map<String, String> outcomes = new LinkedHashMap<>();
    for (Json result : json(results).list("results")) {
      outcomes.put(result.object().get("name").string(), result.object().get("outcome").string());
    }
    return outcomes;
  }

  /** Writes a picture that does not carry a pixel revision. */
  static Path png(Path file, int width, int height, IntBinaryOperator pixel) {
    int[] argb = new int[width * height];
    Arrays.setAll(argb, at -> pixel.applyAsInt(at % width, at / width));
    PngWriter.write(new Image(width, height, argb), file, Map.of(), Workers.SERIAL);
    return file;
  }
}
