package dev.rasterizer.io.model;

import static dev.rasterizer.io.model.ModelFixture.area;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Mat4;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFilesTest {
  private static final String OBJ = "# a triangle\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "m.glb| version https://git-lfs.github.com/spec/v1| Git LFS pointer",
        "m.obj| ply format ascii 1.0| it is a PLY model; rename it to end in .ply",
        "m.ply| solid cube| it is an STL model",
        "m.stl| v 0 0 0| it is an OBJ model",
        "m.obj| {\"asset\": {}}| glTF",
        "m.obj| newmtl red| material library",
        "m.glb| <!DOCTYPE html>| a web page",
        "m.stl| Kaydara FBX Binary| an FBX model",
        "m.txt| dear reader| not a model",
        "m.obj| dear reader| no vertices",
        "m.stl| dear reader| expected an STL file",
        "m.ply| dear reader| expected a PLY file",
        "m.ply| ''| the file is empty"
      })
  void aFileThatIsNotWhatItsNameSaysIsDescribed(String name, String text, String message) {
    assertThatThrownBy(() -> files.read(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name, message);
  }

  @Test
  void aPictureUnderAModelsNameIsDescribed() {
    Path file = files.write("m.obj", "");
    files.picture("m.obj", 1, 0);

    assertThatThrownBy(() -> files.read(file)).hasMessageContaining("a PNG picture");
  }

  @Test
  void contentDecidesWhenTheEndingSaysNothing() {
    assertThat(area(files.read("download", OBJ).parts().get(0).mesh())).isEqualTo(0.5);
  }

  @Test
  void aLibraryOutsideTheModelsReachIsRefused() {
    files.write("outside.mtl", "newmtl m\n");

    assertThatThrownBy(() -> files.read("a/b/m.obj", "mtllib ../../outside.mtl\n" + OBJ))
        .hasMessageContaining("--root");
  }

  @Test
  void facesWithoutAreaAreReported() {
    files.read("m.obj", OBJ.replace("v 0 1 0", "v 2 0 0"));

    assertThat(files.warnings).singleElement().asString().contains("nothing to draw");
  }

  @ParameterizedTest
  @ValueSource(strings = {"assimp", "tinyobjloader", "spot"})
  void everyPublicTestModelWithVerticesLoads(String collection) throws IOException {
    Path folder = Path.of("../../shared/data", collection);
    assumeTrue(Files.isDirectory(folder));
    List<Path> models;
    try (Stream<Path> all = Files.walk(folder)) {
      models = all.filter(ModelFiles::isModel).toList();
    }

    assertThat(models).isNotEmpty();
    for (Path file : models) {
      if (file.endsWith("issue-356-leading-spaces-newmtl.obj")) {
        assertThatThrownBy(() -> files.read(file)).hasMessageContaining("no vertices");
      } else {
        assertThat(files.read(file).bounds(Mat4.IDENTITY).radius()).as("%s", file).isPositive();
      }
    }
  }

  @Test
  void aGlbWithoutItsMarkIsNotBlamedOnJson() {
    assertThatThrownBy(() -> files.read("m.glb", new byte[100]))
        .hasMessageContaining("not a GLB file");
  }
}
