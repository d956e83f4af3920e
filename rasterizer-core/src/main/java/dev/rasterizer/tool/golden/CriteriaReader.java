package dev.rasterizer.tool.golden;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Allowance;
import dev.rasterizer.tool.compare.ArrayTolerance;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.compare.IgnoredArea;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the "verify" block of a scene file. */
public final class CriteriaReader {
  /** These say what is drawn and what else fails a scene, not how pixels are compared. */
  private static final List<String> KEYS_READ_ELSEWHERE = List.of("views", "depth", "strict");

  private CriteriaReader() {}

  /** Returns the criteria that a block sets; with no block, none are set. */
  public static Criteria read(@Nullable Json block, Path sceneFile, Sources sources) {
    if (block == null) {
      return Criteria.EXACT;
    }
    JsonObject keys = block.object();
    Json levels = keys.find("toleranceLevels");
    Json threshold = keys.find("pixelmatchThreshold");
    Json antialiasing = keys.find("ignoreAntialiasing");
    Json hiddenColor = keys.find("ignoreHiddenColor");
    Criteria criteria =
        new Criteria(
            levels == null ? null : levels.integer(0, 255),
            threshold == null ? null : threshold.number(0, 1),
            antialiasing == null ? null : antialiasing.bool(),
            hiddenColor == null ? null : hiddenColor.bool(),
            arrayTolerance(keys),
            allowance(keys),
            ignored(keys, sceneFile, sources));
    for (String key : KEYS_READ_ELSEWHERE) {
      keys.allow(key);
    }
    keys.rejectUnknownKeys();
    return criteria;
  }

  /** Reads a mask picture. */
  public static IgnoredArea mask(Path file, Sources sources) {
    Image image = Pictures.decode(sources.read(file), file.toString(), Limits.IMAGE_SIDE);
    return IgnoredArea.of(new IgnoredArea.Mask(file.toString(), image));
  }

  private static ArrayTolerance arrayTolerance(JsonObject keys) {
    Json absolute = keys.find("toleranceAbsolute");
    Json relative = keys.find("toleranceRelative");
    return new ArrayTolerance(
        absolute == null ? null : absolute.number(0, Double.POSITIVE_INFINITY),
        relative == null ? null : relative.number(0, Double.POSITIVE_INFINITY));
  }

  private static Allowance allowance(JsonObject keys) {
    Json pixels = keys.find("maxPixels");
    Json percent = keys.find("maxPercent");
    Json levels = keys.find("maxLevels");
    return new Allowance(
        pixels == null ? null : (long) pixels.integer(0, Integer.MAX_VALUE),
        percent == null ? null : percent.number(0, 100),
        levels == null ? null : levels.integer(0, 255));
  }

  private static IgnoredArea ignored(JsonObject keys, Path sceneFile, Sources sources) {
    List<PixelRect> regions = new ArrayList<>();
    for (Json region : keys.list("ignoreRegions")) {
      if (!region.isList() || region.list().size() != 4) {
        throw region.mustBe("[x, y, width, height]");
      }
      int[] sides = region.ints(0, Integer.MAX_VALUE);
      regions.add(region.checked(() -> new PixelRect(sides[0], sides[1], sides[2], sides[3])));
    }
    IgnoredArea area = new IgnoredArea(regions, List.of());
    Json name = keys.find("ignoreMask");
    if (name == null) {
      return area;
    }
    Path file =
        sources
            .find(sceneFile, name.string())
            .orElseThrow(
                () -> name.error("the mask " + Json.quoted(name.string()) + " does not exist"));
    return area.and(mask(file, sources));
  }
}
