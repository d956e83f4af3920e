package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The material libraries of one OBJ file. Of two materials with one name, the first counts. */
final class Libraries {
  private static final String ENDING = ".mtl";

  private final Path model;
  private final Sources sources;
  private final Set<String> requested = new HashSet<>();
  private final Set<Path> loaded = new HashSet<>();
  private final List<String> missing = new ArrayList<>();
  private final Map<String, MtlMaterial> byName = new LinkedHashMap<>();
  private final Map<String, MtlMaterial> byLooseName = new HashMap<>();
  private final Map<Path, Map<String, Optional<Path>>> textureFiles = new HashMap<>();

  Libraries(Path model, Sources sources) {
    this.model = model;
    this.sources = sources;
  }

  /** Reads the libraries that "mtllib" statements name, unless it has done so already. */
  void load(List<String> statements) {
    for (String statement : statements) {
      for (String name : namesIn(statement)) {
        if (requested.add(name) && !loadFile(name)) {
          missing.add(name);
        }
      }
    }
  }

  Collection<MtlMaterial> all() {
    return byName.values();
  }

  /** Returns the materials with the given names, in their order, and warns of what is missing. */
  Map<String, MtlMaterial> resolve(Set<String> names) {
    String outcome = "";
    // A model and its library are often renamed together, leaving the old name inside.
    if (loaded.isEmpty() && !names.isEmpty() && loadFile(ownLibraryName())) {
      outcome = "; using " + Texts.quoted(ownLibraryName()) + " instead";
    }
    for (String name : missing) {
      sources.warn(
          model + ": the material library " + Texts.quoted(name) + " is missing" + outcome);
    }
    Map<String, MtlMaterial> found = new LinkedHashMap<>();
    for (String name : names) {
      MtlMaterial material = byName.getOrDefault(name, byLooseName.get(loose(name)));
      if (material != null) {
        found.put(name, material);
      } else if (missing.isEmpty() && !name.isEmpty() && !name.equals("(null)")) {
        sources.warn(model + ": no library defines the material " + Texts.quoted(name));
      }
    }
    return found;
  }

  /** Returns a texture's file, looked for from its library and then from the model, or null. */
  @Nullable Path fileOf(TextureMap map, MtlMaterial material) {
    return textureFiles
        .computeIfAbsent(material.library, unused -> new HashMap<>())
        .computeIfAbsent(map.name(), name -> findTexture(material.library, name))
        .orElse(null);
  }

  private Optional<Path> findTexture(Path library, String written) {
    for (String name : new LinkedHashSet<>(List.of(written, withoutComment(written)))) {
      for (Path referrer : List.of(library, model)) {
        Optional<Path> file = sources.find(referrer, name);
        if (file.isPresent()) {
          return file;
        }
      }
    }
    return Optional.empty();
  }

  private boolean loadFile(String name) {
    Optional<Path> file = sources.find(model, name);
    if (file.isEmpty() && name.contains("\\ ")) {
      file = sources.find(model, name.replace("\\ ", " "));
    }
    if (file.isPresent() && loaded.add(file.get().normalize())) {
      for (MtlMaterial material : MtlParser.read(file.get(), sources)) {
        byName.putIfAbsent(material.name, material);
        byLooseName.putIfAbsent(loose(material.name), material);
      }
    }
    return file.isPresent();
  }

  private String ownLibraryName() {
    String name = String.valueOf(model.getFileName());
    int dot = name.lastIndexOf('.');
    return (dot < 0 ? name : name.substring(0, dot)) + ENDING;
  }

  /** Spaces both separate names and occur in them, so a name runs up to the ending ".mtl". */
  private static List<String> namesIn(String statement) {
    List<String> names = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= statement.length(); at++) {
      boolean last = at == statement.length();
      if (last || (statement.charAt(at) <= ' ' && followsEnding(statement, at))) {
        String name = statement.substring(start, at).trim();
        if (name.startsWith("#") && !names.isEmpty()) {
          break;
        }
        if (!name.isEmpty()) {
          names.add(name);
        }
        start = at;
      }
    }
    return names;
  }

  private static boolean followsEnding(String text, int at) {
    int end = text.startsWith("\"", at - 1) || text.startsWith("'", at - 1) ? at - 1 : at;
    return text.regionMatches(true, end - ENDING.length(), ENDING, 0, ENDING.length());
  }

  private static String loose(String name) {
    return withoutComment(name).replace("\"", "").toLowerCase(Locale.ROOT);
  }

  /** "Material #25" is a name, but "red # the roof" ends in a comment. */
  private static String withoutComment(String name) {
    for (int at = name.indexOf('#', 1); at > 0; at = name.indexOf('#', at + 1)) {
      boolean numbered = at + 1 < name.length() && Character.isDigit(name.charAt(at + 1));
      if (name.charAt(at - 1) <= ' ' && !numbered) {
        return name.substring(0, at).trim();
      }
    }
    return name;
  }
}
