package dev.rasterizer.data;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.image.Region;
import dev.rasterizer.json.JsonWriter;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.pipeline.Frame;
import dev.rasterizer.pipeline.Pipeline;
import dev.rasterizer.scene.ImageSpec;
import dev.rasterizer.scene.SceneSpec;
import dev.rasterizer.scene.Shot;
import dev.rasterizer.view.Projection;

/** Finds the objects and triangles that can be seen, by drawing them and counting pixels. */
public final class Visibility {
  private static final String LIMITS =
      "Only pixel centres are sampled. A triangle, an object or a gap that is narrower than the"
          + " spacing of samples can fall between them, so something that is not listed may still"
          + " be visible. Back faces of single-sided materials are seen through, as in a render.";

  /** The yaw and pitch of each face of a cube. */
  private static final int[][] FACES = {{0, 0}, {90, 0}, {180, 0}, {270, 0}, {0, 90}, {0, -90}};

  private Visibility() {}

  /** Returns, as JSON, what the scene's camera sees at the scene's image size. */
  public static String fromCamera(SceneSpec scene, Pipeline pipeline) {
    Tally tally = new Tally(scene.objects().size());
    Projection projection = count(scene, pipeline, tally);
    JsonWriter json = new JsonWriter().beginObject().key("from").value(projection.eye());
    resolution(projection, scene.image(), 1, json);
    tally.write(scene.objects(), json);
    return json.endObject().toString();
  }

  /**
   * Returns, as JSON, what is seen all round a point, on six faces of {@code side} pixels a side.
   */
  public static String fromPoint(SceneSpec scene, Vec3 point, int side, Pipeline pipeline) {
    Tally tally = new Tally(scene.objects().size());
    SceneSpec square = scene.withImage(scene.image().withSize(side, side));
    JsonWriter json = new JsonWriter().beginObject().key("from").value(point);
    for (int i = 0; i < FACES.length; i++) {
      Pose pose = Pose.turned(point, FACES[i][0], FACES[i][1], 0);
      Shot face = Shot.of(new Camera.Perspective(pose, 90, DepthRange.FITTED));
      Projection projection = count(square.withShot(face), pipeline, tally);
      if (i == 0) {
        resolution(projection, square.image(), FACES.length, json);
      }
    }
    tally.write(scene.objects(), json);
    return json.endObject().toString();
  }

  private static Projection count(SceneSpec scene, Pipeline pipeline, Tally tally) {
    Frame frame = pipeline.frame(scene);
    Strips strips = new Strips(frame, Strips.USUAL_PIXELS);
    for (Region strip : strips.of(scene.image().whole())) {
      tally.add(strips.read(strip));
    }
    return frame.projection();
  }

  private static void resolution(
      Projection projection, ImageSpec image, int views, JsonWriter json) {
    json.key("resolution").beginObject().key("views").value(views);
    json.key("width").value(image.width()).key("height").value(image.height());
    if (projection instanceof Projection.Linear linear) {
      Mat4 gl = CameraMatrices.glProjection(linear, image.width(), image.height());
      double spacing =
          2
              / Math.min(
                  Math.abs(gl.get(0, 0)) * image.width(), Math.abs(gl.get(1, 1)) * image.height());
      boolean parallel = CameraMatrices.isParallel(linear);
      json.key(parallel ? "unitsPerPixel" : "degreesPerPixel");
      json.value(parallel ? spacing : spacing * (180 / Math.PI));
    } else if (projection instanceof Projection.Curved curved) {
      json.key("degreesPerPixel").value(curved.pixelAngle() * (180 / Math.PI));
    }
    json.key("limits").value(LIMITS).endObject();
  }
}
