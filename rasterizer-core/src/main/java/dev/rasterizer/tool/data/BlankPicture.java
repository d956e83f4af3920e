package dev.rasterizer.tool.data;

import dev.rasterizer.Environment;
import dev.rasterizer.Picture;
import dev.rasterizer.Region;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.RowSink;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.Streaming;
import dev.rasterizer.tool.access.Internals;
import java.util.List;
import java.util.Optional;

/**
 * Notices a picture that shows nothing but its background. It takes the picture's rows, and reads
 * them only as far as the first pixel of a second colour.
 */
public final class BlankPicture implements RowSink {
  private final Scene scene;
  private boolean started;
  private boolean uniform = true;
  private int color;

  /** Starts on a scene's whole picture. */
  public BlankPicture(Scene scene) {
    this.scene = scene;
  }

  /**
   * Returns a warning that gives the likely cause, if nothing shows in a scene's whole picture. A
   * region may well be empty, and gets none.
   */
  public static Optional<String> explain(Scene scene, Renderer renderer, Picture picture) {
    if (picture.width() != scene.width() || picture.height() != scene.height()) {
      return Optional.empty();
    }
    BlankPicture blank = new BlankPicture(scene);
    blank.accept(Internals.get().image(picture).argb(), picture.height());
    return blank.explain(renderer);
  }

  /** Returns the same warning for the rows that were taken. */
  public Optional<String> explain(Renderer renderer) {
    SceneSpec spec = Internals.get().spec(scene);
    EnvironmentSpec environment = spec.lighting().environment();
    boolean panorama = environment != null && environment.background();
    if (spec.objects().isEmpty()) {
      // A view of a panorama needs no objects.
      return panorama || !uniform
          ? Optional.empty()
          : Optional.of("nothing was drawn: the scene has no objects");
    }
    boolean blank = panorama ? showsOnlyPanorama(renderer) : uniform && isBackground(renderer);
    return blank
        ? Optional.of("nothing was drawn: " + new BlankCause(scene, renderer).find())
        : Optional.empty();
  }

  @Override
  public void accept(int[] argb, int rows) {
    if (!started) {
      started = true;
      color = argb[0];
    }
    int width = scene.width();
    for (int y = 0; uniform && y < rows; y++) {
      uniform = isAll(color, argb, y * width, width);
    }
  }

  private static boolean isAll(int color, int[] argb, int from, int count) {
    int differences = 0;
    for (int i = from; i < from + count; i++) {
      differences |= argb[i] ^ color;
    }
    return differences == 0;
  }

  /** One colour throughout may also be a wall that fills the view. */
  private boolean isBackground(Renderer renderer) {
    Scene bare = scene.toBuilder().objects(List.of()).lights(List.of()).build();
    return renderer.render(bare, new Region(0, 0, 1, 1)).pixel(0, 0) == color;
  }

  /**
   * The pixels cannot tell an object from a panorama. A probe nearly always finds one at once; if
   * not, the scene is drawn without the panorama, to catch what lies between the points probed.
   */
  private boolean showsOnlyPanorama(Renderer renderer) {
    if (SurfaceProbe.findsAny(scene, renderer)) {
      return false;
    }
    Environment unseen = scene.environment().orElseThrow().withBackground(false);
    Scene cutOut = scene.toBuilder().environment(unseen).background(Color.TRANSPARENT).build();
    Frame frame = Internals.get().frame(renderer, cutOut);
    BlankPicture rest = new BlankPicture(cutOut);
    PixelRect whole = new PixelRect(0, 0, scene.width(), scene.height());
    Streaming.render(frame, whole, Streaming.STRIP_PIXELS, rest);
    return rest.uniform && rest.color == 0;
  }
}
