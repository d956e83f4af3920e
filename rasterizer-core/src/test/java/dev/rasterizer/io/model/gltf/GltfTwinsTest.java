package dev.rasterizer.io.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files are one skinned and morphed model, compressed by glTF Transform and gltfpack. Each has
 * a plain twin from the reference decoders. They are made by .ci/conformance/gltf.
 */
class GltfTwinsTest {
  static List<String> packings() {
    return List.of("draco", "draco-quantized", "meshopt-high", "pack-ext-filters", "pack-khr-wide");
  }

  @ParameterizedTest
  @MethodSource("packings")
  void everyNumberOfThePoseEqualsTheTwins(String name) {
    List<Part> parts = posed(name + ".glb").parts();
    List<Part> expected = posed(name + "-twin.gltf").parts();

    assertThat(parts).hasSize(3).hasSameSizeAs(expected);
    for (int i = 0; i < parts.size(); i++) {
      Mesh mesh = parts.get(i).mesh();
      Mesh twin = expected.get(i).mesh();
      assertThat(mesh.topology()).isEqualTo(twin.topology());
      assertThat(mesh.indices()).isEqualTo(twin.indices());
      assertThat(mesh.positions()).isEqualTo(twin.positions());
      for (Attribute attribute : Attribute.values()) {
        assertThat(mesh.values(attribute)).as("%s", attribute).isEqualTo(twin.values(attribute));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("packings")
  void thePoseIsThatOfTheOriginalButForQuantizing(String name) {
    ModelSpec original = posed("tube.glb");
    List<Vec3> vertices = vertices(posed(name + ".glb"));
    double tolerance = original.bounds(Mat4.IDENTITY).radius() / 200;

    for (Vec3 expected : vertices(original)) {
      assertThat(vertices).anyMatch(vertex -> vertex.minus(expected).length() < tolerance);
    }
  }

  private static ModelSpec posed(String name) {
    Path file = Path.of("src/test/resources/gltf", name);
    return SampleModels.read(file, new ModelOptions(0.6, null, null, null));
  }

  private static List<Vec3> vertices(ModelSpec model) {
    List<Vec3> vertices = new ArrayList<>();
    for (Part part : model.parts()) {
      for (int i = 0; i < part.mesh().vertexCount(); i++) {
        vertices.add(part.modelFromMesh().point(part.mesh().position(i)));
      }
    }
    return vertices;
  }
}
