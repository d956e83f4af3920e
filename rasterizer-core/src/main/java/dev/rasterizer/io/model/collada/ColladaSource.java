package dev.rasterizer.io.model.collada;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code <source>} of numbers, seen through its accessor as a table. */
final class ColladaSource {
  private final double[] data;
  private final int offset;
  private final int stride;
  private final int[] columns;
  private final int rows;

  /**
   * Reads a source.
   *
   * @param usualWidth the numbers in a row if the file does not say
   */
  ColladaSource(ColladaElement source, int usualWidth, ColladaDocument document) {
    ColladaElement accessor = source.descendant("accessor");
    ColladaElement array = arrayOf(source, accessor, document);
    data = array == null ? new double[0] : array.numbers();
    if (array != null) {
      array.checkCount(data.length, "numbers");
    }
    List<ColladaElement> params = accessor == null ? List.of() : accessor.children("param");
    int implied = params.size() > 1 ? params.size() : usualWidth;
    offset = accessor == null ? 0 : accessor.count("offset", 0);
    stride = Math.max(1, accessor == null ? implied : accessor.count("stride", implied));
    columns = columns(params, stride, usualWidth);
    long spare = (long) data.length - offset - columns[columns.length - 1] - 1;
    int present = spare < 0 ? 0 : (int) (spare / stride + 1);
    if (accessor != null) {
      accessor.checkCount(present, "entries");
    }
    // An array of the source's own may run on past a count that is too low.
    boolean shared = array != null && !source.equals(array.parent());
    rows = accessor != null && shared ? accessor.count("count", present) : present;
    document.spend((long) rows * usualWidth + source.size(), source);
  }

  int rows() {
    return rows;
  }

  int width() {
    return columns.length;
  }

  /** Returns an entry; a column that the table lacks holds 0. */
  double get(int row, int column) {
    return column < columns.length ? data[offset + row * stride + columns[column]] : 0;
  }

  /** Returns the first columns, row after row. Nobody may write to them. */
  double[] table(int width) {
    if (stride == width && columns.length == width && data.length == (long) rows * width) {
      return data;
    }
    double[] table = new double[rows * width];
    for (int at = 0; at < table.length; at++) {
      table[at] = get(at / width, at % width);
    }
    return table;
  }

  private static @Nullable ColladaElement arrayOf(
      ColladaElement source, @Nullable ColladaElement accessor, ColladaDocument document) {
    for (ColladaElement child : source.children()) {
      if (child.is("float_array") || child.is("int_array")) {
        return child;
      }
    }
    return accessor == null ? null : document.find("float_array", accessor.attribute("source"));
  }

  /** A param without a name is skipped, unless so few have names that this cannot be meant. */
  private static int[] columns(List<ColladaElement> params, int stride, int usualWidth) {
    IntArrayList named = new IntArrayList();
    for (int i = 0; i < Math.min(params.size(), stride); i++) {
      if (!params.get(i).attribute("name").isEmpty()) {
        named.add(i);
      }
    }
    if (named.size() >= Math.min(2, usualWidth)) {
      return named.toIntArray();
    }
    int[] leading = new int[Math.min(stride, usualWidth)];
    Arrays.setAll(leading, column -> column);
    return leading;
  }
}
