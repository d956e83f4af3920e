package dev.rasterizer.io.model;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.ArchiveFiles;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.xml.XmlReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the model in a ZIP archive. A path that goes on past the archive's name chooses one. */
final class ArchivedModels {
  /** Download sites put the author's archive inside their own. */
  static final int MOST_DEPTH = 3;

  private static final int NAMES_IN_A_MESSAGE = 20;

  private final Path file;
  private final ArchiveFiles files;

  ArchivedModels(Path file, ArchiveFiles files) {
    this.file = file;
    this.files = files;
  }

  /** Returns the archive that a path such as {@code kit.zip/chair.obj} leads into, or null. */
  static @Nullable Path archiveAbove(Path path) {
    for (Path above = path.getParent(); above != null; above = above.getParent()) {
      if (ModelFormat.of(above) == ModelFormat.ZIP && Files.isRegularFile(above)) {
        return above;
      }
    }
    return null;
  }

  /** Returns the file that a path from the archive's top names. */
  Path chosen(Path inside) {
    String wanted = inside.toString().replace('\\', '/');
    int depth = 1;
    for (int end = wanted.indexOf('/'); end >= 0; end = wanted.indexOf('/', end + 1)) {
      String inner = files.nameLike(wanted.substring(0, end));
      if (inner != null && ModelFormat.of(inner) == ModelFormat.ZIP && depth++ < MOST_DEPTH) {
        files.enter(inner);
      }
    }
    String name = files.nameLike(wanted);
    if (name == null) {
      List<String> models = models();
      throw new InputException(
          file.toString(),
          "there is no "
              + Texts.quoted(wanted)
              + " in this archive"
              + (models.isEmpty() ? "" : "; its models are " + listing(models)));
    }
    return files.pathOf(name);
  }

  /** Returns the archive's one model, or the one that a ZAE's manifest names. */
  Path only() {
    List<String> models = models();
    if (models.isEmpty()) {
      String others = ForeignFormats.tally(files.names());
      throw new InputException(
          file.toString(),
          others == null
              ? "this archive holds no model"
              : "this archive holds only " + others + ", but a model must be " + ModelFormat.NAMES);
    }
    String root = models.size() == 1 ? models.get(0) : declaredRoot();
    if (root == null) {
      throw new InputException(
          file.toString(),
          "this archive holds "
              + models.size()
              + " models: "
              + listing(models)
              + "; choose one by adding its name to the archive's, as in "
              + Texts.quoted(file + "/" + models.get(0)));
    }
    return files.pathOf(root);
  }

  /** Returns the models' names. Inner archives are entered only while none has been found. */
  List<String> models() {
    Set<String> entered = new HashSet<>();
    for (int depth = 1; ; depth++) {
      List<String> models = new ArrayList<>();
      List<String> archives = new ArrayList<>();
      for (String name : files.names()) {
        ModelFormat format = ModelFormat.of(name);
        if (format != null && !entered.contains(name)) {
          (format == ModelFormat.ZIP ? archives : models).add(name);
        }
      }
      if (!models.isEmpty() || archives.isEmpty() || depth == MOST_DEPTH) {
        return models;
      }
      archives.forEach(files::enter);
      entered.addAll(archives);
    }
  }

  private @Nullable String declaredRoot() {
    String manifest = files.nameLike("manifest.xml");
    if (manifest == null) {
      return null;
    }
    Path path = files.pathOf(manifest);
    XmlReader xml = XmlReader.open(files.read(path), path.toString());
    if (!xml.name().equals("dae_root")) {
      return null;
    }
    String uri = xml.text().strip();
    int fragment = uri.indexOf('#');
    return files.nameLike(Texts.percentDecoded(fragment < 0 ? uri : uri.substring(0, fragment)));
  }

  private static String listing(List<String> names) {
    List<String> quoted = new ArrayList<>();
    for (String name : names.subList(0, Math.min(names.size(), NAMES_IN_A_MESSAGE))) {
      quoted.add(Texts.quoted(name));
    }
    int rest = names.size() - quoted.size();
    return String.join(", ", quoted) + (rest > 0 ? " and " + rest + " more" : "");
  }
}
