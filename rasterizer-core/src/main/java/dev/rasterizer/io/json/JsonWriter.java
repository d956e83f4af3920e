package dev.rasterizer.io.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.rasterizer.math.Vec3;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Builds indented JSON text, the same on every JDK and in every locale. The text is ASCII without
 * angle brackets, so it is safe on any terminal and inside a page's script element.
 */
public final class JsonWriter {
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private boolean empty = true;
  private boolean afterKey;

  public JsonWriter beginObject() {
    return open('{');
  }

  public JsonWriter endObject() {
    return close('}');
  }

  public JsonWriter beginList() {
    return open('[');
  }

  public JsonWriter endList() {
    return close(']');
  }

  /** Writes the key of the next value. */
  public JsonWriter key(String key) {
    value(key);
    text.append(": ");
    afterKey = true;
    return this;
  }

  public JsonWriter value(@Nullable String value) {
    return value == null ? nullValue() : literal(escaped(value));
  }

  public JsonWriter value(boolean value) {
    return literal(String.valueOf(value));
  }

  public JsonWriter value(long value) {
    return literal(String.valueOf(value));
  }

  /** Writes a number; JSON has no infinity or NaN, so those become null. */
  public JsonWriter value(double value) {
    return literal(decimal(value));
  }

  public JsonWriter value(Vec3 value) {
    return numbers(value.x(), value.y(), value.z());
  }

  public JsonWriter nullValue() {
    return literal("null");
  }

  /** Writes a list of numbers on one line. */
  public JsonWriter numbers(double... values) {
    StringBuilder list = new StringBuilder("[");
    for (int i = 0; i < values.length; i++) {
      list.append(i == 0 ? "" : ", ").append(decimal(values[i]));
    }
    return literal(list.append(']').toString());
  }

  /** Returns the text, without a last newline. */
  @Override
  public String toString() {
    return text.toString();
  }

  /** Returns the shortest decimal that reads back exactly; JDK 17's own is not always that. */
  static String decimal(double value) {
    if (!Double.isFinite(value)) {
      return "null";
    }
    return value % 1 == 0 && Math.abs(value) < 1e15
        ? String.valueOf((long) value)
        : NumberOutput.toString(value, true);
  }

  private static String escaped(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (c < ' ' || c > '~' || c == '<' || c == '>') {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private JsonWriter open(char bracket) {
    literal(String.valueOf(bracket));
    depth++;
    empty = true;
    return this;
  }

  private JsonWriter close(char bracket) {
    depth--;
    if (!empty) {
      newLine();
    }
    text.append(bracket);
    empty = false;
    return this;
  }

  private JsonWriter literal(String literal) {
    if (!afterKey && depth > 0) {
      text.append(empty ? "" : ",");
      newLine();
    }
    text.append(literal);
    afterKey = false;
    empty = false;
    return this;
  }

  private void newLine() {
    text.append('\n').append("  ".repeat(depth));
  }
}
