package dev.rasterizer.tool.report;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Causes;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.tool.golden.FileTree;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the reports of shards into one. */
public final class Merger {
  private static final int MOST_SHARDS_NAMED = 20;

  private final Sources sources;
  private final Map<String, Entry> entries = new TreeMap<>();
  private final TreeMap<Integer, Path> shards = new TreeMap<>();
  private final Map<String, String> acceptOne = new HashMap<>();
  private int shardCount;
  private int pixelRevision;
  private @Nullable String acceptAll;

  private record Entry(Result result, Path file) {}

  private Merger(Sources sources) {
    this.sources = sources;
  }

  /**
   * Writes the joined report, and returns its run. A shard that is absent becomes an error, since
   * its scenes were never seen to pass.
   *
   * @param inputs each a results.json, a report's folder, or a folder of such folders
   * @throws InputException if the reports overlap, are from runs split in different ways, or are
   *     from different pixel revisions
   */
  public static Run merge(List<Path> inputs, ReportFolder output, Sources sources) {
    Merger merger = new Merger(sources);
    for (Path input : inputs) {
      for (Path file : resultFiles(input, output.path())) {
        merger.add(file);
      }
    }
    Run run = merger.gatherInto(output);
    output.finish(run);
    return run;
  }

  private static List<Path> resultFiles(Path input, Path output) {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    Path own = ReportFile.RESULTS.in(input);
    List<Path> nested = nestedResultFiles(input, output);
    // Merging a folder of shards into that same folder again must not take in the last merge.
    if (Files.exists(own) && (nested.isEmpty() || !isSamePlace(input, output))) {
      return List.of(own);
    }
    if (nested.isEmpty()) {
      throw new InputException(
          input.toString(), "no results.json in this folder or those directly under it");
    }
    return nested;
  }

  private static List<Path> nestedResultFiles(Path input, Path output) {
    try (Stream<Path> children = Files.list(input)) {
      return children
          .filter(child -> !isSamePlace(child, output))
          .map(ReportFile.RESULTS::in)
          .filter(Files::exists)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(input.toString(), "cannot be listed: " + Causes.of(e), e);
    }
  }

  private static boolean isSamePlace(Path a, Path b) {
    return FileTree.canonical(a).equals(FileTree.canonical(b));
  }

  private void add(Path file) {
    Run run = ResultsReader.read(file, sources);
    if (shardCount == 0) {
      acceptAll = run.acceptAll();
      pixelRevision = run.pixelRevision();
    } else if (pixelRevision != run.pixelRevision()) {
      throw new InputException(
          file.toString(),
          "this run is from pixel revision "
              + run.pixelRevision()
              + ", but the one before it is from "
              + pixelRevision);
    } else if (!Objects.equals(acceptAll, run.acceptAll())) {
      acceptAll = null;
    }
    acceptOne.putAll(run.acceptOne());
    addShard(run.shard(), file);
    for (Result result : run.results()) {
      Entry earlier = entries.put(result.name(), new Entry(result, file));
      if (earlier != null) {
        throw new InputException(
            file.toString(), Json.quoted(result.name()) + " is also in " + earlier.file());
      }
    }
  }

  private void addShard(Shard shard, Path file) {
    if (shardCount != 0 && shardCount != shard.count()) {
      throw new InputException(
          file.toString(),
          "this is shard " + shard + ", but the run before it was split in " + shardCount);
    }
    shardCount = shard.count();
    Path earlier = shards.put(shard.index(), file);
    if (earlier != null && shardCount > 1) {
      throw new InputException(file.toString(), "shard " + shard + " is also in " + earlier);
    }
  }

  private Run gatherInto(ReportFolder report) {
    List<Result> results = new ArrayList<>();
    if (shards.size() < shardCount) {
      results.add(
          new Result("missing shards", "", Finding.error(missingShards()), Status.BAD_INPUT, 0));
    }
    for (Entry entry : entries.values()) {
      report.copyPictures(entry.result(), entry.file().resolveSibling(""), sources);
      results.add(entry.result());
    }
    return new Run(pixelRevision, Shard.WHOLE, acceptAll, acceptOne, results);
  }

  private String missingShards() {
    List<String> missing = new ArrayList<>();
    for (int index = 1; index <= shardCount && missing.size() < MOST_SHARDS_NAMED; index++) {
      if (!shards.containsKey(index)) {
        missing.add(new Shard(index, shardCount).toString());
      }
    }
    boolean more = shards.size() + missing.size() < shardCount;
    return "no report was given for shard "
        + String.join(", ", missing)
        + (more ? " and others" : "");
  }
}
