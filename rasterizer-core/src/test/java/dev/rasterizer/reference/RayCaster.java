package dev.rasterizer.reference;

import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.ImageSpec.ToneMap;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.SceneSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Draws a scene by casting a ray through every sample. As in any multi-sampling, samples decide
 * what is seen, and each triangle is shaded once in a pixel, at the pixel's centre.
 */
final class RayCaster {
  private final ImageSpec image;
  private final CameraRays rays;
  private final List<BoxTree> trees;
  private final DirectLight light;

  RayCaster(SceneSpec scene) {
    image = scene.image();
    rays = new CameraRays(scene.shot().camera(), image.width(), image.height());
    trees = BoxTree.of(Triangle.allOf(scene));
    light = new DirectLight(scene.lighting(), trees);
  }

  Image render() {
    int[] argb = new int[image.width() * image.height()];
    Arrays.setAll(argb, i -> pixel(i % image.width(), i / image.width()));
    return new Image(image.width(), image.height(), argb);
  }

  /** Returns the nearest surface at a place in the image. */
  Optional<Crossing> nearest(double x, double y) {
    return layers(x, y).stream().findFirst();
  }

  private List<Crossing> layers(double x, double y) {
    List<Crossing> hits = new ArrayList<>();
    for (Ray leg : rays.through(x, y)) {
      for (BoxTree tree : trees) {
        tree.collect(leg, hits);
      }
    }
    hits.removeIf(hit -> !(hit.isFront() || hit.material().doubleSided()) || hit.isMaskedOut());
    hits.sort(Crossing.FRONT_TO_BACK);
    return hits;
  }

  private int pixel(int x, int y) {
    double[] premultiplied = new double[4];
    Map<Triangle, double[]> shaded = new HashMap<>();
    for (int[] offset : SamplePattern.of(image.samples())) {
      double uncovered = 1.0 / image.samples();
      for (Crossing layer : layers(x + 0.5 + offset[0] / 16.0, y + 0.5 + offset[1] / 16.0)) {
        double[] color = shaded.computeIfAbsent(layer.triangle(), unused -> shade(layer, x, y));
        uncovered -= addUnder(premultiplied, color, uncovered);
        if (uncovered == 0) {
          break;
        }
      }
      addUnder(premultiplied, DirectLight.channels(image.background()), uncovered);
    }
    return encode(premultiplied);
  }

  /** Adds a colour behind what is there, and returns the share of the pixel that it takes. */
  private static double addUnder(double[] premultiplied, double[] color, double uncovered) {
    double share = uncovered * color[3];
    for (int i = 0; i < 4; i++) {
      premultiplied[i] += i == 3 ? share : share * color[i];
    }
    return share;
  }

  private double[] shade(Crossing sample, int x, int y) {
    Crossing centre = sample;
    for (Ray leg : rays.through(x + 0.5, y + 0.5)) {
      Crossing onPlane = sample.triangle().crossPlane(leg);
      if (leg.from() <= sample.depth() && onPlane.isFront() == sample.isFront()) {
        centre = onPlane;
      }
    }
    double[] color = light.shade(centre, centre.isHit() ? centre : sample);
    for (int i = 0; i < 3; i++) {
      color[i] = Math.max(0, color[i] * image.exposure());
    }
    if (image.toneMap() == ToneMap.NEUTRAL) {
      mapNeutral(color);
    }
    Arrays.setAll(color, i -> Math.max(0, Math.min(1, color[i])));
    if (sample.material().alphaMode() != AlphaMode.BLEND) {
      color[3] = 1;
    }
    return color;
  }

  /** Khronos PBR Neutral: take off the Fresnel floor, then compress and desaturate highlights. */
  private static void mapNeutral(double[] color) {
    double knee = 0.76;
    double least = Math.min(color[0], Math.min(color[1], color[2]));
    double floor = least < 0.08 ? least - least * least / 0.16 : 0.04;
    double peak = Math.max(color[0], Math.max(color[1], color[2])) - floor;
    double mappedPeak = 1 - (1 - knee) * (1 - knee) / (peak + 1 - 2 * knee);
    double saturation = 1 / (0.15 * (peak - mappedPeak) + 1);
    for (int i = 0; i < 3; i++) {
      color[i] -= floor;
      if (peak > knee) {
        color[i] = mappedPeak * (saturation * color[i] / peak + 1 - saturation);
      }
    }
  }

  private static int encode(double[] premultiplied) {
    double alpha = premultiplied[3];
    int argb = (int) Math.round(255 * alpha);
    for (int i = 0; i < 3; i++) {
      double linear = alpha == 0 ? 0 : premultiplied[i] / alpha;
      double curved =
          linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
      argb = (argb << 8) | (int) Math.round(255 * curved);
    }
    return argb;
  }
}
