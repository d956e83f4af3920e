package dev.rasterizer.io.model.threemf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.file.ZipArchive;
import dev.rasterizer.io.xml.XmlReader;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The archive as a package of named parts (3MF Core Specification, chapter 2). */
record OpcPackage(String file, ZipArchive archive, Sources sources) {
  private static final String USUAL_ROOT = "3D/3dmodel.model";

  /** How each part that the secure content extension has encrypted starts. */
  private static final String CIPHER_MARK = "%3McF";

  /** Returns the name of the root model. */
  String rootPart() {
    String related = relatedRoot();
    String root = related != null ? related : archive.find(USUAL_ROOT);
    if (root != null) {
      return root;
    }
    List<String> models = namesEndingIn(".model");
    if (models.isEmpty()) {
      throw nothingToDraw("the archive has no 3MF model part, such as " + USUAL_ROOT);
    }
    return models.stream().min(Comparator.comparingInt(OpcPackage::depth)).orElseThrow();
  }

  private @Nullable String relatedRoot() {
    String relationships = archive.find("_rels/.rels");
    if (relationships == null) {
      return null;
    }
    try {
      for (XmlReader xml = xml(relationships); xml.nextChild(); xml.skip()) {
        String target = xml.attribute("Target");
        if (target != null && ThreeMfValues.text(xml, "Type").endsWith("/3dmodel")) {
          return find("", target);
        }
      }
    } catch (InputException e) {
      sources.warn(e.getMessage() + "; looking for the model in the usual place");
    }
    return null;
  }

  /** Returns the name in the archive of a part that another names by a URI, or null. */
  @Nullable String find(String referrer, String uri) {
    String folder = referrer.substring(0, referrer.lastIndexOf('/') + 1);
    String decoded = Texts.percentDecoded(uri);
    for (String start : uri.startsWith("/") ? List.of("") : List.of(folder, "")) {
      for (String name : List.of(uri, decoded)) {
        String found = archive.find(start + name);
        if (found != null) {
          return found;
        }
      }
    }
    return findEscaped(decoded.startsWith("/") ? decoded : "/" + folder + decoded);
  }

  /** The entry's own name may be escaped where the URI is not. */
  private @Nullable String findEscaped(String path) {
    StringBuilder escaped = new StringBuilder();
    for (byte c : path.getBytes(UTF_8)) {
      escaped.append(c <= ' ' ? "%" + HexFormat.of().toHexDigits(c) : (char) c);
    }
    return archive.find(escaped.toString());
  }

  List<String> namesEndingIn(String ending) {
    List<String> names = archive.names();
    names.removeIf(
        name -> name.startsWith("__MACOSX/") || !name.toLowerCase(Locale.ROOT).endsWith(ending));
    return names;
  }

  byte[] read(String part) {
    byte[] bytes = archive.read(part);
    int head = Math.min(bytes.length, CIPHER_MARK.length());
    if (new String(bytes, 0, head, US_ASCII).equals(CIPHER_MARK)) {
      throw new InputException(
          archive.where(part),
          "it is encrypted with 3MF's secure content extension; ask for a copy that is not");
    }
    return bytes;
  }

  XmlReader xml(String part) {
    return XmlReader.open(read(part), archive.where(part));
  }

  void warn(String message) {
    sources.warn(file + ": " + message);
  }

  InputException error(String reason) {
    return new InputException(file, reason);
  }

  InputException nothingToDraw(String cause) {
    boolean sliced = !namesEndingIn(".gcode").isEmpty();
    return error(
        "there is nothing to draw: "
            + (sliced
                ? "this is a sliced job, with G-code and no meshes; save the project itself as 3MF"
                : cause));
  }

  private static int depth(String name) {
    return (int) name.chars().filter(c -> c == '/').count();
  }
}
