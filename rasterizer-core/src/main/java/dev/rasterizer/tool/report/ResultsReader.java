package dev.rasterizer.tool.report;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Measures;
import dev.rasterizer.tool.compare.PictureSize;
import dev.rasterizer.tool.golden.ChangedObject;
import dev.rasterizer.tool.golden.ChangedPart;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Shard;
import dev.rasterizer.tool.golden.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads results.json. What can be worked out again, such as the pictures' paths, is not read. */
final class ResultsReader {
  private ResultsReader() {}

  static Run read(Path file, Sources sources) {
    JsonObject top = Json.parseStrict(Texts.utf8(sources.read(file)), file.toString()).object();
    checkVersion(top.get("version"));
    List<Result> results = new ArrayList<>();
    Map<String, String> acceptOne = new HashMap<>();
    for (Json result : top.get("results").list()) {
      JsonObject keys = result.object();
      results.add(result(keys));
      if (keys.has("accept")) {
        acceptOne.put(keys.get("name").string(), keys.get("accept").string());
      }
    }
    Json shard = top.get("shard");
    Json accept = top.get("accept");
    return new Run(
        top.get("pixelRevision").integer(),
        shard.checked(() -> Shard.parse(shard.string())),
        accept.isNull() ? null : accept.string(),
        acceptOne,
        results);
  }

  private static void checkVersion(Json json) {
    int version = json.integer(1, Integer.MAX_VALUE);
    if (version > ResultsJson.VERSION) {
      throw json.error(
          "these results are in version "
              + version
              + " of the format, and this release reads up to version "
              + ResultsJson.VERSION
              + "; a newer release is needed");
    }
  }

  private static Result result(JsonObject keys) {
    return new Result(
        keys.get("name").string(),
        keys.get("golden").string(),
        finding(keys),
        keys.get("status").choice(Status.values()),
        count(keys, "millis"));
  }

  private static Finding finding(JsonObject keys) {
    List<ChangedObject> objects = new ArrayList<>();
    for (Json object : keys.list("objects")) {
      JsonObject seen = object.object();
      objects.add(
          new ChangedObject(
              seen.get("id").integer(),
              seen.get("name").string(),
              count(seen, "pixels"),
              region(seen.get("bounds")),
              seen.list("parts").stream().map(part -> part(part.object())).toList()));
    }
    return new Finding(
        keys.get("outcome").choice(Outcome.values()),
        size(keys.find("goldenSize")),
        size(keys.find("actualSize")),
        keys.has("ssim") ? measures(keys) : null,
        texts(keys.list("reasons")),
        objects,
        texts(keys.list("notes")),
        texts(keys.list("warnings")));
  }

  private static ChangedPart part(JsonObject keys) {
    return new ChangedPart(
        keys.get("name").string(), count(keys, "pixels"), region(keys.get("bounds")));
  }

  private static Measures measures(JsonObject keys) {
    Json bounds = keys.find("bounds");
    Json psnr = keys.get("psnr");
    Measures measures =
        new Measures(
            count(keys, "differentPixels"),
            count(keys, "toleratedPixels"),
            count(keys, "antialiasedPixels"),
            count(keys, "ignoredPixels"),
            keys.get("maxLevels").integer(0, 255),
            keys.get("meanLevels").number(),
            bounds == null ? null : region(bounds),
            psnr.isNull() ? Double.POSITIVE_INFINITY : psnr.number(),
            keys.get("ssim").number());
    if (psnr.isNull() && measures.changedPixels() > 0) {
      throw psnr.mustBe("a number, since pixels changed");
    }
    return measures;
  }

  private static long count(JsonObject keys, String key) {
    return (long) keys.get(key).number(0, Double.POSITIVE_INFINITY);
  }

  private static @Nullable PictureSize size(@Nullable Json json) {
    if (json == null) {
      return null;
    }
    int[] sides = wholeNumbers(json, 2, 1);
    return new PictureSize(sides[0], sides[1]);
  }

  private static PixelRect region(Json json) {
    int[] sides = wholeNumbers(json, 4, 0);
    return json.checked(() -> new PixelRect(sides[0], sides[1], sides[2], sides[3]));
  }

  private static int[] wholeNumbers(Json json, int count, int least) {
    int[] numbers = json.ints(least, Limits.IMAGE_SIDE);
    if (numbers.length != count) {
      throw json.mustBe("a list of " + count + " numbers");
    }
    return numbers;
  }

  private static List<String> texts(List<Json> list) {
    return list.stream().map(Json::string).toList();
  }
}
