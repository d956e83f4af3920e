package dev.rasterizer.io.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.Projections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CameraReaderTest {
  private static final String K = "'K': [[9,0,4],[0,9,3],[0,0,1]]";

  @Test
  void defaultsAreThoseOfTheFormat() {
    Pose pose = Pose.lookingAt(new Vec3(1, 2, 3), Vec3.ZERO);
    assertThat(read("'eye': [1,2,3]").camera())
        .isEqualTo(new Camera.Perspective(pose, 45, DepthRange.FITTED));
    assertThat(read("'type': 'oblique', 'eye': [1,2,3], 'height': 2, 'far': 9").camera())
        .isEqualTo(new Camera.Oblique(pose, 2, 45, 0.5, new DepthRange(null, 9.0)));
    assertThat(read("'type': 'cylindrical', 'eye': [1,2,3]").camera())
        .isEqualTo(new Camera.Cylindrical(pose, 360, 90, DepthRange.FITTED));
  }

  @Test
  void aPoseMayBeAPositionWithAnglesOrASideWithADistance() {
    assertThat(read("'position': [1,2,3], 'yaw': 10, 'pitch': 20, 'roll': 30").camera())
        .isEqualTo(
            new Camera.Perspective(
                Pose.turned(new Vec3(1, 2, 3), 10, 20, 30), 45, DepthRange.FITTED));
    assertThat(read("'target': [0,1,0], 'view': 'right', 'elevation': 10, 'distance': 4").camera())
        .isEqualTo(
            new Camera.Perspective(Pose.orbiting(Vec3.UP, 90, 10, 4), 45, DepthRange.FITTED));
  }

  @Test
  void aCameraWithoutAPoseIsFramed() {
    assertThat(read("")).isEqualTo(Shot.FRAMED);
    assertThat(read("'type': 'orthographic', 'view': 'top'"))
        .isEqualTo(new Shot(null, new Framing(0, 90, true, false), null));
    assertThat(read("'fovY': 20").camera())
        .isEqualTo(new Camera.Perspective(Pose.FRAMED, 20, DepthRange.FITTED));
  }

  @Test
  void isometricShortensAllThreeAxesAlike() {
    double[] lengths = axisLengths("'type': 'orthographic', 'preset': 'isometric'");
    assertThat(lengths).containsExactly(new double[] {1, 1, 1}, within(1e-12));
  }

  @Test
  void theIsoViewIsParallelUnlessATypeIsGiven() {
    assertThat(read("'view': 'iso'").framing().orthographic()).isTrue();
    assertThat(read("'view': 'iso', 'type': 'perspective'").framing().orthographic()).isFalse();
  }

  @Test
  void cavalierKeepsDepthAndCabinetHalvesIt() {
    assertThat(axisLengths("'type': 'oblique', 'preset': 'cavalier'"))
        .containsExactly(new double[] {1, 1, 1}, within(1e-12));
    assertThat(axisLengths("'type': 'oblique', 'preset': 'cabinet', 'angle': 30"))
        .containsExactly(new double[] {1, 1, 0.5}, within(1e-12));
  }

  @Test
  void stereoIsALayoutOrAnObject() {
    assertThat(read("'stereo': 'anaglyph'").stereo())
        .isEqualTo(new Stereo(Stereo.Layout.ANAGLYPH, 0, 0));
    assertThat(read("'stereo': {'separation': 0.1, 'convergence': 3}").stereo())
        .isEqualTo(new Stereo(Stereo.Layout.SIDE_BY_SIDE, 0.1, 3));
  }

  static List<String[]> faults() {
    String phigs = "'type': 'viewReference', 'window': [-1,1,-1,1], ";
    String identity = "[[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]]";
    String[][] faults = {
      {"'eye': [1,1,1], 'target': [1,1,1]", "eye and target are the same point"},
      {"'eye': [0,5,0]", "up is parallel to the view direction"},
      {"'eye': [0,0,0], 'up': [0,0,0]", "up has no length"},
      {"'eye': [0,0,5], 'near': 0", "near must be more than 0"},
      {"'type': 'fisheye', 'near': -1", "near must be more than 0"},
      {"'near': 5, 'far': 5", "far must be more than near"},
      {"'fovY': 1e-300", "fovY is too narrow"},
      {"'fovY': 180", "fovY must be more than 0 and less than 180"},
      {"'type': 'fisheye', 'fov': 361", "fov must be more than 0 and at most 360"},
      {"'type': 'orthographic', 'eye': [0,0,5]", "needs the key \"height\""},
      {"'type': 'orthographic', 'eye': [0,0,5], 'hieght': 2", "did you mean \"height\""},
      {
        "'type': 'orthographic', 'preset': 'isometric', 'eye': [0,0,5]", "cannot go with \"preset\""
      },
      {"'eyes': [0,0,5], 'target': [0,0,0]", "did you mean \"eye\""},
      {"'target': [0,0,0]", "needs an \"eye\""},
      {"'eye': [0,0,5], 'yaw': 3", "\"yaw\" cannot go with \"eye\""},
      {"'type': 'fisheye', 'stereo': 'anaglyph'", "keeps lines straight"},
      {"'type': 'frustum', 'left': 1, 'right': 1, 'bottom': 0, 'top': 1, 'near': 1", "no width"},
      {"'type': 'calibrated', 'K': [[0,0,4],[0,9,3],[0,0,1]]", "K is singular"},
      {"'type': 'calibrated', 'K': [[9,0,0],[0,9,0],[4,3,1]]", "last row of K"},
      {"'type': 'calibrated', 'R': [[2,0,0],[0,1,0],[0,0,1]], " + K, "R is not a rotation"},
      {"'type': 'calibrated', 'distortion': [1,2,3], " + K, "4, 5, 8, 12 or 14 numbers"},
      {"'type': 'calibrated', 'eye': [0,0,5], " + K, "unknown key \"eye\""},
      {phigs + "'prp': [0,0,0]", "prp must be in front of the view plane"},
      {phigs + "'prp': [0,0,2], 'vpn': [0,1,0]", "vup is parallel to vpn"},
      {phigs + "'prp': [0,0,2], 'front': 2", "front must be less than the n of prp"},
      {phigs + "'prp': [0,0,2], 'front': -1, 'back': 1", "back must be less than front"},
      {
        "'type': 'matrix', 'view': "
            + identity
            + ", 'projection': "
            + identity.replace("[0,1,", "[1,0,"),
        "projection is singular"
      },
      {
        "'type': 'matrix', 'projection': "
            + identity
            + ", 'view': "
            + identity.replace("[0,0,0,1]", "[0,0,-5,1]"),
        "written by rows"
      },
      {
        "'type': 'multiPerspective', 'bends': [{'point': [0,0,0], 'normal': [0,0,1], 'eye': [1,0,0]}]",
        "lies on its plane"
      },
    };
    return List.of(faults);
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsReportedWithItsPlaceAndCause(String keys, String cause) {
    assertThatThrownBy(() -> read(keys))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("scene.json:1:")
        .hasMessageContaining(cause);
  }

  /** Returns the lengths in the picture of the three unit axes, relative to that of X. */
  private static double[] axisLengths(String keys) {
    Projection projection =
        Projections.of(new SceneSpec(ImageSpec.DEFAULT, read(keys), Lighting.DEFAULT, List.of()));
    Vec3 origin = projection.project(Vec3.ZERO).orElseThrow();
    double[] lengths =
        List.of(new Vec3(1, 0, 0), Vec3.UP, new Vec3(0, 0, 1)).stream()
            .map(axis -> projection.project(axis).orElseThrow().minus(origin))
            .mapToDouble(offset -> Math.hypot(offset.x(), offset.y()))
            .toArray();
    return new double[] {1, lengths[1] / lengths[0], lengths[2] / lengths[0]};
  }

  private static Shot read(String keys) {
    return CameraReader.read(
        Json.parseLenient(("{" + keys.replace('\'', '"') + "}").getBytes(UTF_8), "scene.json"));
  }
}
