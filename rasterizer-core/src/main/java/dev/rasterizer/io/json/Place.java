package dev.rasterizer.io.json;

import org.jspecify.annotations.Nullable;

/**
 * Where a value was written.
 *
 * @param parent the place of the enclosing value, or null at the top
 * @param key the value's key in an object, or null in a list
 * @param index the value's place in a list
 * @param offset bytes from the start, or {@link #PACKED}
 */
record Place(
    JsonText document, @Nullable Place parent, @Nullable String key, int index, int offset) {
  /** The offset of an element of a list of numbers, which is looked up only when needed. */
  static final int PACKED = -1;

  Place member(String name, int start) {
    return new Place(document, this, name, 0, start);
  }

  Place element(int number, int start) {
    return new Place(document, this, null, number, start);
  }

  String where() {
    return document.where(
        offset == PACKED && parent != null
            ? TreeParser.elementOffset(document, parent.offset, index)
            : offset);
  }

  /** Returns what a message calls the value. */
  String subject() {
    return parent == null ? "the top level" : path();
  }

  /** Returns the way to the value, as in {@code objects[2].scale}; it is empty at the top. */
  String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    if (key == null) {
      return above + "[" + index + "]";
    }
    return (above.isEmpty() ? "" : above + ".") + Json.shortened(key);
  }
}
