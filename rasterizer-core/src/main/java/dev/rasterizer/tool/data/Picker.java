package dev.rasterizer.tool.data;

import dev.rasterizer.Hit;
import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.render.view.Projections;
import java.util.Optional;

/**
 * Goes between pixels and the world. Whole numbers are the centres of pixels here, as in OpenCV, so
 * the point picked at (x, y) projects to exactly (x, y).
 */
public final class Picker {
  /** How far a projection's coordinates, which start at the image's corner, are ahead of these. */
  static final double HALF_PIXEL = 0.5;

  private Picker() {}

  /** Returns {@link Projections#project}'s answer as JSON. */
  public static String describeProjection(SceneSpec scene, Vec3 world) {
    Optional<Vec3> seen = Projections.project(scene, world);
    JsonWriter json = new JsonWriter().beginObject().key("point").value(world);
    if (seen.isPresent()) {
      json.key("pixel").numbers(seen.get().x(), seen.get().y()).key("depth").value(seen.get().z());
    } else {
      json.key("pixel").nullValue().key("depth").nullValue();
    }
    return json.key("inImage")
        .value(seen.isPresent() && inImage(seen.get(), scene))
        .endObject()
        .toString();
  }

  private static boolean isSideBySide(SceneSpec scene) {
    Stereo stereo = scene.shot().stereo();
    return stereo != null && stereo.layout() == Stereo.Layout.SIDE_BY_SIDE;
  }

  private static boolean inImage(Vec3 seen, SceneSpec scene) {
    int width = isSideBySide(scene) ? scene.image().width() / 2 : scene.image().width();
    double x = seen.x() + HALF_PIXEL;
    double y = seen.y() + HALF_PIXEL;
    return x >= 0 && x < width && y >= 0 && y < scene.image().height();
  }

  /** Returns what a pixel shows, as JSON; its id is 0 where nothing is. */
  public static String describePixel(int x, int y, Optional<Hit> seen) {
    JsonWriter json = new JsonWriter().beginObject().key("pixel").numbers(x, y);
    if (seen.isEmpty()) {
      return json.key("id").value(0).key("name").nullValue().endObject().toString();
    }
    Hit hit = seen.get();
    json.key("id").value(hit.id()).key("name").value(hit.object().name());
    json.key("triangle").value(hit.triangle());
    json.key("point").value(hit.point()).key("normal").value(hit.normal());
    json.key("uv").numbers(hit.u(), hit.v()).key("depth").value(hit.depth());
    return json.endObject().toString();
  }
}
