package dev.rasterizer.cli;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Allowance;
import dev.rasterizer.tool.compare.ArrayTolerance;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.IgnoredArea;
import dev.rasterizer.tool.golden.CriteriaReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that let pictures differ. Each is named after its key in a scene's verify block. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ToleranceOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--tolerance-levels",
      paramLabel = "N",
      description = "Count a pixel only if a channel differs by more than N of 255.")
  private @Nullable Integer toleranceLevels;

  @Option(
      names = "--pixelmatch-threshold",
      paramLabel = "T",
      description = "Count pixels as pixelmatch 5 does with this threshold, from 0 to 1.")
  private @Nullable Double pixelmatchThreshold;

  @Option(
      names = "--ignore-antialiasing",
      negatable = true,
      description = "Leave out anti-aliased edges (the default only with --pixelmatch-threshold).")
  private @Nullable Boolean ignoreAntialiasing;

  @Option(
      names = "--ignore-hidden-color",
      description = "Compare only alpha where either picture is fully transparent.")
  private @Nullable Boolean ignoreHiddenColor;

  @Option(
      names = "--tolerance-absolute",
      paramLabel = "X",
      description = "In .npy arrays, count a value only if it is off by more than X.")
  private @Nullable Double toleranceAbsolute;

  @Option(
      names = "--tolerance-relative",
      paramLabel = "X",
      description = "In .npy arrays, let a value be off by a further X times the expected one.")
  private @Nullable Double toleranceRelative;

  @Option(
      names = "--ignore-region",
      paramLabel = "X,Y,W,H",
      description = "Leave out a rectangle. May be repeated.")
  private List<PixelRect> ignoreRegions = new ArrayList<>();

  @Option(
      names = "--ignore-mask",
      paramLabel = "FILE",
      description = "Leave out the pixels that are white in this picture.")
  private @Nullable Path ignoreMask;

  @Option(names = "--max-pixels", paramLabel = "N", description = "Let up to N pixels differ.")
  private @Nullable Long maxPixels;

  @Option(
      names = "--max-percent",
      paramLabel = "P",
      description = "Let up to P percent of the pixels differ.")
  private @Nullable Double maxPercent;

  @Option(
      names = "--max-levels",
      paramLabel = "N",
      description = "Fail if any channel differs by more than N, in however few pixels.")
  private @Nullable Integer maxLevels;

  Criteria criteria(Sources sources) {
    IgnoredArea ignored = new IgnoredArea(ignoreRegions, List.of());
    if (ignoreMask != null) {
      ignored = ignored.and(CriteriaReader.mask(ignoreMask, sources));
    }
    try {
      Allowance allowance = new Allowance(maxPixels, maxPercent, maxLevels);
      return new Criteria(
          toleranceLevels,
          pixelmatchThreshold,
          ignoreAntialiasing,
          ignoreHiddenColor,
          new ArrayTolerance(toleranceAbsolute, toleranceRelative),
          allowance,
          ignored);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
  }

  /** Fails as bad usage if there is any key, naming the option of the first. */
  void refuse(List<String> keys, String reason) {
    if (!keys.isEmpty()) {
      String option = "--" + keys.get(0).replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      throw new ParameterException(spec.commandLine(), option + " " + reason);
    }
  }
}
