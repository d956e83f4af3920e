package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.data.NpyArray;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Compares pictures and arrays that are already files. The first of each pair plays the golden. */
public final class Differ {
  private static final List<String> ENDINGS =
      List.of(".png", ".jpg", ".jpeg", ".tga", ".bmp", ".webp", ".tif", ".tiff", ".gif", ".ktx2");

  private final Criteria criteria;
  private final Listener listener;

  public Differ(Criteria criteria, Listener listener) {
    this.criteria = criteria;
    this.listener = listener;
  }

  /**
   * Compares two files.
   *
   * @throws InputException if either cannot be read, or only one is an array
   */
  public static Inspection inspect(Path first, Path second, Criteria criteria, Workers workers) {
    StoredPicture[] files = new StoredPicture[2];
    workers.forEach(
        2, (worker, index) -> files[index] = new StoredPicture(index == 0 ? first : second));
    if (files[0].isArray() || files[1].isArray()) {
      return inspectArrays(files[0], files[1], criteria, workers);
    }
    Image[] images = new Image[files[0].hasBytesOf(files[1]) ? 1 : 2];
    workers.forEach(images.length, (worker, index) -> images[index] = files[index].picture());
    Inspection inspection = Inspection.of(images[0], images[images.length - 1], criteria, workers);
    return inspection.finding().passed()
        ? inspection
        : withRevisions(inspection, files[0].revision(), files[1].revision());
  }

  private static Inspection inspectArrays(
      StoredPicture first, StoredPicture second, Criteria criteria, Workers workers) {
    if (first.isArray() != second.isArray()) {
      // A file that is neither has a better reason to be refused.
      first.decode();
      second.decode();
      throw new InputException(
          first.file() + " and " + second.file(), "an array cannot be compared with a picture");
    }
    NpyArray golden = first.array();
    NpyArray actual = first.hasBytesOf(second) ? golden : second.array();
    return ArrayInspection.of(golden, actual, criteria, workers);
  }

  private static Inspection withRevisions(
      Inspection inspection, OptionalInt before, OptionalInt after) {
    if (before.isEmpty() || after.isEmpty() || before.equals(after)) {
      return inspection;
    }
    return inspection.withNote(
        "the pictures are from pixel revisions "
            + before.getAsInt()
            + " and "
            + after.getAsInt()
            + ", which may be the cause");
  }

  /**
   * Compares the files of the same path under two folders. One without a partner is a failure.
   *
   * @throws InputException if neither folder holds a picture or an array
   */
  public List<Result> compareFolders(Path first, Path second, int threads) {
    Map<String, Path> firsts = FileTree.list(first, Differ::isCompared);
    Map<String, Path> seconds = FileTree.list(second, Differ::isCompared);
    Set<String> names = new TreeSet<>(firsts.keySet());
    names.addAll(seconds.keySet());
    if (names.isEmpty()) {
      throw new InputException(first + " and " + second, "no pictures or .npy arrays found");
    }
    List<Pair> pairs = new ArrayList<>();
    for (String name : names) {
      pairs.add(new Pair(name, first + File.separator + name, firsts.get(name), seconds.get(name)));
    }
    return CheckRunner.run(pairs, threads, listener);
  }

  /** Returns whether a file is named like a picture. */
  public static boolean isPicture(Path file) {
    return ENDINGS.stream().anyMatch(ending -> FileTree.hasEnding(file, ending));
  }

  /** Returns whether a file is named like an array. */
  public static boolean isArray(Path file) {
    return FileTree.hasEnding(file, ".npy");
  }

  private static boolean isCompared(Path file) {
    return isPicture(file) || isArray(file);
  }

  private final class Pair implements CheckRunner.Check {
    private final String name;
    private final String golden;
    private final @Nullable Path first;
    private final @Nullable Path second;

    Pair(String name, String golden, @Nullable Path first, @Nullable Path second) {
      this.name = name;
      this.golden = golden;
      this.first = first;
      this.second = second;
    }

    @Override
    public List<Result> run(Workers workers) {
      Inspection inspection = inspectPair(workers);
      Finding finding = inspection.finding();
      if (!finding.isIdentical()) {
        listener.inspected(name, inspection, workers);
      }
      return List.of(
          new Result(name, golden, finding, finding.passed() ? Status.OK : Status.FAILED, 0));
    }

    private Inspection inspectPair(Workers workers) {
      if (first == null) {
        Image only = new StoredPicture(Objects.requireNonNull(second)).decode();
        return Inspection.missing(only).withNote("only the second folder has it");
      }
      if (second == null) {
        return Inspection.orphaned(new StoredPicture(first).decode())
            .withNote("only the first folder has it");
      }
      return inspect(first, second, criteria, workers);
    }

    @Override
    public Result failedWith(Throwable thrown) {
      return Result.of(name, golden, thrown);
    }
  }
}
