package dev.rasterizer.tool.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.compare.Criteria;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangedObjectTest {
  @TempDir Path folder;

  /** Returns OBJ text for a rectangle over these columns of the top two rows. */
  private static String strip(int left, int right) {
    return "v %d 2 0\nv %d 2 0\nv %d 4 0\nv %d 4 0\nf -4 -3 -2 -1\n"
        .formatted(left, right, right, left);
  }

  /** Returns a 16x4 scene with the model in its top half, and again in its bottom half. */
  private Scene scene(String obj) throws IOException {
    Files.writeString(folder.resolve("m.mtl"), "newmtl a\nKd 1 0 0\nnewmtl b\nKd 0 1 0\n");
    Files.writeString(folder.resolve("m.obj"), "mtllib m.mtl\n" + obj);
    String json =
        """
        { "image": { "width": 16, "height": 4, "samples": 1 },
          "camera": { "type": "orthographic", "eye": [8, 2, 9], "target": [8, 2, 0], "height": 4 },
          "objects": [{ "name": "car", "model": "m.obj" },
                      { "name": "twin", "model": "m.obj", "translate": [0, -2, 0] }] }
        """;
    return Scene.load(Files.writeString(folder.resolve("s.json"), json));
  }

  /** Returns the finding against a golden that differs in the first columns of the first rows. */
  private static Finding changed(Scene scene, int columns, int rows) {
    Renderer renderer = Renderer.create();
    Image actual = Internals.get().image(renderer.render(scene));
    int[] golden = actual.argb().clone();
    for (int at = 0; at < 16 * rows; at++) {
      golden[at] ^= at % 16 < columns ? 0x80 : 0;
    }
    return Inspection.of(new Image(16, 4, golden), actual, Criteria.EXACT, Workers.SERIAL)
        .withObjects(scene, renderer)
        .finding();
  }

  @Test
  void eachObjectCountsItsOwnPartsWhateverTheirMaterials() throws IOException {
    String obj =
        ("usemtl a\n" + strip(0, 1))
            + ("g door\n" + strip(1, 3))
            + ("g wheel\nusemtl b\n" + strip(3, 5) + "usemtl a\n" + strip(5, 8))
            + ("g roof\n" + strip(8, 16));
    Finding finding = changed(scene(obj), 7, 3);
    assertThat(finding.objects().get(0).parts())
        .containsExactly(
            new ChangedPart("wheel", 8, new PixelRect(3, 0, 4, 2)),
            new ChangedPart("door", 4, new PixelRect(1, 0, 2, 2)));
    assertThat(Explanation.of(finding).subList(1, 4))
        .containsExactly(
            "now showing \"car\" (14 pixels), \"twin\" (7 pixels)",
            "parts of \"car\": \"wheel\" (8 pixels), \"door\" (4 pixels)",
            "parts of \"twin\": \"wheel\" (4 pixels), \"door\" (2 pixels)");
  }

  @Test
  void aModelWithNoNameButTheObjectsOwnHasNoParts() throws IOException {
    for (String name : List.of("", "o car\n")) {
      Finding finding = changed(scene(name + strip(0, 16)), 4, 2);
      assertThat(finding.objects().get(0).parts()).isEmpty();
      assertThat(Explanation.of(finding)).noneMatch(line -> line.startsWith("parts"));
    }
  }

  @Test
  void onlyTheLargestPartsAreSpeltOut() throws IOException {
    StringBuilder obj = new StringBuilder();
    IntStream.range(0, 11)
        .forEach(i -> obj.append("g p" + (char) ('a' + i) + "\n" + strip(i, i + 1)));
    assertThat(Explanation.of(changed(scene(obj.toString()), 11, 1)).get(2))
        .startsWith("parts of \"car\": \"pa\" (1 pixel), ")
        .endsWith("\"ph\" (1 pixel), and 3 more");
  }

  @Test
  void namesakesAreToldApartByTheNodesAboveThem() throws IOException {
    Part quad = Internals.get().spec(scene(strip(0, 1))).objects().get(0).model().parts().get(0);
    Node car = new Node("car", null);
    Node left = new Node("left", car);
    List<Part> parts =
        Stream.of(
                new Node("wheel", new Node("", left)),
                new Node("wheel", new Node("right", car)),
                new Node("bolt", left),
                new Node("bolt", left),
                new Node("", new Node("seat", car)),
                Node.WHOLE)
            .map(node -> new Part(quad.mesh(), quad.material(), Mat4.IDENTITY, node))
            .toList();
    PartNames names = new PartNames(ModelSpec.of(parts));
    for (int triangle = 0; triangle < 2; triangle++) {
      int within = triangle;
      assertThat(IntStream.range(0, 6).mapToObj(part -> names.of(2 * part + within)))
          .containsExactly("left/wheel", "right/wheel", "bolt", "bolt", "seat", null);
    }
  }
}
