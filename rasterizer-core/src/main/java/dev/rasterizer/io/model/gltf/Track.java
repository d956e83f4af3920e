package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;

/** The key frames of one property of one node. */
final class Track {
  private enum Interpolation {
    STEP,
    LINEAR,
    CUBICSPLINE
  }

  private static final int IN_TANGENT = -1;
  private static final int VALUE = 0;
  private static final int OUT_TANGENT = 1;

  private final Property property;
  private final Interpolation interpolation;
  private final float[] times;
  private final float[] values;
  private final int width;

  Track(JsonObject sampler, Property property, Accessors accessors) {
    Json kind = sampler.find("interpolation");
    this.property = property;
    this.interpolation =
        kind == null
            ? Interpolation.LINEAR
            : Interpolation.valueOf(kind.choice("STEP", "LINEAR", "CUBICSPLINE"));
    this.times = accessors.get(sampler.get("input"), "SCALAR").floats();
    Accessor output = accessors.get(sampler.get("output"), property.type());
    long needed = (interpolation == Interpolation.CUBICSPLINE ? 3L : 1L) * times.length;
    if (needed == 0
        || (property == Property.WEIGHTS
            ? output.count() % needed != 0
            : output.count() != needed)) {
      Json json = sampler.json();
      throw json.error(
          json.path() + " has " + output.count() + " values for " + times.length + " key frames");
    }
    this.values = output.floats();
    this.width = (int) (values.length / needed);
  }

  /** Returns how many numbers a value has. */
  int width() {
    return width;
  }

  /** Returns the time of the last key frame, or 0 if that is not finite. */
  double seconds() {
    float last = times[times.length - 1];
    return Float.isFinite(last) ? last : 0;
  }

  double[] at(double seconds) {
    int key = lastKeyNotAfter(seconds);
    double[] from = read(key, VALUE);
    if (interpolation == Interpolation.STEP || key == times.length - 1 || !(seconds > times[key])) {
      return from;
    }
    double span = (double) times[key + 1] - times[key];
    double share = (seconds - times[key]) / span;
    double[] to = read(key + 1, VALUE);
    if (interpolation == Interpolation.CUBICSPLINE) {
      return hermite(key, span, share);
    }
    return property == Property.ROTATION
        ? Quaternions.slerp(from, to, share)
        : mix(from, to, share);
  }

  /** Compares in single precision, so that a time typed as 0.1 reaches a step stored as 0.1f. */
  private int lastKeyNotAfter(double seconds) {
    int low = 0;
    int high = times.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (times[middle] <= (float) seconds) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private double[] hermite(int key, double span, double t) {
    double[] result = mix(read(key, VALUE), read(key + 1, VALUE), t * t * (3 - 2 * t));
    double[] leaving = read(key, OUT_TANGENT);
    double[] arriving = read(key + 1, IN_TANGENT);
    for (int i = 0; i < width; i++) {
      result[i] += span * t * (1 - t) * ((1 - t) * leaving[i] - t * arriving[i]);
    }
    return result;
  }

  private static double[] mix(double[] from, double[] to, double share) {
    double[] result = new double[from.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = from[i] + share * (to[i] - from[i]);
    }
    return result;
  }

  private double[] read(int key, int part) {
    int element = interpolation == Interpolation.CUBICSPLINE ? 3 * key + 1 + part : key;
    double[] value = new double[width];
    for (int i = 0; i < width; i++) {
      value[i] = values[element * width + i];
    }
    return value;
  }
}
