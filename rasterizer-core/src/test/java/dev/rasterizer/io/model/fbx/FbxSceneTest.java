package dev.rasterizer.io.model.fbx;

import static dev.rasterizer.io.model.fbx.FbxSamples.TRIANGLE;
import static dev.rasterizer.io.model.fbx.FbxSamples.assertCorners;
import static dev.rasterizer.io.model.fbx.FbxSamples.file;
import static dev.rasterizer.io.model.fbx.FbxSamples.mesh;
import static dev.rasterizer.io.model.fbx.FbxSamples.node;
import static dev.rasterizer.io.model.fbx.FbxSamples.object;
import static dev.rasterizer.io.model.fbx.FbxSamples.properties;
import static dev.rasterizer.io.model.fbx.FbxSamples.withMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.model.ModelFixture;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FbxSceneTest {
  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  @Test
  void rotationAndScalingActAboutTheirPivots() {
    ModelSpec model =
        placed(
            "Lcl Scaling=2,2,2",
            "ScalingPivot=1,0,0",
            "ScalingOffset=0,0,10",
            "Lcl Rotation=0,0,90",
            "RotationPivot=0,1,0",
            "RotationOffset=100,0,0",
            "Lcl Translation=0,1000,0");

    // Scaled: (1,0,10), (-1,2,10), (-1,0,12). The turn takes (x,y) to (1-y, x+1).
    assertCorners(model, 101, 1002, 10, 99, 1000, 10, 101, 1000, 12);
  }

  @Test
  void thePostRotationIsUndoneFirstAndThePreRotationComesLast() {
    ModelSpec model = placed("RotationActive=1", "PreRotation=0,0,90", "PostRotation=90,0,0");

    assertCorners(model, 0, 1, 0, 0, 0, -1, -1, 0, 0);
  }

  @Test
  void theRotationOrderCountsOnlyWhileRotationIsActive() {
    String turn = "Lcl Rotation=90,90,0";

    assertCorners(placed(turn, "RotationOrder=3", "RotationActive=1"), 0, 1, 0, 0, 0, 1, 1, 0, 0);
    assertCorners(
        placed(turn, "RotationOrder=3", "PreRotation=0,0,45"), 0, 0, -1, 1, 0, 0, 0, -1, 0);
  }

  @Test
  void aGeometricTransformIsNotPassedToChildren() {
    String parent = node(3, "parent", "GeometricTranslation=5,0,0", "GeometricScaling=2,2,2");
    ModelSpec model = files.read("m.fbx", withMesh(TRIANGLE, parent, "1,3", "2,3"));

    assertCorners(model, 7, 0, 0, 5, 2, 0, 5, 0, 2, 1, 0, 0, 0, 1, 0, 0, 0, 1);
    assertThat(model.parts().get(0).mesh()).isSameAs(model.parts().get(1).mesh());
    assertThat(model.nodes()).extracting(Node::name).containsExactly("parent", "thing");
    assertThat(model.nodes().get(1).parent()).isSameAs(model.nodes().get(0));
  }

  @ParameterizedTest
  @CsvSource({"0,2,1", "1,1,2", "2,1,1"})
  void theInheritTypeSaysWhichOfAChildsAxesItsParentStretches(int type, double x, double y) {
    String child =
        node(2, "child", "InheritType=" + type, "Lcl Rotation=0,0,90", "Lcl Translation=5,0,0");
    String objects = mesh(1, TRIANGLE) + child + node(3, "parent", "Lcl Scaling=2,1,1");

    assertCorners(
        files.read("m.fbx", file(objects, "1,2", "2,3")), 10, x, 0, 10 - y, 0, 0, 10, 0, 1);
  }

  @Test
  void aModelComesInMetresWithYUp() {
    String settings =
        properties("UnitScaleFactor=2.54", "UpAxis=2", "FrontAxis=1", "FrontAxisSign=-1");
    String text = withMesh(TRIANGLE, "").replace(properties("UnitScaleFactor=100"), settings);

    assertCorners(files.read("m.fbx", text), .0254, 0, 0, 0, 0, -.0254, 0, .0254, 0);
  }

  @Test
  void templatesGiveDefaults() {
    String definitions =
        "Definitions: { ObjectType: \"Model\" { PropertyTemplate: \"FbxNode\" {\n"
            + properties("Lcl Scaling=3,3,3")
            + "}}}\n";

    assertCorners(
        files.read("m.fbx", withMesh(TRIANGLE, "") + definitions), 3, 0, 0, 0, 3, 0, 0, 0, 3);
  }

  @Test
  void hiddenNodesCollidersAndCoarseLevelsAreLeftOut() {
    String objects =
        node(3, "hidden", "Visibility=0")
            + node(4, "UCX_thing")
            + object("Model", 5, "LodGroup", "")
            + node(6, "coarse");
    ModelSpec model =
        files.read("m.fbx", withMesh(TRIANGLE, objects, "1,3", "1,4", "1,6", "2,5", "6,5"));

    assertThat(model.nodes()).extracting(Node::name).containsExactly("thing");
    assertThat(files.warnings).singleElement().asString().contains("collision shapes");
  }

  @Test
  void aNodeWithManyParentsIsDrawnOnce() {
    StringBuilder objects = new StringBuilder();
    List<String> links = new ArrayList<>();
    for (int id = 3; id < 100; id++) {
      objects.append(node(id, "level"));
      links.addAll(Collections.nCopies(2, (id - 1) + "," + id));
    }
    String text = withMesh(TRIANGLE, objects.toString(), links.toArray(String[]::new));

    assertThat(files.read("m.fbx", text).parts()).hasSize(1);
  }

  @Test
  void aCameraLooksAlongItsNodesX() {
    String lens = properties("ApertureMode=3", "FilmHeight=1", "FocalLength=12.7");
    String objects =
        node(3, "view", "Lcl Translation=0,0,5") + object("NodeAttribute", 4, "Camera", lens);
    ModelSpec model = files.read("m.fbx", withMesh(TRIANGLE, objects, "4,3"));
    Camera.Perspective camera = (Camera.Perspective) model.cameras().get(0).camera();

    assertThat(camera.fovY()).isCloseTo(90, within(1e-9));
    assertThat(camera.pose().target().minus(new Vec3(1, 0, 5)).length()).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "maya_pivots, 7500_ascii, 0.01",
    "maya_pivots, 7500_binary, 0.01",
    "maya_rotation_order, 7500_ascii, 0.01",
    "maya_rotation_order, 7500_binary, 0.01",
    "maya_axes, 7700_ascii, 0.01",
    "max_geometry_transform, 7700_ascii, 0.0254",
    "max_geometry_transform, 7700_binary, 0.0254",
    "blender_293_instancing, 7400_binary, 1"
  })
  void realFilesMatchTheObjThatTheirProgramExported(String scene, String form, double metres) {
    Path folder = Path.of("../../shared/data/ufbx");
    assumeTrue(Files.isDirectory(folder));
    ModelSpec model = files.read(folder.resolve(scene + "_" + form + ".fbx"));
    List<Vec3> ours = points(model, Mat4.IDENTITY);
    Mat4 modelFromObj = Mat4.scaling(new Vec3(metres, metres, metres)).times(model.uprighting());
    List<Vec3> theirs = points(files.read(folder.resolve(scene + ".obj")), modelFromObj);
    double tolerance = 1e-4 * model.bounds(Mat4.IDENTITY).radius();

    assertThat(ours).hasSameSizeAs(theirs);
    assertThat(theirs)
        .allMatch(point -> ours.stream().anyMatch(own -> own.minus(point).length() < tolerance));
  }

  private static List<Vec3> points(ModelSpec model, Mat4 targetFromModel) {
    List<Vec3> points = new ArrayList<>();
    for (Part part : model.parts()) {
      Mat4 placed = targetFromModel.times(part.modelFromMesh());
      for (int vertex : part.mesh().indices()) {
        points.add(placed.point(part.mesh().position(vertex)));
      }
    }
    return points;
  }

  private ModelSpec placed(String... properties) {
    return files.read("m.fbx", file(mesh(1, TRIANGLE) + node(2, "thing", properties), "1,2"));
  }
}
