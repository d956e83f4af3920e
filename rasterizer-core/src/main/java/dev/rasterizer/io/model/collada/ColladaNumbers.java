package dev.rasterizer.io.model.collada;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.io.model.text.Tokens;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** Reads lists of decimals, also from exporters that wrote them in their user's locale. */
final class ColladaNumbers {
  private ColladaNumbers() {}

  /**
   * Returns the numbers in a text; those that are not finite are NaN or infinite.
   *
   * @param declared how many the file says there are, or 0
   */
  static double[] parse(String text, int declared, ColladaElement owner) {
    String plain = text;
    if (text.indexOf(',') >= 0) {
      plain = text.replace(',', hasDecimalCommas(text, declared) ? '.' : ' ');
    }
    Tokens tokens = new Tokens(plain.getBytes(ISO_8859_1), "");
    DoubleArrayList values = new DoubleArrayList(Math.min(declared, text.length() / 2 + 1));
    while (tokens.nextWord()) {
      int start = tokens.position();
      values.add(tokens.numberOrStay());
      if (tokens.position() == start) {
        throw owner.error("has " + ColladaIndices.quotedWord(text, start) + ", not a number");
      }
    }
    return values.size() == values.elements().length ? values.elements() : values.toDoubleArray();
  }

  /** Commas separate numbers if there are points too, or if that alone meets the declared count. */
  private static boolean hasDecimalCommas(String text, int declared) {
    int words = 0;
    int commas = 0;
    boolean wordHasComma = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean endsWord = c > ' ' && (i + 1 == text.length() || text.charAt(i + 1) <= ' ');
      if (c == '.' || (c == ',' && (wordHasComma || endsWord))) {
        return false;
      }
      commas += c == ',' ? 1 : 0;
      words += endsWord ? 1 : 0;
      wordHasComma = !endsWord && (wordHasComma || c == ',');
    }
    return words + commas != declared;
  }
}
