package dev.rasterizer.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns Jackson's stream of tokens into a tree. */
final class TreeParser {
  /** The least that a string, a list or an object takes in the tree, with its place. */
  private static final int LEAST_NODE_BYTES = 100;

  /** A list with this many entries is measured before any more of it is kept. */
  private static final int LONG_LIST = 50_000;

  private final JsonText document;
  private final JsonParser tokens;
  private final boolean lenient;

  private TreeParser(JsonText document, JsonParser tokens, boolean lenient) {
    this.document = document;
    this.tokens = tokens;
    this.lenient = lenient;
  }

  static Json parse(JsonText document, boolean lenient) {
    try (JsonParser tokens = factory(lenient).createParser(document.utf8())) {
      return new TreeParser(document, tokens, lenient).whole();
    } catch (IOException e) {
      throw new InputException(document.where(0), "not valid JSON", e);
    }
  }

  /** Reads a list of numbers again to find where one of them starts. */
  static int elementOffset(JsonText document, int listOffset, int index) {
    byte[] list = Arrays.copyOfRange(document.utf8(), listOffset, document.utf8().length);
    try (JsonParser tokens = factory(true).createParser(list)) {
      for (int i = -1; i <= index; i++) {
        tokens.nextToken();
      }
      return listOffset + (int) tokens.currentTokenLocation().getByteOffset();
    } catch (IOException e) {
      return listOffset;
    }
  }

  private static JsonFactory factory(boolean lenient) {
    // A data URI may be as long as the file that holds it.
    StreamReadConstraints constraints =
        StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build();
    return new JsonFactoryBuilder()
        .streamReadConstraints(constraints)
        .disable(JsonFactory.Feature.CHARSET_DETECTION)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, lenient)
        .configure(JsonReadFeature.ALLOW_TRAILING_COMMA, lenient)
        .build();
  }

  private Json whole() throws IOException {
    try {
      if (tokens.nextToken() == null) {
        throw new InputException(document.where(0), "the file is empty; JSON was expected");
      }
      Json root = value(new Place(document, null, null, 0, offset()), 1);
      if (tokens.nextToken() != null) {
        throw fault("not valid JSON: there is more after the end of the top value");
      }
      return root;
    } catch (JsonProcessingException e) {
      SyntaxChecker.check(document, lenient);
      String reason =
          e instanceof StreamConstraintsException
              ? "a number or a key here is too long"
              : "not valid JSON: the text here is not valid Unicode";
      throw new InputException(document.where(tokens.currentLocation().getByteOffset()), reason, e);
    }
  }

  private Json value(Place place, int depth) throws IOException {
    if (depth > Limits.NESTING) {
      throw fault("values are nested deeper than the limit of " + Limits.NESTING);
    }
    return switch (tokens.currentToken()) {
      case START_OBJECT -> object(place, depth);
      case START_ARRAY -> list(place, depth);
      case VALUE_STRING -> new Json(place, tokens.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json(place, number());
      case VALUE_TRUE, VALUE_FALSE -> new Json(place, tokens.getBooleanValue());
      default -> new Json(place, null);
    };
  }

  private Json object(Place place, int depth) throws IOException {
    Map<String, Member> members = new LinkedHashMap<>();
    while (tokens.nextToken() != JsonToken.END_OBJECT) {
      String key = tokens.currentName();
      int keyOffset = offset();
      if (lenient && members.containsKey(key)) {
        throw fault("the key " + Json.quoted(key) + " is given twice");
      }
      tokens.nextToken();
      members.put(key, new Member(keyOffset, value(place.member(key, offset()), depth + 1)));
    }
    return new Json(place, new Json.Members(members));
  }

  /** Keeps a list of numbers as primitives: an inline mesh may have millions. */
  private Json list(Place place, int depth) throws IOException {
    double[] numbers = new double[4];
    int count = 0;
    while (tokens.nextToken().isNumeric()) {
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, count + count / 2);
      }
      numbers[count++] = number();
    }
    Json packed = new Json(place, Arrays.copyOf(numbers, count));
    if (tokens.currentToken() == JsonToken.END_ARRAY) {
      return packed;
    }
    List<Json> elements = new ArrayList<>(packed.list());
    int measureAt = elements.size() + LONG_LIST;
    do {
      if (elements.size() == measureAt) {
        checkLength(place);
      }
      elements.add(value(place.element(elements.size(), offset()), depth + 1));
    } while (tokens.nextToken() != JsonToken.END_ARRAY);
    return new Json(place, new Json.Elements(List.copyOf(elements)));
  }

  /** Reads ahead, since the tree of a vast list would fill the heap before its end was reached. */
  private void checkLength(Place list) {
    byte[] utf8 = document.utf8();
    int entries = 0;
    long room = Runtime.getRuntime().maxMemory();
    try (JsonParser ahead =
        factory(lenient).createParser(utf8, list.offset(), utf8.length - list.offset())) {
      ahead.nextToken();
      int depth = 0;
      while (depth >= 0 && entries <= Limits.LIST_ENTRIES) {
        JsonToken token = Objects.requireNonNullElse(ahead.nextToken(), JsonToken.END_ARRAY);
        entries += depth == 0 && !token.isStructEnd() ? 1 : 0;
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        room -= token.isStructStart() || token == JsonToken.VALUE_STRING ? LEAST_NODE_BYTES : 0;
      }
    } catch (IOException e) {
      // The fault is reported, with its place, when the tree reaches it.
    }
    if (entries > Limits.LIST_ENTRIES) {
      throw new InputException(
          list.where(),
          list.subject() + " has more entries than the limit of " + Limits.LIST_ENTRIES);
    }
    if (room < 0) {
      throw new InputException(
          list.where(), list.subject() + " has " + entries + " entries, too many for Java's heap");
    }
  }

  private double number() throws IOException {
    double number = tokens.getDoubleValue();
    if (!Double.isFinite(number)) {
      throw fault("the number " + Json.shortened(tokens.getText()) + " is too large");
    }
    return number;
  }

  private int offset() {
    return (int) tokens.currentTokenLocation().getByteOffset();
  }

  private InputException fault(String reason) {
    return new InputException(document.where(offset()), reason);
  }
}
