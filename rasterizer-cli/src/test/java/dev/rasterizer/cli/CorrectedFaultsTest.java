package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small inputs that release 1.0.0 drew wrongly or refused, each with its right result. */
class CorrectedFaultsTest {
  private static final Path FAULTS = Path.of("src/test/resources/faults");

  /** The file's own camera and lights, with nothing added. */
  private static final String AS_WRITTEN =
      "--camera 0 --tone-map none --lights file --background black";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "quad-tiff.obj, quad-ref.obj",
    "pair-rtc.gltf, pair-ref.gltf",
    "twin-faces.obj, twin-faces-ref.obj",
    "ball-normals-inward.obj, ball-normals-ref.obj",
    "cube-comma.obj, cube-ref.obj"
  })
  void aModelIsDrawnAsItsPlainTwinIs(String model, String twin) {
    assertThat(render(model, "").pixels()).isEqualTo(render(twin, "").pixels());
  }

  @ParameterizedTest
  @CsvSource({
    "nm-transform-rot180.gltf, nm-baked-rot180.gltf",
    "sg-uv1.gltf, sg-same.gltf",
    "sg-metal-vc.gltf, sg-metal.gltf"
  })
  void aMaterialIsDrawnAsItsPlainTwinIs(String model, String twin) {
    assertThat(render(model, AS_WRITTEN).pixels()).isEqualTo(render(twin, AS_WRITTEN).pixels());
  }

  @Test
  void aLossyWebpAtlasKeepsItsGrey() {
    int[] pixels = render("webp-atlas-grey133.gltf", AS_WRITTEN).pixels();

    assertThat(Arrays.stream(pixels).filter(argb -> argb == 0xff858585).count())
        .isGreaterThan(pixels.length * 2 / 3);
  }

  @Test
  void tangentsBelongToAMeshAndASetOfCoordinates() {
    Picture picture = render("uvset-ab.json", "--size 64x32");

    assertThat(picture.pixel(16, 16) & 0xff).isEqualTo(188);
    assertThat(picture.pixel(48, 16) & 0xff).isZero();
  }

  @Test
  void aLinesEmissionIsAddedToItsVertexColour() {
    assertThat(render("line-vc-emissive.gltf", AS_WRITTEN).pixels())
        .contains(0xffffff00)
        .doesNotContain(0xffff0000);
  }

  @Test
  void splatsHaveTheColoursOfTheirConstantTerms() {
    int[] splats = render("splat.ply", "").pixels();
    int[] cloud = render("cloud-ref.ply", "").pixels();

    for (int i = 0; i < cloud.length; i++) {
      for (int shift = 0; shift < 24; shift += 8) {
        assertThat(splats[i] >> shift & 0xff).isCloseTo(cloud[i] >> shift & 0xff, within(2));
      }
    }
    assertThat(run("splat.ply", "").err()).contains("Gaussian splats");
  }

  @Test
  void aBareCloudShowsItsFacesOnRequest() {
    String options = "--samples 1 --point-size 3 --view iso";

    assertThat(shades(render("cloud-plain-box.ply", options))).isEqualTo(2);
    assertThat(shades(render("cloud-plain-box.ply", options + " --shade-points"))).isGreaterThan(4);
  }

  @Test
  void zerosAfterOpenCvsFirstEightTermsChangeNothing() throws IOException {
    String text = Files.readString(FAULTS.resolve("opencv-14.json"));
    Path eight =
        Files.writeString(folder.resolve("8.json"), text.replace(", 0, 0, 0, 0, 0, 0]", "]"));

    assertThat(Files.readString(eight)).isNotEqualTo(text);
    assertThat(render("opencv-14.json", "--size 160x120").pixels())
        .isEqualTo(render(eight.toString(), "--size 160x120").pixels());
  }

  @Test
  void intrinsicsWithOpenGlsSignsAreRefusedByName() {
    Invocation run = run("k-opengl-signs.json", "");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("k-opengl-signs.json:1:", "OpenGL", "OpenCV");
  }

  @ParameterizedTest
  @CsvSource({"48, 0", "-48, 2"})
  void aCalibratedCameraThatFacesAwayIsReported(int focalLength, int status) throws IOException {
    String text =
        Files.readString(FAULTS.resolve("k-ref.json"))
            .replace("[[48,", "[[" + focalLength + ",")
            .replace("[0, 0, 4]", "[0, 0, -4]");
    Invocation run = run(Files.writeString(folder.resolve("away.json"), text).toString(), "");

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err()).contains("behind this camera", "sign convention");
  }

  private static long shades(Picture picture) {
    return Arrays.stream(picture.pixels()).distinct().count();
  }

  private Picture render(String input, String options) {
    run(input, options).succeeded();
    return Picture.read(folder.resolve("out.png"));
  }

  private Invocation run(String input, String options) {
    List<Object> words =
        new ArrayList<>(List.of("render", FAULTS.resolve(input), "-o", folder.resolve("out.png")));
    String all = options.contains("--size ") ? options : options + " --size 64x64";
    words.addAll(List.of(all.strip().split(" ", -1)));
    return Invocation.of(words.toArray());
  }
}
