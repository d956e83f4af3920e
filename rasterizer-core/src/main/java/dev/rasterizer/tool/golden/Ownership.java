package dev.rasterizer.tool.golden;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out whose a golden is when no input has its name. It is an orphan only if its scene is
 * really gone, or has another golden by now; any doubt leaves it alone.
 */
final class Ownership {
  private final Suite suite;
  private final Set<String> settledInputs;
  private final Map<Path, Suite.Case> byInput = new HashMap<>();
  private final Map<String, Suite.Case> byStem = new HashMap<>();
  private @Nullable List<InputIndex> neighbours;

  /** What a golden turns out to be. */
  enum Verdict {
    /** Its scene is gone, or has a sound golden under another name. */
    ORPHAN,
    /** Its scene is still here, and has no sound golden but this one. */
    ONLY_GOLDEN,
    /** It shows one of this suite's inputs from a view that a run may ask for. */
    VIEW,
    /** Its scene is, or may be, in a folder that was not named. */
    OF_ANOTHER_SUITE,
    /** This renderer did not draw it, so it may never have had a scene. */
    NOT_RENDERED
  }

  /** Takes the names of the inputs whose goldens have all just passed or been written. */
  Ownership(Suite suite, Set<String> settledInputs) {
    this.suite = suite;
    this.settledInputs = settledInputs;
    for (Suite.Case each : suite.cases(NameFilter.ALL)) {
      byInput.put(FileTree.canonical(each.input()), each);
      byStem.put(GoldenNames.withoutEnding(each.goldenName()), each);
    }
  }

  Verdict of(String name, Path golden) {
    GoldenOrigin origin = GoldenOrigin.of(golden);
    Path input = origin.input();
    if (input != null && Files.exists(input)) {
      Suite.Case owner = byInput.get(FileTree.canonical(input));
      if (owner == null) {
        return Verdict.OF_ANOTHER_SUITE;
      }
      boolean view = name.startsWith(GoldenNames.withoutEnding(owner.goldenName()) + "-");
      return view ? Verdict.VIEW : supersededBy(owner);
    }
    if (isBehindBrokenLink(input != null ? input : suite.root().folder().resolve(name))) {
      return Verdict.OF_ANOTHER_SUITE;
    }
    if (input != null && input.startsWith(suite.root().folder())) {
      return Verdict.ORPHAN;
    }
    return byNameAlone(name, origin);
  }

  private Verdict byNameAlone(String name, GoldenOrigin origin) {
    String stem = GoldenNames.withoutEnding(name);
    // Release 1.0.0 recorded no views, so its cow-old.png had a scene of its own.
    if (origin.pixelRevision() != 1 && isViewOfAnInput(stem)) {
      return Verdict.VIEW;
    }
    if (!suite.root().ownsGoldens() || isOfANeighbour(name)) {
      return Verdict.OF_ANOTHER_SUITE;
    }
    if (!origin.isRendered()) {
      return Verdict.NOT_RENDERED;
    }
    // An input's golden keeps its ending, as in cow.obj.png, only while it has a namesake.
    Suite.Case owner = suite.caseNamed(stem);
    return owner == null ? Verdict.ORPHAN : supersededBy(owner);
  }

  private Verdict supersededBy(Suite.Case owner) {
    return settledInputs.contains(owner.name()) ? Verdict.ORPHAN : Verdict.ONLY_GOLDEN;
  }

  private boolean isViewOfAnInput(String stem) {
    for (int end = stem.lastIndexOf('-'); end > 0; end = stem.lastIndexOf('-', end - 1)) {
      if (byStem.containsKey(stem.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private boolean isOfANeighbour(String name) {
    if (neighbours == null) {
      neighbours = suite.root().neighbours();
    }
    return neighbours.stream().anyMatch(folder -> folder.hasInputFor(name));
  }

  /** The scenes of a drive that is not mounted are not gone. */
  private static boolean isBehindBrokenLink(Path file) {
    for (Path above = file; above != null && !Files.exists(above); above = above.getParent()) {
      if (Files.isSymbolicLink(above)) {
        return true;
      }
    }
    return false;
  }
}
