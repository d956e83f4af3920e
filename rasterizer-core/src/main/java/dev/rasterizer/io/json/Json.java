package dev.rasterizer.io.json;

import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON value. A getter that meets another kind of value throws an {@link
 * InputException} with the file, line, column and path. Numbers are always finite.
 */
public final class Json {
  private static final int LONGEST_QUOTE = 60;

  private final Place place;

  /** A String, Double, Boolean, double[], Elements or Members; or null. */
  private final @Nullable Object content;

  record Elements(List<Json> list) {}

  record Members(Map<String, Member> map) {}

  Json(Place place, @Nullable Object content) {
    this.place = place;
    this.content = content;
  }

  /** Reads standard JSON, as programs write it. Of two equal keys the later counts. */
  public static Json parseStrict(byte[] utf8, String file) {
    return TreeParser.parse(new JsonText(withoutMark(utf8), file), false);
  }

  /**
   * Reads JSON as people write it: comments and trailing commas are allowed, and a repeated key,
   * which is nearly always a slip, is an error.
   */
  public static Json parseLenient(byte[] utf8, String file) {
    return TreeParser.parse(new JsonText(withoutMark(utf8), file), true);
  }

  private static byte[] withoutMark(byte[] utf8) {
    boolean marked =
        utf8.length >= 3
            && utf8[0] == (byte) 0xef
            && utf8[1] == (byte) 0xbb
            && utf8[2] == (byte) 0xbf;
    return marked ? Arrays.copyOfRange(utf8, 3, utf8.length) : utf8;
  }

  public boolean isObject() {
    return content instanceof Members;
  }

  public boolean isList() {
    return content instanceof Elements || content instanceof double[];
  }

  public boolean isString() {
    return content instanceof String;
  }

  public boolean isNumber() {
    return content instanceof Double;
  }

  public boolean isBoolean() {
    return content instanceof Boolean;
  }

  public boolean isNull() {
    return content == null;
  }

  /** Returns a fresh reader of this object, which has been asked for no key yet. */
  public JsonObject object() {
    if (content instanceof Members members) {
      return new JsonObject(this, members.map());
    }
    throw mustBe("an object");
  }

  /**
   * Returns a reader with no keys in this value's place, for a word that is short for an object.
   */
  public JsonObject emptyObject() {
    return new JsonObject(this, Map.of());
  }

  public List<Json> list() {
    if (content instanceof Elements elements) {
      return elements.list();
    }
    if (content instanceof double[] numbers) {
      List<Json> list = new ArrayList<>(numbers.length);
      for (int i = 0; i < numbers.length; i++) {
        list.add(element(numbers, i));
      }
      return list;
    }
    throw mustBe("a list");
  }

  public String string() {
    if (content instanceof String text) {
      return text;
    }
    throw mustBe("a string");
  }

  public boolean bool() {
    if (content instanceof Boolean truth) {
      return truth;
    }
    throw mustBe("true or false");
  }

  public double number() {
    if (content instanceof Double number) {
      return number;
    }
    throw mustBe("a number");
  }

  /** Returns a number from {@code min} to {@code max}, which may be infinite. */
  public double number(double min, double max) {
    double number = number();
    if (number < min || number > max) {
      throw mustBe(range(min, max));
    }
    return number;
  }

  /** Returns a number above zero. */
  public double positive() {
    if (number() <= 0) {
      throw mustBe("above 0");
    }
    return number();
  }

  /** Returns a whole number; 3.0 and 3e2 count. */
  public int integer() {
    return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public int integer(int min, int max) {
    if (!isNumber() || number() % 1 != 0) {
      throw mustBe("a whole number");
    }
    return (int) number(min, max);
  }

  /** Returns a copy of a list of numbers. */
  public double[] doubles() {
    return packed().clone();
  }

  /** Returns a copy of a list of exactly {@code count} numbers. */
  public double[] doubles(int count) {
    if (!isList() || packed().length != count) {
      throw mustBe("a list of " + count + " numbers");
    }
    return doubles();
  }

  public float[] floats() {
    double[] numbers = packed();
    float[] floats = new float[numbers.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) numbers[i];
      if (Float.isInfinite(floats[i])) {
        throw element(numbers, i).mustBe("small enough for single precision");
      }
    }
    return floats;
  }

