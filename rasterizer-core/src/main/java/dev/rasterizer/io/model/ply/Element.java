package dev.rasterizer.io.model.ply;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that the header declares: its name, its number of rows and its columns. */
record Element(String name, int rows, List<Property> properties) {
  /**
   * A column.
   *
   * @param declared the type in the header, which gives a colour its scale
   * @param stored the type in the binary body
   * @param length the stored type of a list's length, or null if this is not a list
   */
  record Property(String name, Scalar declared, Scalar stored, @Nullable Scalar length) {
    /** Returns the property as it is stored once text has been rewritten, with room to spare. */
    Property widened() {
      boolean position = name.equals("x") || name.equals("y") || name.equals("z");
      Scalar wide = position ? Scalar.FLOAT64 : declared.isWhole() ? Scalar.INT32 : Scalar.FLOAT32;
      return new Property(name, declared, wide, length == null ? null : Scalar.INT32);
    }
  }
}
