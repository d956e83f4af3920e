package dev.rasterizer.tool.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Vec3;
import org.junit.jupiter.api.Test;

class VisibilityTest {
  @Test
  void theCameraSeesOnlyFrontTrianglesOfWhatIsNotHidden() {
    Scene scene =
        Examples.scene(
            """
            {'image': {'width': 20, 'height': 20},
             'camera': {'type': 'orthographic', 'height': 2, 'eye': [0, 0, 5]},
             'objects': [{'name': 'behind', 'shape': 'sphere', 'translate': [0, 0, -2]},
                         {'name': 'front', 'shape': 'box'}]}
            """);
    JsonObject report = Examples.json(Visibility.fromCamera(scene, Renderer.create()));
    JsonObject front = report.list("objects").get(0).object();
    assertThat(report.list("objects")).hasSize(1);
    assertThat(front.get("name").string()).isEqualTo("front");
    assertThat(front.get("pixels").integer()).isEqualTo(100);
    // The ten centres on the diagonal all go to one of the two triangles.
    assertThat(front.list("triangles"))
        .map(pair -> pair.ints()[1])
        .containsExactlyInAnyOrder(45, 55);
    assertThat(report.get("background").integer()).isEqualTo(300);
    assertThat(report.list("unseen"))
        .map(object -> object.object().get("name").string())
        .containsExactly("behind");
    assertThat(report.object("resolution").get("unitsPerPixel").number())
        .isCloseTo(0.1, within(1e-12));
  }

  @Test
  void fromInsideAClosedBoxEveryWallFillsAFaceAndNothingElseIsSeen() {
    Scene scene =
        Examples.scene(
            """
            {'objects': [{'shape': 'box', 'translate': [1, 2, 3], 'material': {'doubleSided': true}},
                         {'shape': 'ground'}]}
            """);
    JsonObject report =
        Examples.json(Visibility.fromPoint(scene, new Vec3(1, 2, 3), 16, Renderer.create()));
    JsonObject box = report.list("objects").get(0).object();
    assertThat(box.get("pixels").integer()).isEqualTo(6 * 256);
    assertThat(box.list("triangles"))
        .map(pair -> pair.ints()[0])
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
    assertThat(box.list("triangles")).map(pair -> pair.ints()[1]).containsOnly(120, 136);
  }

  @Test
  void theGroundFillsHalfOfAllDirections() {
    Scene scene = Examples.scene("{'objects': [{'shape': 'ground'}]}");
    JsonObject report = Examples.json(Visibility.fromPoint(scene, Vec3.UP, 16, Renderer.create()));
    assertThat(report.get("pixels").integer()).isEqualTo(6 * 256);
    assertThat(report.get("background").integer()).isEqualTo(3 * 256);
  }
}
