package dev.rasterizer.io.model.fbx;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.text.Tokens;
import java.util.Arrays;

/** An array in a text file: its declared length, and its numbers with commas between them. */
record FbxTextArray(long count, FbxBytes written) implements FbxArray {
  @Override
  public double[] doubles() {
    FbxInput input = written.input();
    int length = written.to() - written.from();
    if (count < 0 || count > length) {
      throw miscounted("fewer");
    }
    input.charge(length + Double.BYTES * count);
    Tokens tokens = new Tokens(withSpacesOnly(), input.name);
    double[] values = new double[(int) count];
    for (int i = 0; i < values.length; i++) {
      if (!tokens.nextWord()) {
        throw miscounted("only " + i);
      }
      int start = tokens.position();
      values[i] = tokens.numberOrStay();
      if (tokens.position() == start) {
        throw input.error(written.from() + start, "an array holds something that is not a number");
      }
    }
    if (tokens.nextWord()) {
      throw miscounted("more");
    }
    return values;
  }

  /** Returns a copy in which commas and comments are blank. */
  private byte[] withSpacesOnly() {
    byte[] text = Arrays.copyOfRange(written.input().bytes, written.from(), written.to());
    for (int i = 0; i < text.length; i++) {
      if (text[i] == ',') {
        text[i] = ' ';
      } else if (text[i] == ';') {
        for (; i < text.length && text[i] != '\n' && text[i] != '\r'; i++) {
          text[i] = ' ';
        }
      }
    }
    return text;
  }

  private InputException miscounted(String found) {
    return written
        .input()
        .error(written.from(), "an array claims " + count + " numbers, but has " + found);
  }
}
