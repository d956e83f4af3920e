package dev.rasterizer.io.model.points;

import static dev.rasterizer.io.model.points.ColumnRoles.ABSENT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells from their values what the columns after x, y and z are. Normals have length one; colours
 * are three columns of one kind; and one column alone is an intensity.
 */
final class ColumnGuesser {
  private static final int SAMPLE_ROWS = 20_000;

  /** Among this many points, a channel that stays under 16 is a return's number or a class. */
  private static final int MANY_ROWS = 1000;

  private final PointText text;
  private final PointTable table;
  private final int width;
  private final Column[] columns;
  private boolean doubtful;

  /** The least to the most likely ways for three columns to be colours. */
  private enum ColorKind {
    NONE,
    FAINT,
    SIXTEEN_BITS,
    MIXED,
    DECIMALS,
    BYTES
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Column(float[] values, float least, float greatest, boolean whole) {
    static Column of(float[] values) {
      float least = Float.POSITIVE_INFINITY;
      float greatest = Float.NEGATIVE_INFINITY;
      boolean whole = true;
      for (float value : values) {
        if (!Float.isNaN(value)) {
          least = Math.min(least, value);
          greatest = Math.max(greatest, value);
          whole &= value == (int) value;
        }
      }
      return new Column(values, least, greatest, whole);
    }

    boolean isConstant() {
      return !(least < greatest);
    }
  }

  ColumnGuesser(PointTable table, PointText text) {
    this.text = text;
    this.table = table;
    this.width = table.width;
    this.columns = new Column[width];
    Arrays.setAll(columns, column -> Column.of(table.sample(column, SAMPLE_ROWS)));
  }

  ColumnRoles roles() {
    boolean namedNormals = width >= 6 && text.isNamed(".xyzn");
    boolean namedColors = width >= 6 && text.isNamed(".xyzrgb");
    int normal = namedNormals ? 3 : findNormal(namedColors ? 6 : 3);
    boolean leicaColors =
        width == 7 && normal == ABSENT && text.isNamed(".pts") && colorKind(4) != ColorKind.NONE;
    int color = namedColors ? 3 : leicaColors ? 4 : findColor(normal);
    IntArrayList rest = new IntArrayList();
    for (int column = 3; column < width; column++) {
      if (!covers(normal, column) && !covers(color, column) && !columns[column].isConstant()) {
        rest.add(column);
      }
    }
    boolean leica = text.isNamed(".pts") && width % 3 == 1;
    int intensity = ABSENT;
    if (!rest.isEmpty() && (rest.size() == 1 || leica) && (color == ABSENT || leica)) {
      intensity = rest.removeInt(0);
      doubtful |= !leica;
    }
    ColumnRoles roles = new ColumnRoles(color, normal, intensity);
    report(roles, rest);
    return roles;
  }

  /** Of several, takes the last that has a negative number: colours usually come first. */
  private int findNormal(int from) {
    int found = ABSENT;
    for (int first = from; first + 3 <= width; first++) {
      if (holdsUnitVectors(first) && (found == ABSENT || isSigned(first) || !isSigned(found))) {
        found = first;
      }
    }
    doubtful |= found != ABSENT && !isSigned(found);
    return found;
  }

  private boolean isSigned(int first) {
    return columns[first].least < 0 || columns[first + 1].least < 0 || columns[first + 2].least < 0;
  }

  /** A normal that could not be estimated is left as zero or NaN. */
  private boolean holdsUnitVectors(int first) {
    int units = 0;
    int others = 0;
    for (int row = 0; row < columns[first].values.length; row++) {
      float x = columns[first].values[row];
      float y = columns[first + 1].values[row];
      float z = columns[first + 2].values[row];
      float square = x * x + y * y + z * z;
      units += Math.abs(square - 1) < 0.03 ? 1 : 0;
      others += square > 0 && Math.abs(square - 1) >= 0.03 ? 1 : 0;
    }
    return units > 9 * others;
  }

  /** Of two that overlap, an intensity comes before the colour; but alpha, which is full, after. */
  private int findColor(int normal) {
    int found = ABSENT;
    ColorKind best = ColorKind.NONE;
    boolean tied = false;
    for (int first = 3; first + 3 <= width; first++) {
      boolean free = !covers(normal, first) && !covers(normal, first + 2);
      ColorKind kind = free ? colorKind(first) : ColorKind.NONE;
      if (kind.compareTo(best) > 0) {
        found = first;
        best = kind;
        tied = false;
      } else if (kind == best && found == 3 && first == 4) {
        boolean leica = text.isNamed(".pts");
        boolean alpha = columns[6].isConstant() && !columns[3].isConstant();
        found = leica || !alpha ? 4 : 3;
        tied = !leica && !alpha;
      } else {
        tied |= kind == best && found != ABSENT;
      }
    }
    doubtful |= tied || (found != ABSENT && best.compareTo(ColorKind.DECIMALS) < 0);
    return found;
  }

  private ColorKind colorKind(int first) {
    List<Column> three = List.of(columns).subList(first, first + 3);
    double greatest = three.stream().mapToDouble(Column::greatest).max().orElseThrow();
    boolean whole = three.stream().allMatch(Column::whole);
    if (isSigned(first) || !(greatest > 0) || greatest > 65_535) {
      return ColorKind.NONE;
    } else if (greatest <= 1) {
      return ColorKind.DECIMALS;
    } else if (greatest > 255) {
      boolean deep = three.stream().allMatch(column -> column.greatest > 255);
      return whole && deep ? ColorKind.SIXTEEN_BITS : ColorKind.NONE;
    }
    boolean faint = three.stream().anyMatch(column -> column.greatest > 0 && column.greatest < 16);
    if (!whole) {
      return faint ? ColorKind.NONE : ColorKind.MIXED;
    }
    if (faint) {
      return table.rows() > MANY_ROWS ? ColorKind.NONE : ColorKind.FAINT;
    }
    return ColorKind.BYTES;
  }

  private static boolean covers(int first, int column) {
    return first != ABSENT && column >= first && column < first + 3;
  }

  private void report(ColumnRoles roles, IntArrayList ignored) {
    List<String> readings = new ArrayList<>();
    if (roles.color() != ABSENT) {
      readings.add(
          "columns " + field(roles.color()) + " to " + field(roles.color() + 2) + " for colours");
    }
    if (roles.normal() != ABSENT) {
      readings.add(
          "columns " + field(roles.normal()) + " to " + field(roles.normal() + 2) + " for normals");
    }
    if (roles.intensity() != ABSENT) {
      readings.add("column " + field(roles.intensity()) + " for intensity");
    }
    String advice = "; a first line that names the columns, as \"x y z r g b\", would settle it";
    if (doubtful) {
      text.warn("taking " + String.join(" and ", readings) + advice);
    }
    if (!ignored.isEmpty()) {
      List<String> fields = ignored.intStream().mapToObj(this::field).toList();
      text.warn("ignoring the columns " + String.join(", ", fields) + advice);
    }
  }

  /** Returns the number, from 1, that a column has in the file. */
  private String field(int column) {
    return Integer.toString(table.layout.kept()[column] + 1);
  }
}
