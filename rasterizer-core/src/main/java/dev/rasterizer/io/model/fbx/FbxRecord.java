package dev.rasterizer.io.model.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the tree that both forms of FBX hold. What is absent reads as empty.
 *
 * @param values each a Long, Double, {@link FbxBytes} or {@link FbxArray}
 * @param offset where it starts in the file
 */
record FbxRecord(String name, List<Object> values, List<FbxRecord> children, int offset) {
  static final FbxRecord NONE = new FbxRecord("", List.of(), List.of(), 0);

  /** Returns whether records of this name can be dropped. Animation is most of many files. */
  static boolean isUnused(String name) {
    return name.startsWith("Animation") || name.equals("Takes") || name.equals("Pose");
  }

  boolean exists() {
    return !name.isEmpty();
  }

  FbxRecord child(String wanted) {
    for (FbxRecord child : children) {
      if (child.name.equals(wanted)) {
        return child;
      }
    }
    return NONE;
  }

  List<FbxRecord> all(String wanted) {
    List<FbxRecord> found = new ArrayList<>();
    for (FbxRecord child : children) {
      if (child.name.equals(wanted)) {
        found.add(child);
      }
    }
    return found;
  }

  String text(int index) {
    return value(index) instanceof FbxBytes bytes ? bytes.text() : "";
  }

  long integer(int index, long otherwise) {
    return value(index) instanceof Number number ? number.longValue() : otherwise;
  }

  /** Returns a value if it is a finite number. */
  double number(int index, double otherwise) {
    return value(index) instanceof Number number && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : otherwise;
  }

  double[] doubles() {
    return array().doubles();
  }

  int[] ints() {
    return array().ints();
  }

  /** Some writers list an array's numbers as values of the record. */
  private FbxArray array() {
    if (value(0) instanceof FbxArray array) {
      return array;
    }
    return () -> {
      double[] listed = new double[values.size()];
      Arrays.setAll(listed, index -> number(index, 0));
      return listed;
    };
  }

  private @Nullable Object value(int index) {
    return index < values.size() ? values.get(index) : null;
  }
}
