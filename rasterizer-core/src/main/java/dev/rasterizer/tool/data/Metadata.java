package dev.rasterizer.tool.data;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.Projections;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** The JSON that goes with data outputs: the image's size, the camera, and what each id names. */
public final class Metadata {
  private final JsonWriter json = new JsonWriter();
  private final SceneSpec scene;

  private Metadata(SceneSpec scene) {
    this.scene = scene;
  }

  /** Describes one region of a scene's picture. The matrices are those of the whole picture. */
  public static String of(SceneSpec scene, PixelRect region) {
    return new Metadata(scene).write(region);
  }

  private String write(PixelRect region) {
    json.beginObject();
    json.key("width").value(scene.image().width());
    json.key("height").value(scene.image().height());
    json.key("region").numbers(region.x(), region.y(), region.width(), region.height());
    camera();
    Stereo stereo = scene.shot().stereo();
    if (stereo != null) {
      eyes(stereo);
    }
    objects();
    return json.endObject().toString();
  }

  private void camera() {
    Camera camera = Projections.camera(scene);
    Projection projection = Projections.of(scene.withShot(Shot.of(camera)));
    String type = camera.getClass().getSimpleName();
    boolean alongAxis = camera instanceof Camera.Calibrated || Shot.isLinear(camera);
    json.key("camera").beginObject();
    json.key("type").value(Character.toLowerCase(type.charAt(0)) + type.substring(1));
    json.key("depth").value(alongAxis ? "axis" : "ray");
    placement(projection, scene.image().width());
    if (camera instanceof Camera.Calibrated calibrated) {
      calibration(calibrated);
    } else {
      pinhole(projection);
      angles(camera);
    }
    json.endObject();
  }

  private void eyes(Stereo stereo) {
    int width = scene.image().width();
    int seam = stereo.layout() == Stereo.Layout.SIDE_BY_SIDE ? width / 2 : 0;
    List<Projection> eyes = Projections.eyes(scene);
    json.key("eyes").beginList();
    eye(eyes.get(0), 0, seam == 0 ? width : seam);
    eye(eyes.get(1), seam, width - seam);
    json.endList();
  }

  private void eye(Projection projection, int left, int width) {
    json.beginObject();
    json.key("viewport").numbers(left, 0, width, scene.image().height());
    placement(projection, width);
    pinhole(projection);
    json.endObject();
  }

  private void placement(Projection projection, int width) {
    json.key("eye").value(projection.eye());
    json.key("forward").value(projection.forward());
    json.key("up").value(projection.up());
    matrix("view", CameraMatrices.view(projection), 4);
    if (projection instanceof Projection.Linear linear) {
      matrix("projection", CameraMatrices.glProjection(linear, width, scene.image().height()), 4);
    }
  }

  private void pinhole(Projection projection) {
    if (projection instanceof Projection.Linear linear && !CameraMatrices.isParallel(linear)) {
      Mat4 extrinsics = CameraMatrices.extrinsics(linear);
      matrix("K", CameraMatrices.intrinsics(linear), 3);
      matrix("R", extrinsics, 3);
      json.key("t").value(extrinsics.point(Vec3.ZERO));
    }
  }

  private void calibration(Camera.Calibrated camera) {
    matrix("K", camera.k());
    matrix("R", camera.r());
    json.key("t").value(camera.t());
    if (!camera.distortion().isEmpty()) {
      json.key("distortion")
          .numbers(camera.distortion().stream().mapToDouble(term -> term).toArray());
    }
  }

  /** Writes what stands in for a projection matrix where the camera has none. */
  private void angles(Camera camera) {
    if (camera instanceof Camera.Fisheye fisheye) {
      json.key("fov").value(fisheye.fov());
    } else if (camera instanceof Camera.Cylindrical cylindrical) {
      json.key("fovX").value(cylindrical.fovX()).key("fovY").value(cylindrical.fovY());
    } else if (camera instanceof Camera.MultiPerspective bent) {
      json.key("fovY").value(bent.fovY()).key("bends").beginList();
      for (Camera.Bend bend : bent.bends()) {
        json.beginObject().key("point").value(bend.point()).key("normal").value(bend.normal());
        json.key("eye").value(bend.eye()).endObject();
      }
      json.endList();
    }
  }

  private void objects() {
    json.key("objects").beginList();
    for (int id = 1; id <= scene.objects().size(); id++) {
      json.beginObject().key("id").value(id).key("name").value(scene.objects().get(id - 1).name());
      json.key("color").value("#" + HexFormat.of().toHexDigits(Palette.ofId(id), 6)).endObject();
    }
    json.endList();
  }

  private void matrix(String key, Mat4 m, int side) {
    double[] rows = m.toRows();
    json.key(key).beginList();
    for (int row = 0; row < side; row++) {
      json.numbers(Arrays.copyOfRange(rows, 4 * row, 4 * row + side));
    }
    json.endList();
  }

  private void matrix(String key, List<Double> threeByThree) {
    json.key(key).beginList();
    for (int i = 0; i < 9; i += 3) {
      json.numbers(threeByThree.get(i), threeByThree.get(i + 1), threeByThree.get(i + 2));
    }
    json.endList();
  }
}
