package dev.rasterizer.render.pipeline;

import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.render.shade.Illumination;
import dev.rasterizer.render.shadow.ShadowMaps;
import dev.rasterizer.render.shadow.ShadowPicture;
import java.util.ArrayList;
import java.util.List;

/** Pictures that show how one of a frame's lights casts its shadows. */
public final class ShadowViews {
  /** The side of a shadow map's picture when the light gives no size. */
  private static final int MAP_SIDE = 1024;

  private ShadowViews() {}

  /** Draws the depth that a light sees; an area light looks from its centre. */
  public static Image map(Frame frame, Light light) {
    int size = light.shadow().size() > 0 ? light.shadow().size() : MAP_SIDE;
    Shadow sized = new Shadow(light.shadow().filter(), size);
    ShadowMaps maps = new ShadowMaps(frame.placement.casters);
    return ShadowPicture.of(maps.of(light, sized, frame.eyes.centre.viewer), size, frame.workers);
  }

  /** Returns the picture in white where a light reaches, and black elsewhere. */
  public static Image mask(Frame frame, Light light) {
    ShadowMaps maps = new ShadowMaps(frame.placement.casters);
    Lighting one = Lighting.of(List.of(light), Color.BLACK);
    List<ColorPass> passes = new ArrayList<>();
    for (Eye eye : frame.eyes.each) {
      ImageSpec plain = eye.image.withBackground(Color.BLACK).withTone(ImageSpec.ToneMap.NONE, 1);
      passes.add(
          new ColorPass(
              new Eye(plain, eye.projection, eye.geometry),
              new Illumination(one, maps, eye.viewer, null, frame.workers),
              true));
    }
    PixelRect whole = frame.image.whole();
    int[] argb = new int[whole.pixelsToHold(1)];
    frame.paint(passes, whole, argb);
    return new Image(whole.width(), whole.height(), argb);
  }
}
