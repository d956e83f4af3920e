package dev.rasterizer.io.model.collada;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One element of a document. Two are equal only if they are the same element. */
final class ColladaElement {
  private final String file;
  private final int line;
  private final String name;
  private final String[] attributes;
  private final @Nullable ColladaElement parent;
  private List<ColladaElement> children = List.of();
  private int size = 1;
  private ColladaAxes axes = ColladaAxes.MODEL;
  private String text = "";
  private double @Nullable [] numbers;
  private @Nullable ColladaIndices indices;

  /** Makes an element whose attributes are given as name, value, name, value. */
  ColladaElement(
      String file, int line, String name, String[] attributes, @Nullable ColladaElement parent) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.attributes = attributes;
    this.parent = parent;
  }

  void setChildren(List<ColladaElement> all) {
    children = List.copyOf(all);
    for (ColladaElement child : all) {
      size += child.size;
    }
  }

  /** Returns the number of elements from this one down, which is what a search of it may cost. */
  int size() {
    return size;
  }

  ColladaAxes axes() {
    return axes;
  }

  /** Works out the axes, once the parent has its own. */
  void inheritAxes() {
    axes = (parent == null ? ColladaAxes.MODEL : parent.axes).changedBy(child("asset"));
  }

  void setText(String value) {
    text = value;
  }

  String name() {
    return name;
  }

  boolean is(String other) {
    return name.equals(other);
  }

  @Nullable ColladaElement parent() {
    return parent;
  }

  /** Returns an attribute, or "". */
  String attribute(String key) {
    for (int i = 0; i < attributes.length; i += 2) {
      if (attributes[i].equals(key)) {
        return attributes[i + 1];
      }
    }
    return "";
  }

  /** Returns an attribute that counts something. */
  int count(String key, int otherwise) {
    String value = attribute(key);
    if (value.isEmpty()) {
      return otherwise;
    }
    try {
      int count = Integer.parseInt(value);
      if (count >= 0) {
        return count;
      }
    } catch (NumberFormatException e) {
      // It is reported below.
    }
    throw error(
        "has the " + key + " " + Texts.quoted(value) + ", not a whole number from 0 to 2147483647");
  }

  /** Returns what a person would call this: its name, or else its id. */
  String label() {
    return attribute("name").isEmpty() ? attribute("id") : attribute("name");
  }

  List<ColladaElement> children() {
    return children;
  }

  List<ColladaElement> children(String childName) {
    List<ColladaElement> found = new ArrayList<>();
    for (ColladaElement child : children) {
      if (child.is(childName)) {
        found.add(child);
      }
    }
    return found;
  }

  @Nullable ColladaElement child(String childName) {
    for (ColladaElement child : children) {
      if (child.is(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the first element of a name at any depth below this one. */
  @Nullable ColladaElement descendant(String wanted) {
    for (ColladaElement child : children) {
      ColladaElement found = child.is(wanted) ? child : child.descendant(wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  ColladaElement required(String childName) {
    ColladaElement child = child(childName);
    if (child == null) {
      throw error("has no <" + childName + ">");
    }
    return child;
  }

  /** Returns the text, which is gone once it has been read as numbers. */
  String text() {
    return text;
  }

  /** Returns the text of a descendant, or "". */
  String textOf(String wanted) {
    ColladaElement found = descendant(wanted);
    return found == null ? "" : found.text;
  }

  double[] numbers() {
    if (numbers == null) {
      numbers = ColladaNumbers.parse(text, count("count", 0), this);
      text = "";
    }
    return numbers;
  }

  double[] numbers(int least) {
    double[] values = numbers();
    if (values.length < least) {
      throw error("needs " + least + " numbers, but has " + values.length);
    }
    return values;
  }

  /** Returns the number in a descendant, unless it is missing or not finite. */
  double numberOf(String wanted, double otherwise) {
    ColladaElement found = descendant(wanted);
    return found == null ? otherwise : found.number(otherwise);
  }

  double number(double otherwise) {
    double[] values = numbers();
    return values.length > 0 && Double.isFinite(values[0]) ? values[0] : otherwise;
  }

  /** Returns the whole numbers in this element, or in all its {@code <p>} and {@code <ph>}. */
  ColladaIndices indices() {
    if (indices == null) {
      indices = new ColladaIndices();
    }
    return indices;
  }

  /** Refuses a {@code count} attribute that promises more than there is. */
  void checkCount(long present, String things) {
    int count = count("count", 0);
    if (count > present) {
      throw error("has a count of " + count + ", but data for only " + present + " " + things);
    }
  }

  String place() {
    return file + ":" + line;
  }

  /** Returns an error whose sentence starts with this element. */
  InputException error(String predicate) {
    return new InputException(place(), "<" + Texts.printable(name) + "> " + predicate);
  }
}
