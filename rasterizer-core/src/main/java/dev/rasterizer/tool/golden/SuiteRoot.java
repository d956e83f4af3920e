package dev.rasterizer.tool.golden;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The folder whose layout a folder of goldens mirrors. It is the folder that was named, unless one
 * above that has the inputs of more of the goldens: then only a part of the suite was named.
 *
 * @param prefix the way from the root to the named folder, ending in a slash; empty for the root
 * @param ownsGoldens whether any golden that was there at the start has an input under the root
 */
record SuiteRoot(Path folder, String prefix, boolean ownsGoldens) {
  static SuiteRoot of(Path named, Path goldenFolder) {
    Path folder = named.toAbsolutePath().normalize();
    Set<String> goldens = goldensUnder(goldenFolder, folder);
    long most = countOwned(folder, goldens);
    SuiteRoot best = new SuiteRoot(folder, "", most > 0);
    String prefix = "";
    while (most < goldens.size() && folder.getParent() != null && !FileTree.isPassedOver(folder)) {
      prefix = folder.getFileName() + "/" + prefix;
      folder = folder.getParent();
      long owned = countOwned(folder, goldens);
      if (owned > most) {
        most = owned;
        best = new SuiteRoot(folder, prefix, true);
      }
    }
    return best;
  }

  private static Set<String> goldensUnder(Path goldenFolder, Path scenes) {
    Path goldens = FileTree.canonical(goldenFolder);
    // Among the scenes, a model's texture often has the very name that its golden would.
    boolean mixed = FileTree.canonical(scenes).startsWith(goldens);
    try {
      return FileTree.list(
              goldenFolder,
              file -> Suite.mayBeGolden(file) && (!mixed || GoldenOrigin.of(file).isRendered()))
          .keySet();
    } catch (InputException e) {
      // A run that needs the list reports this.
      return Set.of();
    }
  }

  private static long countOwned(Path folder, Set<String> goldens) {
    InputIndex inputs = new InputIndex(folder);
    long owned = 0;
    for (String golden : goldens) {
      owned += inputs.hasInputFor(golden) ? 1 : 0;
    }
    return owned;
  }

  /** Returns the folders beside and above the root, where another suite could be. */
  List<InputIndex> neighbours() {
    List<InputIndex> neighbours = new ArrayList<>();
    Path parent = folder.getParent();
    if (parent == null) {
      return neighbours;
    }
    neighbours.add(new InputIndex(parent));
    try (DirectoryStream<Path> siblings = Files.newDirectoryStream(parent, Files::isDirectory)) {
      for (Path sibling : siblings) {
        if (!FileTree.canonical(sibling).equals(FileTree.canonical(folder))) {
          neighbours.add(new InputIndex(sibling));
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that cannot be listed shows no neighbours.
    }
    return neighbours;
  }
}
