package dev.rasterizer.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the dead links in a folder's Markdown pages. It also runs by itself, on an archive. */
final class ManualLinks {
  private static final Pattern LINK =
      Pattern.compile("]\\(([^)\\s]+)\\)|(?:src|href)=\"([^\"]+)\"");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  private ManualLinks() {}

  public static void main(String[] args) throws IOException {
    List<String> dead = deadUnder(Path.of(args[0]));
    dead.forEach(link -> System.err.println("dead link: " + link));
    System.exit(dead.isEmpty() ? 0 : 1);
  }

  /** Returns each link that leads to no file in the folder, or to no heading of its page. */
  static List<String> deadUnder(Path folder) throws IOException {
    Path top = folder.toAbsolutePath().normalize();
    List<String> dead = new ArrayList<>();
    for (Path page : pagesUnder(top)) {
      Matcher link = LINK.matcher(prose(page));
      while (link.find()) {
        String target = link.group(1) != null ? link.group(1) : link.group(2);
        if (!target.matches("https?://.*") && !leadsSomewhere(target, page, top)) {
          dead.add(top.relativize(page) + ": " + target);
        }
      }
    }
    return dead;
  }

  private static List<Path> pagesUnder(Path top) throws IOException {
    List<Path> pages = new ArrayList<>();
    for (String place : List.of("README.md", "docs", "scenes")) {
      if (Files.exists(top.resolve(place))) {
        try (Stream<Path> files = Files.walk(top.resolve(place))) {
          files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
      }
    }
    if (pages.isEmpty()) {
      throw new IOException("there is no manual in " + top);
    }
    return pages;
  }

  private static boolean leadsSomewhere(String target, Path page, Path top) throws IOException {
    String[] parts = target.split("#", 2);
    Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]).normalize();
    if (!file.startsWith(top) || !Files.exists(file)) {
      return false;
    }
    return parts.length == 1
        || HEADING
            .matcher(prose(file))
            .results()
            .anyMatch(heading -> anchor(heading.group(1)).equals(parts[1]));
  }

  /** Makes a heading's anchor as GitHub does. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-');
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }
}
