package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** Finds the sources that the {@code <input>} elements of one mesh or controller name. */
final class ColladaInputs {
  private final ColladaDocument document;
  private final Map<String, ColladaElement> own = new HashMap<>();
  private final Map<ColladaElement, ColladaSource> read = new HashMap<>();

  /** The owner's sources come first, since some exporters use the same ids in every mesh. */
  ColladaInputs(ColladaElement owner, ColladaDocument document) {
    this.document = document;
    for (ColladaElement source : owner.children("source")) {
      own.putIfAbsent(source.attribute("id"), source);
    }
  }

  static boolean means(ColladaElement input, String semantic) {
    return input.is("input") && input.attribute("semantic").equalsIgnoreCase(semantic);
  }

  /** Returns the input that an element must have. */
  static ColladaElement input(ColladaElement parent, String semantic) {
    for (ColladaElement input : parent.children()) {
      if (means(input, semantic)) {
        return input;
      }
    }
    throw parent.error("has no " + semantic + " input");
  }

  /** Returns how many indices make one tuple: offsets may be shared, or leave gaps. */
  static int stride(ColladaElement parent) {
    int last = 0;
    for (ColladaElement input : parent.children("input")) {
      last = Math.max(last, input.count("offset", 0));
    }
    return Math.min(last, Integer.MAX_VALUE - 1) + 1;
  }

  @Nullable ColladaElement find(ColladaElement input) {
    String reference = input.attribute("source");
    ColladaElement source = own.get(ColladaUris.fragment(reference));
    return source != null ? source : document.find("source", reference);
  }

  ColladaSource numbers(ColladaElement input, int usualWidth) {
    return read.computeIfAbsent(
        required(input), source -> new ColladaSource(source, usualWidth, document));
  }

  /** Returns the words of a source of names or ids. */
  List<String> names(ColladaElement input) {
    List<String> names = new ArrayList<>();
    for (ColladaElement array : required(input).children()) {
      if (array.is("Name_array") || array.is("IDREF_array") || array.is("SIDREF_array")) {
        document.spend(array.text().length(), array);
        for (StringTokenizer words = new StringTokenizer(array.text()); words.hasMoreTokens(); ) {
          names.add(words.nextToken());
        }
        array.checkCount(names.size(), "names");
      }
    }
    return names;
  }

  private ColladaElement required(ColladaElement input) {
    ColladaElement source = find(input);
    if (source == null) {
      throw input.error(
          "names the source " + Texts.quoted(input.attribute("source")) + ", which is missing");
    }
    return source;
  }
}
