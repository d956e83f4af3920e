package dev.rasterizer.io.model.points;

import dev.rasterizer.io.file.Texts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names in a header line, such as CloudCompare's "//X,Y,Z,R,G,B" or a surveyor's. */
final class ColumnNames {
  private static final List<String> POSITION =
      List.of(
          "(pos|position|point|coord)?x(coord|coordinate|m|mm|ft)?|e|east|easting|points0",
          "(pos|position|point|coord)?y(coord|coordinate|m|mm|ft)?|n|north|northing|points1",
          "(pos|position|point|coord)?z(coord|coordinate|m|mm|ft)?|h|height|elev|elevation|alt"
              + "|altitude|depth|points2");
  private static final List<String> COLOR =
      List.of(
          "(colou?r|diffuse)?(rf?|red)",
          "(colou?r|diffuse)?(gf?|green)",
          "(colou?r|diffuse)?(bf?|blue)");
  private static final List<String> NORMAL =
      List.of(
          "(n|norm|normal)x|normals0", "(n|norm|normal)y|normals1", "(n|norm|normal)z|normals2");
  private static final List<String> INTENSITY =
      List.of("i|(scalar)?(intensity|reflectance|reflectivity)");

  private final List<String> written;
  private final List<String> names = new ArrayList<>();
  private final IntArrayList kept = new IntArrayList();
  private final ColumnRoles roles;

  private ColumnNames(List<String> written) {
    this.written = written;
    for (String name : written) {
      names.add(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""));
    }
    if (keepAll(List.of("x", "y", "z")) == ColumnRoles.ABSENT) {
      keepAll(POSITION);
    }
    boolean placed = !kept.isEmpty();
    int color = placed ? keepAll(COLOR) : ColumnRoles.ABSENT;
    int normal = placed ? keepAll(NORMAL) : ColumnRoles.ABSENT;
    roles = new ColumnRoles(color, normal, placed ? keepAll(INTENSITY) : ColumnRoles.ABSENT);
  }

  /** Returns the names in a line, or null if they do not name the coordinates among the fields. */
  static @Nullable ColumnNames of(String line, int fields) {
    String bare =
        line.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]|\"", "")
            .replaceFirst("(?i)^[\\s/#%!]*((fields|columns|format)\\b[\\s:=]*)?", "");
    for (String separator : List.of("[,;|\t]", "[,;|\\s]+")) {
      List<String> written = Arrays.stream(bare.split(separator, -1)).map(String::strip).toList();
      ColumnNames names = new ColumnNames(written);
      if (!names.kept.isEmpty() && names.kept.intStream().allMatch(field -> field < fields)) {
        return names;
      }
    }
    return null;
  }

  /** Returns the fields that have a use: x, y and z, and then those of {@link #roles}. */
  int[] kept() {
    return kept.toIntArray();
  }

  int count() {
    return written.size();
  }

  /** Returns the same names, each for the next field. */
  ColumnNames afterUnnamedField() {
    List<String> shifted = new ArrayList<>(written);
    shifted.add(0, "");
    return new ColumnNames(shifted);
  }

  ColumnRoles roles() {
    return roles;
  }

  /** Returns whether the first three of the fields have names and no other has. */
  boolean namesOnlyPosition(int fields) {
    return fields > 3
        && kept.intStream().allMatch(field -> field < 3)
        && names.stream().filter(name -> !name.isEmpty()).count() == 3;
  }

  /** Returns the names, or else the numbers, of the fields that have no use. */
  List<String> ignored(int fields) {
    List<String> ignored = new ArrayList<>();
    for (int field = 0; field < fields; field++) {
      if (!kept.contains(field)) {
        boolean named = field < names.size() && !names.get(field).isEmpty();
        ignored.add(named ? Texts.quoted(written.get(field)) : Integer.toString(field + 1));
      }
    }
    return ignored;
  }

  /** Keeps a field for each pattern if all are there, and returns the first one's column. */
  private int keepAll(List<String> patterns) {
    IntArrayList found = new IntArrayList();
    for (String pattern : patterns) {
      Pattern compiled = Pattern.compile(pattern);
      int field = 0;
      while (field < names.size() && !compiled.matcher(names.get(field)).matches()) {
        field++;
      }
      if (field == names.size()) {
        return ColumnRoles.ABSENT;
      }
      found.add(field);
    }
    kept.addAll(found);
    return kept.size() - found.size();
  }
}
