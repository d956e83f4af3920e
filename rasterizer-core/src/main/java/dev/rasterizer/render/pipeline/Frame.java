package dev.rasterizer.render.pipeline;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.light.Light;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.occlusion.OcclusionMap;
import dev.rasterizer.render.rig.DefaultRig;
import dev.rasterizer.render.shade.Illumination;
import dev.rasterizer.render.shadow.ShadowMaps;
import dev.rasterizer.render.shadow.ShadowPageCache;
import dev.rasterizer.render.view.Projection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placement of objects under one camera and one set of lights, ready to be drawn whole or in
 * part. Thread-safe.
 */
public final class Frame {
  final ImageSpec image;
  final Placement placement;
  final Eyes eyes;
  final Workers workers;
  private final Lighting lighting;
  private final ShadowPageCache shadowPages;
  private @Nullable List<ColorPass> colorPasses;

  Frame(SceneSpec scene, Placement placement, ShadowPageCache shadowPages, Workers workers) {
    this.image = scene.image();
    this.placement = placement;
    this.shadowPages = shadowPages;
    this.workers = workers;
    this.eyes = new Eyes(scene, placement);
    this.lighting = DefaultRig.resolve(scene.lighting(), eyes.centre.projection);
  }

  /** Returns the camera; for a stereo pair, the one between the eyes. */
  public Projection projection() {
    return eyes.centre.projection;
  }

  /** Returns the lights, with those of the default rig if it is on. */
  public List<Light> lights() {
    return lighting.lights();
  }

  public Image render() {
    return render(image.whole());
  }

  /** Returns exactly the pixels that the whole picture has in a region. */
  public Image render(PixelRect region) {
    image.checkHolds(region);
    int[] argb = new int[region.pixelsToHold(1)];
    paint(region, argb);
    return new Image(region.width(), region.height(), argb);
  }

  /** Paints a region into an array, row after row. */
  void paint(PixelRect region, int[] argb) {
    paint(colorPasses(), region, argb);
  }

  /** Does the same with other passes, one for each eye. */
  void paint(List<ColorPass> passes, PixelRect region, int[] argb) {
    for (int eye = 0; eye < passes.size(); eye++) {
      Canvas canvas = eyes.canvasOf(eye, argb, region);
      passes.get(eye).paint(canvas, placement.painters, shadowPages, workers);
    }
  }

  /** Lights are prepared on first use, since depth and picking need none. */
  private synchronized List<ColorPass> colorPasses() {
    if (colorPasses == null) {
      ShadowMaps maps = new ShadowMaps(placement.casters);
      List<ColorPass> passes = new ArrayList<>();
      for (Eye eye : eyes.each) {
        OcclusionMap occlusion = OcclusionPass.of(lighting.occlusion(), eye, workers);
        Illumination light = new Illumination(lighting, maps, eye.viewer, occlusion, workers);
        passes.add(new ColorPass(eye, light, false));
      }
      shadowPages.keepOnly(maps);
      colorPasses = passes;
    }
    return colorPasses;
  }

  ShadowPageCache shadowPages() {
    return shadowPages;
  }
}
