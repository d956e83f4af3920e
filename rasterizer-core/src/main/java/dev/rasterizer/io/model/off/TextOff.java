package dev.rasterizer.io.model.off;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.text.Tokens;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The counts, vertices and faces of a text OFF file. Geomview heeds no line break before a face's
 * colour; other programs put one vertex on a line, and not always the numbers that it asks for.
 */
final class TextOff {
  /** A normal, a colour and texture coordinates. */
  private static final int MOST_EXTRAS = 9;

  private final Tokens tokens;
  private final int length;
  private final Consumer<String> warnings;

  TextOff(Tokens tokens, int length, Consumer<String> warnings) {
    this.tokens = tokens;
    this.length = length;
    this.warnings = warnings;
  }

  OffBody read(OffHeader header) {
    int dimension = header.givesDimension() ? whole() : 3;
    if (!OffHeader.isDimension(dimension)) {
      throw tokens.error("a vertex cannot have " + dimension + " coordinates");
    }
    int vertexCount = whole();
    boolean countsShareLine = tokens.nextOnLine();
    int faceCount = whole();
    if (!countsShareLine || tokens.nextOnLine()) {
      number();
    }
    // Files of 4D polytopes count their cells too.
    if (header.homogeneous() && OffHeader.wordsOnLine(tokens, 2) == 1) {
      number();
    }
    // Each number takes two bytes, and a face has at least one.
    if ((long) vertexCount * dimension + faceCount > (length - tokens.position() + 1) / 2) {
      throw cutShort(vertexCount + " vertices and " + faceCount + " faces cannot fit in it");
    }
    OffVertices vertices = vertices(header, dimension, vertexCount, faceCount);
    OffFaces faces = faces(faceCount);
    if (OffHeader.nextWord(tokens) && tokens.peek(0) != '}') {
      warnings.accept("there is more data than the header declares; the rest is not drawn");
    }
    return new OffBody(vertices, faces);
  }

  private OffVertices vertices(OffHeader header, int dimension, int count, int faceCount) {
    int coordinates = dimension + (header.homogeneous() ? 1 : 0);
    int full = coordinates + header.extraColumns();
    OffHeader.nextWord(tokens);
    int first = OffHeader.wordsOnLine(tokens, 2 * full + MOST_EXTRAS);
    boolean wrapped =
        first < coordinates
            || (first == coordinates && first < full && hasLines(2L * count + faceCount));
    boolean packed = first >= 2 * full && !hasLines(count + faceCount);
    boolean byLine = !wrapped && !packed;
    int extras = byLine ? Math.min(MOST_EXTRAS, first - coordinates) : header.extraColumns();
    OffVertices vertices = new OffVertices(header, dimension, count, extras);
    double[] row = new double[coordinates + extras];
    for (int vertex = 0; vertex < count; vertex++) {
      if (!OffHeader.nextWord(tokens)) {
        throw cutShort("it holds " + vertex + " of its " + count + " vertices");
      }
      if (byLine) {
        readLine(row, coordinates);
      } else {
        Arrays.setAll(row, column -> number());
      }
      vertices.set(vertex, row);
    }
    return vertices;
  }

  private void readLine(double[] row, int required) {
    for (int i = 0; i < row.length; i++) {
      row[i] = i < required || tokens.nextOnLine() ? tokens.number() : Double.NaN;
    }
    tokens.skipLine();
  }

  private OffFaces faces(int count) {
    OffFaces faces = new OffFaces(count);
    double[] color = new double[4];
    boolean shareLines = false;
    for (int face = 0; face < count; face++) {
      if (!OffHeader.nextWord(tokens)) {
        throw cutShort("it holds " + face + " of its " + count + " faces");
      }
      for (int corner = whole(); corner > 0; corner--) {
        faces.addCorner(whole());
      }
      if (face == 0 && OffHeader.wordsOnLine(tokens, color.length + 1) > color.length) {
        shareLines = !hasLines(count);
      }
      faces.endFace(color, shareLines ? 0 : readColor(color));
    }
    return faces;
  }

  /** Reads the rest of a face's line, and returns how many numbers were kept. */
  private int readColor(double[] color) {
    int count = 0;
    while (count < color.length && tokens.nextOnLine() && tokens.peek(0) != '}') {
      color[count++] = tokens.number();
    }
    tokens.skipLine();
    return count;
  }

  /** Returns whether at least so many lines hold something, counting the rest of this one. */
  private boolean hasLines(long lines) {
    int start = tokens.position();
    int count = 0;
    for (; count < lines && OffHeader.nextWord(tokens); count++) {
      tokens.skipLine();
    }
    tokens.moveTo(start);
    return count == lines;
  }

  private double number() {
    OffHeader.nextWord(tokens);
    return tokens.number();
  }

  /** Some scripts print whole numbers with a decimal point. */
  private int whole() {
    OffHeader.nextWord(tokens);
    int start = tokens.position();
    double value = tokens.numberOrStay();
    if (!(value >= 0) || value != (int) value) {
      tokens.moveTo(start);
      throw tokens.expected("a whole number from 0 to " + Integer.MAX_VALUE);
    }
    return (int) value;
  }

  private InputException cutShort(String detail) {
    return tokens.error("the file is cut short: " + detail);
  }
}
