package dev.rasterizer.io.model.ply;

import dev.rasterizer.io.model.ply.Element.Property;
import org.jspecify.annotations.Nullable;

/** One property's values, by row. A single value counts as a list of one. */
final class Column {
  private final Body body;
  private final Scalar declared;
  private final Scalar type;
  private final @Nullable Scalar lengthType;
  private final int lengthBytes;
  private final int first;
  private final int stride;
  private final int @Nullable [] places;

  private Column(Body body, Property property, int first, int stride, int @Nullable [] places) {
    this.body = body;
    this.declared = property.declared();
    this.type = property.stored();
    this.lengthType = property.length();
    this.lengthBytes = lengthType == null ? 0 : lengthType.bytes;
    this.first = first;
    this.stride = stride;
    this.places = places;
  }

  /** Returns a column whose rows are evenly spaced and, if lists, equally long. */
  static Column every(Body body, Property property, int first, int stride) {
    return new Column(body, property, first, stride, null);
  }

  /** Returns a column with a place of its own for each row. */
  static Column at(Body body, Property property, int[] places) {
    return new Column(body, property, 0, 0, places);
  }

  Scalar declared() {
    return declared;
  }

  boolean isEven() {
    return places == null;
  }

  /** Returns whether a float holds each value exactly. */
  boolean fitsFloat() {
    return type == Scalar.FLOAT32 || type.bytes <= 2;
  }

  int length(int row) {
    return lengthType == null ? 1 : body.whole(lengthType, place(row));
  }

  int whole(int row, int item) {
    return body.whole(type, place(row) + lengthBytes + item * type.bytes);
  }

  float decimal(int row, int item) {
    return body.decimal(type, place(row) + lengthBytes + item * type.bytes);
  }

  double number(int row) {
    return body.number(type, place(row));
  }

  /** Copies rows of single values into one column of a table that is {@code width} wide. */
  void copy(int from, int to, float[] table, int width, int column) {
    for (int row = from; row < to; row++) {
      table[row * width + column] = body.decimal(type, place(row));
    }
  }

  /** Copies a row's list to {@code out[at]} and on. */
  void copyList(int row, int length, int[] out, int at) {
    int values = place(row) + lengthBytes;
    for (int item = 0; item < length; item++) {
      out[at + item] = body.whole(type, values + item * type.bytes);
    }
  }

  private int place(int row) {
    return places == null ? first + row * stride : places[row];
  }
}
