package dev.rasterizer.io.model.points;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.text.Tokens;
import java.util.Locale;

/** The text of a point list, and the place for messages about it. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record PointText(byte[] bytes, String file, Sources sources) {
  private static final int QUOTED_BYTES = 60;

  boolean isNamed(String ending) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.endsWith(ending) || name.endsWith(ending + ".gz");
  }

  /** Returns where the line that holds a position ends. */
  int lineEnd(int position) {
    int at = position;
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    return at;
  }

  /** Returns the line that starts at a position, or its first {@code most} bytes. */
  String line(int start, int most) {
    return Texts.decode(bytes, start, start + Math.min(most, lineEnd(start) - start));
  }

  String quotedLine(int start) {
    return Texts.quoted(line(start, QUOTED_BYTES).replace('\t', ' ').strip());
  }

  void warn(String message) {
    sources.warn(file + ": " + message);
  }

  void warn(int position, String message) {
    sources.warn(place(position) + ": " + message);
  }

  InputException error(String reason) {
    return new InputException(file, reason);
  }

  InputException error(int position, String reason) {
    return new InputException(place(position), reason);
  }

  private String place(int position) {
    Tokens tokens = new Tokens(bytes, file);
    tokens.moveTo(position);
    return tokens.place();
  }
}
