package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.Projections;
import java.util.ArrayList;
import java.util.List;

/** The one eye of a picture, or the two of a stereo pair and how they share it. */
final class Eyes {
  /** The camera itself; for a pair, between the eyes. */
  final Eye centre;

  /** The one eye, or the left and the right. */
  final List<Eye> each = new ArrayList<>();

  private final boolean sideBySide;

  Eyes(SceneSpec scene, Placement placement) {
    ImageSpec image = scene.image();
    Projections projections = new Projections(scene, placement.scenery);
    Stereo stereo = scene.shot().stereo();
    centre = new Eye(image, projections.single(), placement.geometry);
    sideBySide = stereo != null && stereo.layout() == Stereo.Layout.SIDE_BY_SIDE;
    if (stereo == null) {
      each.add(centre);
      return;
    }
    for (Projection projection : projections.pair(stereo)) {
      int half = each.isEmpty() ? image.width() / 2 : image.width() - image.width() / 2;
      ImageSpec own = sideBySide ? image.withSize(half, image.height()) : image;
      each.add(new Eye(own, projection, placement.geometry));
    }
  }

  /** Returns the eyes that depth and ids are taken from. An anaglyph's is the one between. */
  List<Eye> probed() {
    return sideBySide ? each : List.of(centre);
  }

  /** Returns the image column at which an eye's picture starts. */
  int leftOf(int eye) {
    return sideBySide ? eye * (centre.image.width() / 2) : 0;
  }

  /** Returns where an eye's pixels go, in an array that holds a region of the image. */
  Canvas canvasOf(int eye, int[] argb, PixelRect region) {
    return new Canvas(argb, region, leftOf(eye), eye == 0 || sideBySide ? Canvas.ALL : Canvas.CYAN);
  }
}