  public int[] ints() {
    return ints(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Returns a list of whole numbers, each from {@code min} to {@code max}. */
  public int[] ints(int min, int max) {
    double[] numbers = packed();
    int[] ints = new int[numbers.length];
    for (int i = 0; i < ints.length; i++) {
      int whole = (int) numbers[i];
      boolean fits = whole == numbers[i] && whole >= min && whole <= max;
      ints[i] = fits ? whole : element(numbers, i).integer(min, max);
    }
    return ints;
  }

  public Vec3 vec3() {
    double[] xyz = doubles(3);
    return new Vec3(xyz[0], xyz[1], xyz[2]);
  }

  /** Returns a matrix that is written as a list of rows, row after row. */
  public double[] matrix(int rows, int columns) {
    if (!(content instanceof Elements elements) || elements.list().size() != rows) {
      throw mustBe("a list of " + rows + " rows of " + columns + " numbers");
    }
    double[] numbers = new double[rows * columns];
    for (int row = 0; row < rows; row++) {
      System.arraycopy(
          elements.list().get(row).doubles(columns), 0, numbers, row * columns, columns);
    }
    return numbers;
  }

  /** Returns a string that is one of the given words. */
  public String choice(String... words) {
    String word = string();
    List<String> known = Arrays.asList(words);
    if (!known.contains(word)) {
      String nearest = Spelling.nearest(word, known);
      String hint = nearest == null ? "" : "; did you mean \"" + nearest + "\"?";
      throw error(
          subject() + " must be one of " + String.join(", ", known) + ", not " + describe() + hint);
    }
    return word;
  }

  /** Returns the constant that this string names in camel case: "sideBySide" is SIDE_BY_SIDE. */
  public <E extends Enum<E>> E choice(E[] constants) {
    String[] words = new String[constants.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = Spelling.camelCase(constants[i].name());
    }
    return constants[Arrays.asList(words).indexOf(choice(words))];
  }

  /** Runs a constructor, reporting its IllegalArgumentException as a fault of this value. */
  public <T> T checked(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(where(), String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns {@code file:line:column}. It scans the file, so keep it for messages. */
  public String where() {
    return place.where();
  }

  /** Returns the way to this value, as in {@code objects[2].scale}. */
  public String path() {
    return place.path();
  }

  /** Returns an exception that blames this value. */
  public InputException error(String reason) {
    return new InputException(where(), reason);
  }

  /** Returns an exception that reads "PATH must be WHAT, not VALUE". */
  public InputException mustBe(String what) {
    return error(subject() + " must be " + what + ", not " + describe());
  }

  /** Returns text in quotes, cut to a length that suits a message. */
  public static String quoted(String text) {
    return "\"" + shortened(text) + "\"";
  }

  static String shortened(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  JsonText document() {
    return place.document();
  }

  String subject() {
    return place.subject();
  }

  private double[] packed() {
    if (content instanceof double[] numbers) {
      return numbers;
    }
    if (content instanceof Elements elements) {
      for (Json element : elements.list()) {
        if (!element.isNumber()) {
          throw element.mustBe("a number");
        }
      }
    }
    throw mustBe("a list of numbers");
  }

  private Json element(double[] numbers, int index) {
    return new Json(place.element(index, Place.PACKED), numbers[index]);
  }

  private static String range(double min, double max) {
    return max == Double.POSITIVE_INFINITY
        ? JsonWriter.decimal(min) + " or more"
        : "from " + JsonWriter.decimal(min) + " to " + JsonWriter.decimal(max);
  }

  private String describe() {
    if (content instanceof String text) {
      return quoted(text);
    }
    if (content instanceof Double number) {
      return JsonWriter.decimal(number);
    }
    if (content instanceof double[] numbers) {
      return "a list of " + numbers.length;
    }
    if (content instanceof Elements elements) {
      return "a list of " + elements.list().size();
    }
    return isObject() ? "an object" : String.valueOf(content);
  }
}
