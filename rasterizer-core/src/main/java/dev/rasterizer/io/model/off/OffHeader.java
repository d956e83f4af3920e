package dev.rasterizer.io.model.off;

import dev.rasterizer.io.model.text.Tokens;
import java.util.Locale;

/**
 * What the keyword [ST][C][N][4][n]OFF says of each vertex.
 *
 * @param givesDimension whether the number of coordinates comes before the counts
 */
record OffHeader(
    boolean textured,
    boolean colored,
    boolean hasNormals,
    boolean homogeneous,
    boolean givesDimension,
    boolean binary) {
  private static final int LONGEST_PREFIX = 6;
  private static final int MOST_DIMENSIONS = 1024;

  /** Reads the keyword, if there is one. ModelNet has no space between it and the counts. */
  static OffHeader read(Tokens tokens) {
    skipWrapping(tokens);
    int start = tokens.position();
    int length = 0;
    while (length < LONGEST_PREFIX && "STCN4stcn".indexOf(tokens.peek(length)) >= 0) {
      length++;
    }
    if (!hasWord(tokens, length, "off")) {
      if (tokens.peek(0) < '0' || tokens.peek(0) > '9') {
        throw tokens.expected("the keyword OFF, or the number of vertices");
      }
      return new OffHeader(false, false, false, false, startsWithDimension(tokens), false);
    }
    String prefix = tokens.textBetween(start, start + length);
    boolean capitals = tokens.peek(length) == 'O';
    tokens.moveTo(start + length + "off".length());
    boolean binary = tokens.nextOnLine() && tokens.skipKeyword("binary");
    if (binary) {
      tokens.skipLine();
      tokens.skip('\r');
      tokens.skip('\n');
    }
    // In a keyword that is all in one case, N may stand for normals or for the dimension.
    boolean dimension =
        (prefix.endsWith("n") && capitals)
            || (!binary && prefix.matches(".*[nN]") && startsWithDimension(tokens));
    String flags = prefix.substring(0, length - (dimension ? 1 : 0)).toUpperCase(Locale.ROOT);
    return new OffHeader(
        flags.contains("ST"),
        flags.contains("C"),
        flags.contains("N"),
        flags.contains("4"),
        dimension,
        binary);
  }

  /** Moves to the next word that is in no comment, and returns whether there is one. */
  static boolean nextWord(Tokens tokens) {
    while (tokens.nextWord() && tokens.peek(0) == '#') {
      tokens.skipLine();
    }
    return !tokens.atEnd();
  }

  /** Returns the number of words left on the line, or {@code most}, without moving. */
  static int wordsOnLine(Tokens tokens, int most) {
    int start = tokens.position();
    int count = 0;
    for (; count < most && tokens.nextOnLine(); count++) {
      tokens.skipWord();
    }
    tokens.moveTo(start);
    return count;
  }

  /** Returns how many numbers follow a vertex's coordinates in Geomview's own files. */
  int extraColumns() {
    return (hasNormals ? 3 : 0) + (colored ? 4 : 0) + (textured ? 2 : 0);
  }

  static boolean isDimension(int dimension) {
    return dimension >= 1 && dimension <= MOST_DIMENSIONS;
  }

  /** Qhull writes no keyword, and the dimension alone on the line before the counts. */
  private static boolean startsWithDimension(Tokens tokens) {
    int start = tokens.position();
    boolean alone = nextWord(tokens) && wordsOnLine(tokens, 2) == 1;
    tokens.skipLine();
    boolean beforeCounts = nextWord(tokens) && wordsOnLine(tokens, 4) == 3;
    tokens.moveTo(start);
    return alone && beforeCounts;
  }

  /** Geomview allows braces round an object, and an appearance before it. */
  private static void skipWrapping(Tokens tokens) {
    while (nextWord(tokens)) {
      if (hasWord(tokens, 0, "appearance")) {
        skipBlock(tokens);
      } else if (!tokens.skip('{') && !tokens.skip('=')) {
        return;
      }
    }
  }

  private static void skipBlock(Tokens tokens) {
    for (int depth = 0; nextWord(tokens); ) {
      int c = tokens.peek(0);
      tokens.moveTo(tokens.position() + 1);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == '}' && depth <= 0) {
        return;
      }
    }
  }

  private static boolean hasWord(Tokens tokens, int ahead, String lowerCase) {
    boolean same = true;
    for (int i = 0; same && i < lowerCase.length(); i++) {
      same = (tokens.peek(ahead + i) | 0x20) == lowerCase.charAt(i);
    }
    return same;
  }
}
