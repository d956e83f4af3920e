package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formats that have no notion of sides: each side of a face shows what was meant for it. */
class TwoSidedModelsTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  /** A square, a point that makes it a concave or a convex pentagon, and one that warps it. */
  private static final String VERTICES =
      """
      mtllib m.mtl
      v -1 -1 0
      v 1 -1 0
      v 1 1 0
      v -1 1 0
      v 0 0.5 0
      v 0 1.5 0
      v -1 1 0.2
      v -1 -1 0
      vn 0 0 1
      vn 0 0 -1
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeLibrary() throws IOException {
    Files.writeString(
        folder.resolve("m.mtl"),
        "newmtl red\nKd 1 0 0\nillum 0\nnewmtl blue\nKd 0 0 1\nillum 0\nnewmtl haze\nKd 1 1 1\nd 0.5\nillum 0\n");
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 3, 3 2 1",
    "1 2 3, 8 3 2",
    "1 2 3 4, 4 3 2 1",
    "1 2 3 7, 7 3 2 1",
    "1 2 3 5 4, 5 3 2 1 4",
    "1 2 3 6 4, 4 6 3 2 1",
    "1 2 3;f 3 4 1, 2 1 4;f 4 3 2"
  })
  void ofTwoCoincidentFacesTheOneThatFacesTheCameraShows(String front, String back)
      throws IOException {
    String faces = "usemtl blue\nf " + back + "\nusemtl red\nf " + front + "\n";
    Model model = load(faces.replace(';', '\n'));

    assertThat(seenFrom(5, SceneObject.of("sheet", model)).pixels())
        .contains(RED)
        .doesNotContain(BLUE);
    assertThat(seenFrom(-5, SceneObject.of("sheet", model)).pixels())
        .contains(BLUE)
        .doesNotContain(RED);
  }

  @ParameterizedTest
  @ValueSource(ints = {32_766, 32_767, 32_768})
  void aTwinIsFoundAnywhereInALargeMesh(int trianglesBefore) throws IOException {
    StringBuilder faces = new StringBuilder("usemtl red\n");
    for (int i = 0; i < trianglesBefore; i++) {
      faces.append("v 90 0 %d\nv 91 0 %d\nv 90 1 %d\nf -3 -2 -1\n".formatted(i, i, i));
    }
    Model model = load(faces + "f 1 2 3 6 4\nusemtl blue\nf 6 3 2 1 4\n");

    assertThat(seenFrom(-5, SceneObject.of("sheet", model)).pixels())
        .contains(BLUE)
        .doesNotContain(RED);
  }

  @Test
  void aFaceWithNoTwinStillShowsBothSides() throws IOException {
    Model model = load("usemtl blue\nf 3 2 1\nusemtl red\nf 1 2 3\nf 1 3 4\n");

    assertThat(seenFrom(-5, SceneObject.of("sheet", model)).pixels()).contains(RED, BLUE);
  }

  @Test
  void aBlendedSheetIsSeenThroughOnce() throws IOException {
    Picture single = seenFrom(5, SceneObject.of("sheet", load("usemtl haze\nf 1 2 3\n")));

    assertThat(seenFrom(5, SceneObject.of("sheet", load("usemtl haze\nf 3 2 1\nf 1 2 3\n"))))
        .isEqualTo(single);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1//2 2//2 3//2;f 1//1 3//1 4//1", "3//1 2//1 1//1;f 4//2 3//2 1//2"})
  void aSurfaceIsLitOnTheSideThatIsSeenWhereverItsNormalsPoint(String faces) throws IOException {
    Picture right =
        seenFrom(5, SceneObject.of("sheet", load("f 1//1 2//1 3//1\nf 1//1 3//1 4//1\n")));

    assertThat(seenFrom(5, SceneObject.of("sheet", load("f " + faces.replace(';', '\n') + "\n"))))
        .isEqualTo(right);
    assertThat(right.pixel(16, 16) & 0xff).isGreaterThan(100);
  }

  private Model load(String faces) throws IOException {
    return Model.load(Files.writeString(folder.resolve("m.obj"), VERTICES + faces));
  }

  private static Picture seenFrom(double z, SceneObject object) {
    Scene scene =
        Scene.builder()
            .size(32, 32)
            .samples(1)
            .background(Color.BLACK)
            .camera(
                new Camera.Perspective(
                    new Pose(new Vec3(0, 0, z), Vec3.ZERO, Vec3.UP), 45, DepthRange.FITTED))
            .add(new Light.Directional(new Vec3(0, 0, -z), Color.WHITE, 2, Shadow.NONE))
            .add(object)
            .build();
    return Renderer.create().render(scene);
  }
}
