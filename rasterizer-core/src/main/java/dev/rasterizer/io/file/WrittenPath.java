package dev.rasterizer.io.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file's name as another file gives it, perhaps in the manner of another operating system. */
final class WrittenPath {
  /** How many of the author's folders may have been copied along with a model. */
  private static final int KEPT_FOLDERS = 6;

  private final String text;
  private final List<String> steps = new ArrayList<>();

  WrittenPath(String written) {
    String name = unquoted(written.strip()).replace('\\', '/');
    if (name.regionMatches(true, 0, "file:", 0, 5)) {
      name = Texts.percentDecoded(name.substring(name.startsWith("///", 5) ? 7 : 5));
    }
    text = name;
    for (int start = 0, end; start < name.length(); start = end + 1) {
      end = name.indexOf('/', start);
      end = end < 0 ? name.length() : end;
      if (end > start) {
        steps.add(name.substring(start, end));
      }
    }
  }

  /** Whether it starts with a scheme such as {@code https://}; one letter is a Windows drive. */
  boolean isNetworkUri() {
    int colon = text.indexOf("://");
    return colon > 1 && text.indexOf('/') == colon + 1;
  }

  List<String> steps() {
    return steps;
  }

  boolean isAbsolute() {
    return text.startsWith("/") || (text.length() > 1 && text.charAt(1) == ':');
  }

  /** Returns the file that the whole name leads to from a folder, or null. */
  @Nullable Path asWritten(Path folder) {
    if (!isAbsolute()) {
      return walk(folder, steps);
    }
    // Windows would go to the network to answer any question about //server/share.
    Path file = text.startsWith("//") ? null : existing(folder, text);
    return file == null || Files.isDirectory(file) ? null : file;
  }

  /** Returns the file under a folder that matches the longest tail of the name, or null. */
  @Nullable Path beside(Path folder) {
    int first = Math.max(steps.lastIndexOf("..") + 1, steps.size() - 1 - KEPT_FOLDERS);
    for (int from = first; from < steps.size(); from++) {
      Path file = walk(folder, steps.subList(from, steps.size()));
      if (file != null) {
        return file;
      }
    }
    return null;
  }

  /** Returns where a relative name's file would be if it were there, or null. */
  @Nullable Path expectedIn(Path folder) {
    try {
      return isAbsolute() || steps.isEmpty() ? null : folder.resolve(text);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  private static @Nullable Path walk(Path folder, List<String> steps) {
    Path at = folder;
    for (String step : steps) {
      Path exact = existing(at, step);
      at = exact != null ? exact : similar(at, step);
      if (at == null) {
        return null;
      }
    }
    return Files.isDirectory(at) ? null : at;
  }

  private static @Nullable Path existing(Path folder, String name) {
    try {
      Path file = folder.resolve(name);
      return Files.exists(file) ? file : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Of several entries that differ only in case the least is taken, whatever the listing order. */
  private static @Nullable Path similar(Path folder, String name) {
    if (!Files.isDirectory(folder)) {
      return null;
    }
    String wanted = folded(name);
    Path best = null;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (folded(nameOf(entry)).equals(wanted) && (best == null || entry.compareTo(best) < 0)) {
          best = entry;
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      return null;
    }
    return best != null && Files.exists(best) ? best : null;
  }

  /** In the C locale only a path's URI keeps the letters of a name that is not ASCII. */
  private static String nameOf(Path entry) {
    String name = String.valueOf(entry.getFileName());
    String path = name.indexOf(0xfffd) < 0 ? null : entry.toUri().getPath();
    if (path == null) {
      return name;
    }
    int end = path.length() - (path.endsWith("/") ? 1 : 0);
    return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
  }

  /** macOS stores accents as characters of their own. */
  static String folded(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static String unquoted(String name) {
    int last = name.length() - 1;
    boolean quoted =
        last > 0
            && (name.charAt(0) == '"' || name.charAt(0) == '\'')
            && name.charAt(last) == name.charAt(0);
    return quoted ? name.substring(1, last) : name;
  }
}
