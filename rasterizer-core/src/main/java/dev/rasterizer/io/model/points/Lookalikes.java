package dev.rasterizer.io.model.points;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Locale;
import java.util.Set;

/** Refuses the other kinds of file that end in .xyz or .pts. */
final class Lookalikes {
  private static final int HEAD_BYTES = 256;
  private static final int HEAVIEST_ELEMENT = 118;
  private static final Set<String> ELEMENTS =
      Set.of(
          ("h he li be b c n o f ne na mg al si p s cl ar k ca sc ti v cr mn fe co ni cu zn ga ge"
                  + " as se br kr rb sr y zr nb mo tc ru rh pd ag cd in sn sb te i xe cs ba la ce"
                  + " pr nd pm sm eu gd tb dy ho er tm yb lu hf ta w re os ir pt au hg tl pb bi po"
                  + " at rn fr ra ac th pa u np pu am cm bk cf es fm md no lr")
              .split(" ", -1));

  private Lookalikes() {}

  /** Returns the error for a text in which no line has three numbers. */
  static InputException withoutPoints(PointText text, boolean hasPairs) {
    byte[] bytes = text.bytes();
    String head = Texts.decode(bytes, 0, Math.min(bytes.length, HEAD_BYTES));
    if (head.toLowerCase(Locale.ROOT).contains("n_points")) {
      return text.error("this is a PTS file of 2D landmarks, such as a face's, not a point cloud");
    } else if (hasPairs) {
      return text.error("its lines hold two numbers, as 2D landmarks do, but a point needs three");
    }
    return text.error("there is nothing to draw: no line holds the x, y and z of a point");
  }

  /**
   * Refuses a molecule: lines that start with the symbols of elements, or with their numbers after
   * a count and a title.
   */
  static void refuseAtoms(PointText text, LineScanner scanner, IntArrayList lines, boolean titled) {
    int atoms = 0;
    for (int i = 0; i < lines.size(); i++) {
      scanner.scan(lines.getInt(i));
      atoms +=
          isSymbol(scanner, 0) || isSymbol(scanner, 1) || (titled && isNumber(scanner)) ? 1 : 0;
    }
    if (atoms == lines.size()) {
      throw text.error(
          "this is a chemistry XYZ file, which lists atoms, not a point cloud; export the molecule"
              + " as a mesh");
    }
  }

  private static boolean isSymbol(LineScanner scanner, int field) {
    return Double.isNaN(scanner.values[field])
        && ELEMENTS.contains(scanner.word(field, 3).toLowerCase(Locale.ROOT));
  }

  private static boolean isNumber(LineScanner scanner) {
    return scanner.count == 4
        && scanner.word(0, 4).matches("[1-9]\\d*")
        && scanner.values[0] <= HEAVIEST_ELEMENT
        && scanner.word(1, 20).contains(".");
  }
}
