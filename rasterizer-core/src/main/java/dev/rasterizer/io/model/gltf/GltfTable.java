package dev.rasterizer.io.model.gltf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** A list of objects that the file refers to by number, and the user by number or name. */
final class GltfTable {
  private static final int NAMES_IN_A_MESSAGE = 20;

  private final String file;
  private final String plural;
  private final List<Json> entries;

  GltfTable(String file, String plural, List<Json> entries) {
    this.file = file;
    this.plural = plural;
    this.entries = entries;
  }

  /** Returns an object's name, or the fallback if it has none. */
  static String nameOf(JsonObject entry, String fallback) {
    Json name = entry.find("name");
    return name != null && name.isString() && !name.string().isEmpty() ? name.string() : fallback;
  }

  int size() {
    return entries.size();
  }

  /** Returns the number that a reference holds, having checked that there is such an entry. */
  int index(Json reference) {
    int index = reference.integer();
    if (index < 0 || index >= size()) {
      throw reference.error(
          reference.path() + " is " + index + ", but the number of " + plural + " is " + size());
    }
    return index;
  }

  JsonObject get(int index) {
    return entries.get(index).object();
  }

  JsonObject get(Json reference) {
    return get(index(reference));
  }

  /** Returns an entry's name, or else its number, which {@link #choose} accepts as well. */
  String name(int index) {
    return nameOf(get(index), String.valueOf(index));
  }

  /** Returns the first entry of exactly this name, or -1. */
  int find(String name) {
    for (int i = 0; i < size(); i++) {
      if (name(i).equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the entry that the user means by a name, in any letter case, or a number from 0. */
  int choose(String wanted) {
    int found = find(wanted);
    for (int i = 0; found < 0 && i < size(); i++) {
      if (name(i).equalsIgnoreCase(wanted) || String.valueOf(i).equals(wanted)) {
        found = i;
      }
    }
    if (found < 0) {
      throw new InputException(
          file,
          GltfDocument.quoted(wanted) + " is not among its " + plural + "; it has " + listing());
    }
    return found;
  }

  private String listing() {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < Math.min(size(), NAMES_IN_A_MESSAGE); i++) {
      names.add(GltfDocument.quoted(name(i)));
    }
    String rest = size() > names.size() ? " and " + (size() - names.size()) + " more" : "";
    return names.isEmpty() ? "none" : String.join(", ", names) + rest;
  }
}
