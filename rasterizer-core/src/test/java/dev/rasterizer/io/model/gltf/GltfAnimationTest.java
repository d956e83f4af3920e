package dev.rasterizer.io.model.gltf;

import static dev.rasterizer.io.model.gltf.GltfFile.assertNear;
import static dev.rasterizer.io.model.gltf.GltfFile.bytes;
import static dev.rasterizer.io.model.gltf.GltfFile.floatBytes;
import static dev.rasterizer.io.model.gltf.GltfFile.placed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GltfAnimationTest {
  private GltfFile file;

  @BeforeEach
  void start(@TempDir Path folder) {
    file = new GltfFile(folder);
  }

  @ParameterizedTest
  @CsvSource({"LINEAR, 0, 2", "LINEAR, 1.5, 3", "LINEAR, 9, 6", "STEP, 2.9, 2", "STEP, 3, 6"})
  void valuesAreInterpolatedAndHeldOutsideTheKeyFrames(String kind, double time, double x) {
    animate(
        "move",
        file.show(file.triangle("", "")),
        "translation",
        kind,
        file.floats("VEC3", 2, 0, 0, 6, 0, 0));

    assertNear(placed(file.at(time), 0), x, 0, 0);
  }

  @Test
  void aCubicSplineReproducesACubic() {
    // x = t³ has the value 1 and the slope 3 at t = 1, and both 27 at t = 3.
    int keys = file.floats("VEC3", 99, 0, 0, 1, 0, 0, 3, 0, 0, 27, 0, 0, 27, 0, 0, 99, 0, 0);
    animate("move", file.show(file.triangle("", "")), "translation", "CUBICSPLINE", keys);

    assertNear(placed(file.at(1.5), 0), 3.375, 0, 0);
    assertNear(placed(file.at(4), 0), 27, 0, 0);
  }

  @Test
  void rotationsTurnSteadilyTheShortWayRound() {
    int keys = file.floats("VEC4", 0, 0, 0, 1, 0, 0, (float) -Math.sqrt(0.75), -0.5f);
    animate("turn", file.show(file.triangle("", "")), "rotation", "LINEAR", keys);

    assertNear(placed(file.at(1.5), 1), Math.sqrt(0.75), 0.5, 0);
  }

  @Test
  void animatingANodeThatHasAMatrixKeepsTheRestOfIt() {
    int node =
        file.add(
            "nodes",
            "{'mesh':"
                + file.triangle("", "")
                + ",'matrix':[0,2,0,0, -2,0,0,0, 0,0,2,0, 0,0,7,1]}");
    animate("grow", node, "scale", "LINEAR", file.floats("VEC3", 1, 1, 1, 5, 5, 5));

    assertNear(placed(file.at(3), 1), 0, 5, 7);
  }

  @Test
  void animationsPlayTogetherUnlessTheyCompete() {
    int node = file.show(file.triangle("", ""));
    animate("right", node, "translation", "STEP", file.floats("VEC3", 10, 0, 0, 10, 0, 0));
    animate("left", node, "translation", "STEP", file.floats("VEC3", -10, 0, 0, -10, 0, 0));
    animate("grow", node, "scale", "STEP", file.floats("VEC3", 2, 2, 2, 2, 2, 2));

    assertNear(placed(file.read(), 1), 12, 0, 0);
    assertNear(placed(file.read(new ModelOptions(0, "left", null, null)), 1), -9, 0, 0);
    assertNear(placed(file.read(new ModelOptions(0, "none", null, null)), 1), 1, 0, 0);
    assertThat(file.read().animations()).hasSize(3).contains(new ModelSpec.Animation("left", 3));
  }

  @Test
  void posesShareMaterialsAndRigidMeshes() {
    animate(
        "move",
        file.show(file.triangle("", "")),
        "translation",
        "LINEAR",
        file.floats("VEC3", 0, 0, 0, 1, 0, 0));
    GltfAsset asset = file.open(file.glb(), ModelOptions.DEFAULT);

    Part early = asset.pose(1).parts().get(0);
    Part late = asset.pose(2).parts().get(0);
    assertThat(late.mesh()).isSameAs(early.mesh());
    assertThat(late.material()).isSameAs(early.material());
    assertThat(late.modelFromMesh()).isNotEqualTo(early.modelFromMesh());
  }

  @Test
  void aNodesWeightsReplaceThoseOfItsMesh() {
    int mesh = morphingMesh();
    file.show(mesh);
    file.add("nodes", "{'mesh':" + mesh + ",'weights':[0,0.5]}");

    List<Part> parts = file.read().parts();
    assertNear(parts.get(0).mesh().position(1), 1, 0, 1);
    assertThat(parts.get(0).mesh().values(Attribute.UV0)).containsOnly(0.25f);
    assertNear(parts.get(1).mesh().position(1), 1, 4, 0);
    assertThat(parts.get(1).mesh().values(Attribute.UV0)).containsOnly(0);
  }

  @Test
  void weightsAreAnimated() {
    animate(
        "smile", file.show(morphingMesh()), "weights", "LINEAR", file.floats("SCALAR", 0, 1, 1, 0));

    assertNear(placed(file.at(1.5), 1), 1, 6, 1);
  }

  @Test
  void aSkinnedMeshIsPlacedByItsJointsAlone() {
    skinnedTriangle("'translation':[0,0,4]", "'rotation':[1,0,0,1]");

    ModelSpec model = file.read();
    assertNear(placed(model, 0), 0, 0, 4);
    assertNear(placed(model, 1), 1, 0, 2);
    assertNear(placed(model, 2), 0, 0, 1);
    assertNear(model.bounds(Mat4.IDENTITY).max(), 1, 0, 4);
    assertThat(model.parts().get(0).mesh().values(Attribute.NORMAL))
        .containsExactly(new float[] {0, 0, 1, 0, -0.7071f, 0.7071f, 0, -1, 0}, within(1e-4f));
  }

  @Test
  void mirroredJointsReverseTheWindingButNotTheNormals() {
    skinnedTriangle("'scale':[-1,1,1]", "'scale':[-1,1,1]");

    Mesh mesh = file.part().mesh();
    assertThat(mesh.indices()).containsExactly(0, 2, 1);
    assertThat(mesh.values(Attribute.NORMAL)[2]).isEqualTo(1);
  }

  @Test
  void inverseBindMatricesAndFurtherSetsOfJointsCount() {
    String attributes =
        "'JOINTS_0':%1$s,'WEIGHTS_0':%2$s,'JOINTS_1':%1$s,'WEIGHTS_1':%3$s"
            .formatted(
                joints(),
                file.accessor("VEC4", 5126, 3, ""),
                file.floats("VEC4", 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0));
    float[] matrices = new float[32];
    for (int i = 0; i < 16; i += 5) {
      matrices[16 + i] = 1;
    }
    matrices[16 + 12] = -3;
    file.add("nodes", "{'skin':0,'mesh':" + file.triangle(attributes, "") + "}");
    file.add("nodes", "{'scale':[2,2,2]}");
    file.add(
        "skins", "{'joints':[0,1],'inverseBindMatrices':" + file.floats("MAT4", matrices) + "}");

    assertNear(placed(file.read(), 1), -4, 0, 0);
  }

  /** The corners follow the first joint, both equally, and the second. */
  private void skinnedTriangle(String firstJoint, String secondJoint) {
    String attributes =
        "'NORMAL':%s,'JOINTS_0':%s,'WEIGHTS_0':%s"
            .formatted(
                file.floats("VEC3", 0, 0, 1, 0, 0, 1, 0, 0, 1),
                joints(),
                file.floats("VEC4", 1, 0, 0, 0, 0.4f, 0.4f, 0, 0, 0, 1, 0, 0));
    file.add("nodes", "{'scale':[100,100,100],'children':[1]}");
    file.add(
        "nodes", "{'skin':0,'translation':[9,9,9],'mesh':" + file.triangle(attributes, "") + "}");
    file.add("nodes", "{" + firstJoint + "}");
    file.add("nodes", "{" + secondJoint + "}");
    file.add("skins", "{'joints':[2,3]}");
  }

  /** The joints that have no weight are out of range, as exporters sometimes leave them. */
  private int joints() {
    return file.accessor(
        "VEC4",
        5121,
        3,
        "'bufferView':" + file.view(bytes(0, 1, 255, 255, 0, 1, 255, 255, 0, 1, 255, 255), ""));
  }

  /** The first target adds 4 to every z and 1 to every u and v; the second adds 8 to one y. */
  private int morphingMesh() {
    String sparse =
        "'sparse':{'count':1,'indices':{'bufferView':%s,'componentType':5121},'values':{'bufferView':%s}}"
            .formatted(file.view(bytes(1), ""), file.view(floatBytes(0, 8, 0), ""));
    String mesh =
        """
        {'weights':[0.25,0],'primitives':[{'attributes':{'POSITION':%s,'TEXCOORD_0':%s},
          'targets':[{'POSITION':%s,'TEXCOORD_0':%s},{'POSITION':%s}]}]}
        """
            .formatted(
                file.floats("VEC3", GltfFile.CORNERS),
                file.floats("VEC2", new float[6]),
                file.floats("VEC3", 0, 0, 4, 0, 0, 4, 0, 0, 4),
                file.floats("VEC2", 1, 1, 1, 1, 1, 1),
                file.accessor("VEC3", 5126, 3, sparse));
    return file.add("meshes", mesh);
  }

  /** Adds an animation with key frames at 1 and 3 seconds. */
  private void animate(String name, int node, String path, String interpolation, int output) {
    file.add(
        "animations",
        """
        {'name':'%s','channels':[{'sampler':0,'target':{'node':%s,'path':'%s'}}],
          'samplers':[{'input':%s,'interpolation':'%s','output':%s}]}
        """
            .formatted(name, node, path, file.floats("SCALAR", 1, 3), interpolation, output));
  }
}
