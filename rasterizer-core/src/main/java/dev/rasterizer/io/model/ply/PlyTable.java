package dev.rasterizer.io.model.ply;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.ply.Element.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an element's rows lie in the body. Making one checks that they all fit. Nearly always the
 * rows are alike, so that a value's place is a product and columns can be read in any order.
 */
final class PlyTable {
  private static final int UNEVEN = -1;

  private final Element element;
  private final Body body;
  private final String file;
  private final int start;
  private final int rowBytes;
  private final int end;

  PlyTable(Element element, Body body, int start, String file) {
    this.element = element;
    this.body = body;
    this.file = file;
    this.start = start;
    int first = rows() == 0 ? 0 : skipRow(start, 0) - start;
    rowBytes = rows() == 0 || rowsAreAlike(first) ? first : UNEVEN;
    end = rowBytes == UNEVEN ? skipRows() : start + rows() * rowBytes;
  }

  static String cutShort(Element element, int rowsPresent) {
    return "the file is cut short: its header declares "
        + element.rows()
        + " of element "
        + Texts.quoted(element.name())
        + ", but the data ends after "
        + rowsPresent;
  }

  String name() {
    return element.name();
  }

  int rows() {
    return element.rows();
  }

  int end() {
    return end;
  }

  /** Returns the single-valued column with the first of the names that has one, or null. */
  @Nullable Column scalar(String... names) {
    return column(names, /* list= */ false);
  }

  /** Returns the column of lists with the first of the names that has one, or null. */
  @Nullable Column list(String... names) {
    return column(names, /* list= */ true);
  }

  private @Nullable Column column(String[] names, boolean list) {
    List<Property> properties = element.properties();
    for (String name : names) {
      for (int index = 0; index < properties.size(); index++) {
        Property property = properties.get(index);
        if (property.name().equals(name) && (property.length() != null) == list) {
          return rowBytes == UNEVEN
              ? Column.at(body, property, places(index))
              : Column.every(body, property, rows() == 0 ? 0 : skip(start, index, 0), rowBytes);
        }
      }
    }
    return null;
  }

  private int[] places(int index) {
    int[] places = new int[rows()];
    for (int row = 0, at = start; row < places.length; at = skipRow(at, row++)) {
      places[row] = skip(at, index, row);
    }
    return places;
  }

  private boolean rowsAreAlike(int bytes) {
    if ((long) rows() * bytes > body.end() - start) {
      return false;
    }
    int at = start;
    for (Property property : element.properties()) {
      Scalar length = property.length();
      if (length != null && !lengthsAreAlike(length, at, bytes)) {
        return false;
      }
      at = skip(at, property, 0);
    }
    return true;
  }

  private boolean lengthsAreAlike(Scalar type, int first, int stride) {
    int length = body.whole(type, first);
    int rows = rows();
    for (int row = 1; row < rows; row++) {
      if (body.whole(type, first + row * stride) != length) {
        return false;
      }
    }
    return true;
  }

  private int skipRows() {
    int at = start;
    for (int row = 0; row < rows(); row++) {
      at = skipRow(at, row);
    }
    return at;
  }

  private int skipRow(int at, int row) {
    return skip(at, element.properties().size(), row);
  }

  private int skip(int rowStart, int properties, int row) {
    int at = rowStart;
    for (int index = 0; index < properties; index++) {
      at = skip(at, element.properties().get(index), row);
    }
    return at;
  }

  private int skip(int at, Property property, int row) {
    Scalar length = property.length();
    if (length == null) {
      return advance(at, property.stored().bytes, row);
    }
    int values = advance(at, length.bytes, row);
    long count = Integer.toUnsignedLong(body.whole(length, at));
    return advance(values, count * property.stored().bytes, row);
  }

  private int advance(int at, long bytes, int row) {
    if (bytes > body.end() - at) {
      throw new InputException(file, cutShort(element, row));
    }
    return (int) (at + bytes);
  }
}
