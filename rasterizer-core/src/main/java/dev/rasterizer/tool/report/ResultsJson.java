package dev.rasterizer.tool.report;

import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Measures;
import dev.rasterizer.tool.compare.PictureSize;
import dev.rasterizer.tool.golden.ChangedObject;
import dev.rasterizer.tool.golden.ChangedPart;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes results.json. {@link ResultsReader} reads it back. */
public final class ResultsJson {
  static final int VERSION = 1;

  private final JsonWriter json = new JsonWriter();

  private ResultsJson() {}

  public static String of(Run run) {
    ResultsJson writer = new ResultsJson();
    writer.run(run);
    return writer.json.toString();
  }

  /** Returns a single finding, under the keys that it has in a run. */
  public static String of(Finding finding) {
    ResultsJson writer = new ResultsJson();
    writer.json.beginObject();
    writer.finding(finding);
    return writer.json.endObject().toString();
  }

  private void run(Run run) {
    json.beginObject().key("version").value(VERSION);
    json.key("pixelRevision").value(run.pixelRevision());
    json.key("exitCode").value(run.exitCode());
    json.key("shard").value(run.shard().toString());
    json.key("accept").value(run.acceptAll());
    long differentPixels = 0;
    for (Result result : run.results()) {
      differentPixels += result.finding().differentPixels();
    }
    json.key("differentPixels").value(differentPixels);
    json.key("summary").beginObject().key("total").value(run.results().size());
    for (Outcome outcome : Outcome.values()) {
      json.key(outcome.key()).value(run.count(result -> result.outcome() == outcome));
    }
    countIfAny("failedOnWarnings", run.count(Result::failedOnWarnings));
    countIfAny("warnings", run.warnings().size());
    json.endObject().key("results").beginList();
    for (Result result : run.results()) {
      result(result, run.acceptOne().get(result.name()));
    }
    json.endList().endObject();
  }

  private void countIfAny(String key, int count) {
    if (count > 0) {
      json.key(key).value(count);
    }
  }

  private void result(Result result, @Nullable String accept) {
    json.beginObject().key("name").value(result.name());
    json.key("golden").value(result.golden());
    json.key("status").value(result.status().key());
    json.key("millis").value(result.millis());
    finding(result.finding());
    if (accept != null) {
      json.key("accept").value(accept);
    }
    List<PictureFiles.Kind> kinds = PictureFiles.kindsOf(result.finding());
    if (!kinds.isEmpty()) {
      json.key("pictures").beginObject();
      for (PictureFiles.Kind kind : kinds) {
        json.key(kind.key).value(PictureFiles.path(result.name(), kind));
      }
      json.endObject();
    }
    json.endObject();
  }

  private void finding(Finding finding) {
    json.key("outcome").value(finding.outcome().key());
    size("goldenSize", finding.goldenSize());
    size("actualSize", finding.actualSize());
    if (finding.outcome() != Outcome.ERROR) {
      json.key("differentPixels").value(finding.differentPixels());
    }
    Measures measures = finding.measures();
    PictureSize size = finding.actualSize();
    if (measures != null && size != null) {
      measures(measures, size);
    }
    if (!finding.objects().isEmpty()) {
      objects(finding.objects());
    }
    texts("reasons", finding.reasons());
    texts("notes", finding.notes());
    texts("warnings", finding.warnings());
  }

  private void measures(Measures measures, PictureSize size) {
    json.key("differentPercent").value(100.0 * measures.differentPixels() / size.pixels());
    json.key("toleratedPixels").value(measures.toleratedPixels());
    json.key("antialiasedPixels").value(measures.antialiasedPixels());
    json.key("ignoredPixels").value(measures.ignoredPixels());
    json.key("maxLevels").value(measures.maxLevels());
    json.key("meanLevels").value(measures.meanLevels());
    bounds(measures.bounds());
    json.key("psnr").value(measures.psnr());
    json.key("ssim").value(measures.ssim());
  }

  private void objects(List<ChangedObject> sightings) {
    json.key("objects").beginList();
    for (ChangedObject sighting : sightings) {
      json.beginObject().key("id").value(sighting.id()).key("name").value(sighting.name());
      json.key("pixels").value(sighting.pixels());
      bounds(sighting.bounds());
      if (!sighting.parts().isEmpty()) {
        parts(sighting.parts());
      }
      json.endObject();
    }
    json.endList();
  }

  private void parts(List<ChangedPart> parts) {
    json.key("parts").beginList();
    for (ChangedPart part : parts) {
      json.beginObject().key("name").value(part.name()).key("pixels").value(part.pixels());
      bounds(part.bounds());
      json.endObject();
    }
    json.endList();
  }

  private void size(String key, @Nullable PictureSize size) {
    if (size != null) {
      json.key(key).numbers(size.width(), size.height());
    }
  }

  private void bounds(@Nullable PixelRect bounds) {
    if (bounds != null) {
      json.key("bounds").numbers(bounds.x(), bounds.y(), bounds.width(), bounds.height());
    }
  }

  private void texts(String key, List<String> texts) {
    if (!texts.isEmpty()) {
      json.key(key).beginList();
      for (String text : texts) {
        json.value(text);
      }
      json.endList();
    }
  }
}
