package dev.rasterizer.tool.data;

import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.tool.access.Internals;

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
  public static String fromCamera(Scene scene, Renderer renderer) {
    VisibilityTally tally = new VisibilityTally(scene.objects().size());
    Projection projection = count(scene, renderer, tally);
    JsonWriter json = new JsonWriter().beginObject().key("from").value(projection.eye());
    resolution(projection, scene, 1, json);
    tally.write(Internals.get().spec(scene).objects(), json);
    return json.endObject().toString();
  }

  /**
   * Returns, as JSON, what is seen all round a point, on six faces of {@code side} pixels a side.
   */
  public static String fromPoint(Scene scene, Vec3 point, int side, Renderer renderer) {
    VisibilityTally tally = new VisibilityTally(scene.objects().size());
    Scene.Builder square = scene.toBuilder().size(side, side);
    JsonWriter json = new JsonWriter().beginObject().key("from").value(point);
    for (int i = 0; i < FACES.length; i++) {
      Pose pose = Pose.turned(point, FACES[i][0], FACES[i][1], 0);
      Scene face = square.camera(new Camera.Perspective(pose, 90, DepthRange.FITTED)).build();
      Projection projection = count(face, renderer, tally);
      if (i == 0) {
        resolution(projection, face, FACES.length, json);
      }
    }
    tally.write(Internals.get().spec(scene).objects(), json);
    return json.endObject().toString();
  }

  private static Projection count(Scene scene, Renderer renderer, VisibilityTally tally) {
    Frame frame = Internals.get().frame(renderer, scene);
    GBufferStrips strips = new GBufferStrips(frame, GBufferStrips.USUAL_PIXELS);
    for (PixelRect strip : strips.of(new PixelRect(0, 0, scene.width(), scene.height()))) {
      tally.add(strips.read(strip));
    }
    return frame.projection();
  }

  private static void resolution(Projection projection, Scene scene, int views, JsonWriter json) {
    json.key("resolution").beginObject().key("views").value(views);
    json.key("width").value(scene.width()).key("height").value(scene.height());
    if (projection instanceof Projection.Linear linear) {
      Mat4 gl = CameraMatrices.glProjection(linear, scene.width(), scene.height());
      double spacing =
          2
              / Math.min(
                  Math.abs(gl.get(0, 0)) * scene.width(), Math.abs(gl.get(1, 1)) * scene.height());
      boolean parallel = CameraMatrices.isParallel(linear);
      json.key(parallel ? "unitsPerPixel" : "degreesPerPixel");
      json.value(parallel ? spacing : spacing * (180 / Math.PI));
    } else if (projection instanceof Projection.Curved curved) {
      json.key("degreesPerPixel").value(curved.pixelAngle() * (180 / Math.PI));
    }
    json.key("limits").value(LIMITS).endObject();
  }
}
