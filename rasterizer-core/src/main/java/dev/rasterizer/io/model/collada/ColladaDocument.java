package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parsed document: its elements by id, who wrote it, and how much work it may still ask for. */
final class ColladaDocument {
  /** Data may be used many times over, as by skins, but not out of all proportion to the file. */
  private static final long FREE_VALUES = 8_000_000;

  private static final long VALUES_PER_BYTE = 8;

  private final Path file;
  private final Sources sources;
  private final ColladaElement root;
  private final ColladaExporter exporter;
  private final Map<String, Kind> kinds = new HashMap<>();
  private final Set<String> warnedAbout = new HashSet<>();
  private boolean hasIndices;
  private long valuesLeft;

  /** Ids are looked up by kind, because exporters give one id to a node and to its geometry. */
  private static final class Kind {
    final List<ColladaElement> all = new ArrayList<>();
    final Map<String, ColladaElement> byId = new HashMap<>();
    final Map<String, ColladaElement> byName = new HashMap<>();
  }

  ColladaDocument(Path file, byte[] bytes, Sources sources) {
    this.file = file;
    this.sources = sources;
    this.root = ColladaParser.parse(bytes, file.toString());
    this.exporter = ColladaExporter.of(root);
    this.valuesLeft = FREE_VALUES + VALUES_PER_BYTE * bytes.length;
    index(root);
  }

  Path file() {
    return file;
  }

  Sources sources() {
    return sources;
  }

  ColladaElement root() {
    return root;
  }

  ColladaExporter exporter() {
    return exporter;
  }

  /** Returns whether there is no face or line at all, so that vertices must be meant as points. */
  boolean isPointCloud() {
    return !hasIndices;
  }

  /** Returns the elements of a kind, in the file's order. */
  List<ColladaElement> all(String kind) {
    Kind found = kinds.get(kind);
    return found == null ? List.of() : found.all;
  }

  /** Returns the first element of a kind whose id, or else name, a reference gives. */
  @Nullable ColladaElement find(String kind, String reference) {
    Kind among = kinds.get(kind);
    if (among == null) {
      return null;
    }
    spend(reference.length() / 16, root);
    String id = ColladaUris.fragment(reference);
    ColladaElement found = among.byId.get(id);
    found = found != null ? found : among.byId.get(ColladaUris.decoded(id));
    return found != null ? found : among.byName.get(id);
  }

  /** Returns what an instance's {@code url} names, or null with a warning. */
  @Nullable ColladaElement target(ColladaElement instance, String kind) {
    String url = instance.attribute("url");
    ColladaElement found = find(kind, url);
    if (found == null) {
      String fault =
          url.indexOf('#') > 0 ? " is in another file, which is not read" : " is missing";
      warnOnce(kind, instance, "the " + kind + " " + Texts.quoted(url) + fault);
    }
    return found;
  }

  /** Warns of the first fault on a subject: a damaged file tends to repeat it many times. */
  void warnOnce(String subject, ColladaElement where, String message) {
    if (warnedAbout.add(subject)) {
      sources.warn(where.place() + ": " + message);
    }
  }

  /** Accounts for values that are about to be made or visited. */
  void spend(long values, ColladaElement where) {
    valuesLeft -= values;
    if (valuesLeft < 0) {
      throw where.error("reuses data more often than the limit for a file of this size");
    }
  }

  /** Reads the arrays of decimals in parallel. */
  void parseArrays(Workers workers) {
    List<ColladaElement> arrays = all("float_array");
    workers.forEach(
        arrays.size(),
        (worker, index) -> {
          try {
            arrays.get(index).numbers();
          } catch (InputException e) {
            // It is thrown again if the array is used.
          }
        });
  }

  private void index(ColladaElement element) {
    element.inheritAxes();
    if (isReferable(element.name())) {
      Kind kind = kinds.computeIfAbsent(element.name(), name -> new Kind());
      if (kind.all.size() == Limits.LIST_ENTRIES) {
        throw element.error("appears more often than the limit of " + Limits.LIST_ENTRIES);
      }
      kind.all.add(element);
      enter(kind.byId, element.attribute("id"), element);
      enter(kind.byName, element.attribute("name"), element);
    } else if (ColladaPrimitive.isPrimitive(element)) {
      hasIndices |= element.indices().size() > 0;
    }
    for (ColladaElement child : element.children()) {
      index(child);
    }
  }

  private static void enter(Map<String, ColladaElement> map, String key, ColladaElement element) {
    if (!key.isEmpty()) {
      map.putIfAbsent(key, element);
    }
  }

  private static boolean isReferable(String name) {
    return switch (name) {
      case "visual_scene", "node", "camera", "geometry", "controller", "source" -> true;
      case "float_array", "int_array", "material", "effect", "image" -> true;
      default -> false;
    };
  }
}
