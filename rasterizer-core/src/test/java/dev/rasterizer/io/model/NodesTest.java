package dev.rasterizer.io.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodesTest {
  private static final String VERTICES = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  @Test
  void eachTriangleOfAnObjBelongsToItsGroupOrObject() {
    ModelSpec model =
        files.read(
            "m.obj",
            VERTICES
                + "f 1 2 3\no car\ng empty\ng door\nf 1 2 3 4\nusemtl b\nf 1 2 3\ng wheel\nl 1 2 3\n"
                + "g door\nf 1 2 3\no van\nf 1 2 3\ng door\nf 1 2 3\n");

    assertThat(owners(model))
        .containsExactly(
            "",
            "car/door",
            "car/door",
            "car/door",
            "car/wheel",
            "car/wheel",
            "car/door",
            "van",
            "van/door");
    assertThat(model.nodes()).hasSize(5);
  }

  @Test
  void groupsSurviveTheMergingOfAFileThatKeepsChangingMaterial() {
    ModelSpec model =
        files.read(
            "m.obj", VERTICES + "g a\nusemtl a\nf 1 2 3\ng b\nusemtl b\nf 1 2 3\n".repeat(3000));

    assertThat(model.parts()).hasSize(2);
    assertThat(model.nodes()).extracting(Node::name).containsExactly("a", "b");
  }

  @Test
  void eachSolidOfAnStlIsANode() {
    String facet =
        "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
    ModelSpec model =
        files.read(
            "m.stl",
            "solid Left Arm\n"
                + facet
                + facet
                + "endsolid\nsolid none\nendsolid\nsolid b "
                + facet
                + "endsolid b\n");

    assertThat(owners(model)).containsExactly("Left Arm", "Left Arm", "b");
  }

  private static List<String> owners(ModelSpec model) {
    List<String> owners = new ArrayList<>();
    for (Part part : model.parts()) {
      for (int primitive = 0; primitive < part.mesh().primitiveCount(); primitive++) {
        Node node = part.nodes().nodeOf(primitive);
        owners.add((node.parent() == null ? "" : node.parent().name() + "/") + node.name());
      }
    }
    return owners;
  }
}
