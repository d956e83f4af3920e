package dev.rasterizer.io.model.collada;

import static dev.rasterizer.io.model.collada.ColladaSamples.GEOMETRY_INSTANCE;
import static dev.rasterizer.io.model.collada.ColladaSamples.TRIANGLE;
import static dev.rasterizer.io.model.collada.ColladaSamples.assertCorners;
import static dev.rasterizer.io.model.collada.ColladaSamples.geometry;
import static dev.rasterizer.io.model.collada.ColladaSamples.scene;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.NamedCamera;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColladaSceneTest {
  private static final String GEOMETRY = geometry("1 0 0 0 1 0 0 0 1", TRIANGLE);

  private final ColladaSamples dae;

  ColladaSceneTest(@TempDir Path folder) {
    dae = new ColladaSamples(folder);
  }

  private Part under(String transforms) {
    return dae.part(GEOMETRY, scene("<node>" + transforms + GEOMETRY_INSTANCE + "</node>"));
  }

  @Test
  void theModelIsInMetresWithYUp() {
    String asset = "<asset><unit meter='0,5'/><up_axis>Z_UP</up_axis></asset>";
    ModelSpec model = dae.read(asset, GEOMETRY);
    assertCorners(model.parts().get(0), 0.5, 0, 0, 0, 0, -0.5, 0, 0.5, 0);
    assertThat(model.uprighting().direction(new Vec3(0, 0, 1)).y()).isEqualTo(1);
    assertCorners(
        dae.part("<asset><up_axis>X_UP</up_axis></asset>", GEOMETRY), 0, 1, 0, -1, 0, 0, 0, 0, 1);
  }

  @Test
  void aNodeOrGeometryMayHaveAUnitOfItsOwn() {
    String asset = "<asset><unit meter='2'/></asset>";
    assertCorners(
        dae.part(GEOMETRY.replace("<mesh>", asset + "<mesh>")), 2, 0, 0, 0, 2, 0, 0, 0, 2);
    assertCorners(under(asset + "<translate>1 0 0</translate>"), 3, 0, 0, 2, 1, 0, 2, 0, 1);
  }

  @Test
  void theLastTransformIsAppliedFirst() {
    assertCorners(
        under("<translate>5 0 0</translate><rotate>0 0 2 90</rotate><scale>2 3 4</scale>"),
        5,
        2,
        0,
        2,
        0,
        0,
        5,
        0,
        4);
    assertCorners(
        under("<matrix>1 0 0 7 0 1 0 0 0 0 1 0 0 0 0 1</matrix>"), 8, 0, 0, 7, 1, 0, 7, 0, 1);
    assertCorners(
        under("<rotate>1 1 1 120</rotate><rotate>0 0 0 0</rotate>"), 0, 1, 0, 0, 0, 1, 1, 0, 0);
    assertCorners(under("<skew>45 0 1 0 1 0 0</skew>"), 1, 0, 0, 1, 1, 0, 0, 0, 1);
    assertCorners(under("<lookat>5 0 0 0 0 0 0 1 0</lookat>"), 5, 0, -1, 5, 1, 0, 6, 0, 0);
  }

  @Test
  void instancesShareAMeshButNotANode() {
    String library =
        "<library_nodes><node id='a wheel'>" + GEOMETRY_INSTANCE + "</node></library_nodes>";
    String nodes =
        "<node name='left'><instance_node url='#a%20wheel'/></node>"
            + "<node name='right'><instance_node url='#a wheel'/></node>";
    List<Part> parts = dae.read(GEOMETRY, library, scene(nodes)).parts();
    assertThat(parts.get(0).mesh()).isSameAs(parts.get(1).mesh());
    assertThat(ModelSpec.of(parts).nodes())
        .extracting(node -> Objects.requireNonNull(node.parent()).name() + "/" + node.name())
        .containsExactly("left/a wheel", "right/a wheel");
  }

  @Test
  void aReferenceToAnotherFileIsAWarning() {
    under("<instance_node url='arm.dae#arm'/>");
    assertThat(dae.warnings).singleElement().asString().contains("arm.dae#arm", "another file");
  }

  @Test
  void loopsAndExplosionsOfInstancesAreRefused() {
    assertThatThrownBy(() -> dae.read(scene("<node id='a'><instance_node url='#a'/></node>")))
        .hasMessageContaining("contains an instance of itself");
    assertThatThrownBy(() -> dae.read(chain(40, 2))).hasMessageContaining("limit of 1000000");
    assertThatThrownBy(() -> dae.read(chain(4, 98))).hasMessageContaining("a file of this size");
    assertThatThrownBy(() -> dae.read(chain(5000, 1))).hasMessageContaining("limit of 256");
  }

  private static String chain(int length, int branches) {
    StringBuilder nodes = new StringBuilder();
    for (int i = 0; i < length; i++) {
      String next = "<instance_node url='#n" + (i + 1) + "'/>";
      nodes.append("<node id='n" + i + "'>" + next.repeat(branches) + "</node>");
    }
    return scene(nodes.toString());
  }

  @Test
  void camerasKeepTheirVerticalExtent() {
    String cameras =
        """
        <asset><unit meter='0.5'/></asset><library_cameras>
        <camera id='p'><perspective><xfov>90</xfov><aspect_ratio>1.7320508</aspect_ratio>
        <znear>2</znear><zfar>8</zfar></perspective></camera>
        <camera id='o'><orthographic><ymag>3</ymag></orthographic></camera></library_cameras>""";
    String nodes =
        "<node name='eye'><translate>0 0 4</translate>"
            + "<instance_camera url='#p'/><instance_camera url='#o'/></node>";
    List<NamedCamera> found = dae.read(cameras, scene(nodes)).cameras();
    assertThat(found).extracting(NamedCamera::name).containsExactly("eye", "eye-1");
    Camera.Perspective perspective = (Camera.Perspective) found.get(0).camera();
    assertThat(perspective.fovY()).isCloseTo(60, within(1e-5));
    assertThat(perspective.range()).isEqualTo(DepthRange.of(1, 4));
    assertThat(perspective.pose().eye().z()).isEqualTo(2);
    assertThat(((Camera.Orthographic) found.get(1).camera()).height()).isEqualTo(3);
  }
}
