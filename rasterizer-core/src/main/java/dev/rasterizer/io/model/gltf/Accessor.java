package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import org.jspecify.annotations.Nullable;

/** A checked array of elements: zeros or a buffer's contents, with some perhaps replaced. */
final class Accessor {
  private static final int MOST_NUMBERS = Integer.MAX_VALUE - 8;

  private final Json json;
  private final String type;
  private final int count;
  private final int width;
  private final ComponentType component;
  private final boolean normalized;
  private final @Nullable Elements dense;
  private final @Nullable Sparse sparse;
  private final @Nullable Compressed compressed;
  private float @Nullable [] floats;
  private float @Nullable [] colors;

  private record Sparse(Elements places, Elements values) {}

  /** Gives the numbers of an accessor that only describes them. */
  interface Compressed {
    float[] decode(Accessor accessor, boolean asFractions);
  }

  Accessor(JsonObject accessor, Buffers buffers, @Nullable Compressed compressed) {
    this.compressed = compressed;
    json = accessor.json();
    type = accessor.get("type").string();
    width = widthOf(accessor.get("type"));
    // A colour of three numbers is widened to four.
    count = accessor.get("count").integer(0, MOST_NUMBERS / (width == 3 ? 4 : width));
    component = ComponentType.of(accessor.get("componentType"));
    normalized = accessor.bool("normalized", false);
    dense =
        compressed == null && accessor.has("bufferView")
            ? Elements.of(accessor, buffers, count, width, component)
            : null;
    sparse =
        compressed == null && accessor.has("sparse")
            ? readSparse(accessor.object("sparse"), buffers)
            : null;
  }

  Json json() {
    return json;
  }

  String type() {
    return type;
  }

  int count() {
    return count;
  }

  int width() {
    return width;
  }

  ComponentType component() {
    return component;
  }

  long decodedBytes() {
    return (long) count * width * Float.BYTES;
  }

  /** Returns how many numbers the file really holds. */
  long storedNumbers() {
    return (long) width * (dense != null ? count : sparse != null ? sparse.places().count() : 0);
  }

  /** Returns the numbers, in an array that every caller shares. */
  synchronized float[] floats() {
    if (floats == null) {
      floats = decode(normalized);
    }
    return floats;
  }

  double[] element(int index) {
    float[] all = floats();
    double[] element = new double[width];
    for (int i = 0; i < width; i++) {
      element[i] = all[index * width + i];
    }
    return element;
  }

  /**
   * Returns shared colours of four channels. Whole numbers are taken as fractions even if the file
   * forgot to say so.
   */
  synchronized float[] colors() {
    if (colors == null) {
      colors = clamped(width == 4 ? decode(true) : opaque(decode(true)));
    }
    return colors;
  }

  /** Brings channels into 0..1, in place; NaN becomes 0. */
  static float[] clamped(float[] channels) {
    for (int i = 0; i < channels.length; i++) {
      channels[i] = channels[i] > 0 ? Math.min(1, channels[i]) : 0;
    }
    return channels;
  }

  /** Returns a fresh copy of a scalar accessor as whole numbers. */
  int[] ints() {
    int[] values = dense == null ? new int[count] : dense.ints();
    if (sparse != null) {
      int[] places = checkedPlaces(sparse);
      int[] replacements = sparse.values().ints();
      for (int i = 0; i < places.length; i++) {
        values[places[i]] = replacements[i];
      }
    }
    return values;
  }

  /**
   * Adds a multiple of each element to one of {@code sums}, whose elements may be wider. Nothing is
   * kept, and absent zeros cost nothing: a face may have hundreds of sparse morph targets.
   */
  void addTo(float[] sums, int sumWidth, float weight) {
    if (dense != null) {
      float[] values = decode(normalized);
      for (int i = 0; i < count; i++) {
        addElement(values, i, sums, i * sumWidth, weight);
      }
    } else if (sparse != null) {
      int[] places = checkedPlaces(sparse);
      float[] values = sparse.values().floats(normalized);
      for (int i = 0; i < places.length; i++) {
        addElement(values, i, sums, places[i] * sumWidth, weight);
      }
    }
  }

  private static float[] opaque(float[] rgb) {
    float[] rgba = new float[rgb.length / 3 * 4];
    for (int i = 0; i < rgb.length / 3; i++) {
      System.arraycopy(rgb, 3 * i, rgba, 4 * i, 3);
      rgba[4 * i + 3] = 1;
    }
    return rgba;
  }

  private void addElement(float[] values, int element, float[] sums, int at, float weight) {
    for (int i = 0; i < width; i++) {
      sums[at + i] += weight * values[element * width + i];
    }
  }

  private float[] decode(boolean asFractions) {
    if (compressed != null) {
      return compressed.decode(this, asFractions);
    }
    float[] values = dense == null ? new float[count * width] : dense.floats(asFractions);
    if (sparse != null) {
      int[] places = checkedPlaces(sparse);
      float[] replacements = sparse.values().floats(asFractions);
      for (int i = 0; i < places.length; i++) {
        System.arraycopy(replacements, i * width, values, places[i] * width, width);
      }
    }
    return values;
  }

  private int[] checkedPlaces(Sparse replaced) {
    int[] places = replaced.places().ints();
    for (int place : places) {
      if (place < 0 || place >= count) {
        throw json.error(
            json.path()
                + " has the sparse index "
                + Integer.toUnsignedString(place)
                + ", but only "
                + count
                + " elements");
      }
    }
    return places;
  }

  private Sparse readSparse(JsonObject part, Buffers buffers) {
    int replaced = part.get("count").integer(0, count);
    JsonObject places = part.get("indices").object();
    return new Sparse(
        Elements.of(places, buffers, replaced, 1, ComponentType.of(places.get("componentType"))),
        Elements.of(part.get("values").object(), buffers, replaced, width, component));
  }

  /** Nothing that is drawn uses the smaller matrices. */
  private static int widthOf(Json type) {
    return switch (type.choice("SCALAR", "VEC2", "VEC3", "VEC4", "MAT4")) {
      case "SCALAR" -> 1;
      case "VEC2" -> 2;
      case "VEC3" -> 3;
      case "VEC4" -> 4;
      default -> 16;
    };
  }
}
