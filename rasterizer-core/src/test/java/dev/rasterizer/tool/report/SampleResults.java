package dev.rasterizer.tool.report;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.golden.ChangedObject;
import dev.rasterizer.tool.golden.ChangedPart;
import dev.rasterizer.tool.golden.Finding;
import dev.rasterizer.tool.golden.Inspection;
import dev.rasterizer.tool.golden.Outcome;
import dev.rasterizer.tool.golden.Result;
import dev.rasterizer.tool.golden.Selection;
import dev.rasterizer.tool.golden.Status;
import java.util.Collections;
import java.util.List;

/** Results of each kind, of pictures of two pixels. */
final class SampleResults {
  private static final PixelRect PIXEL = new PixelRect(0, 0, 1, 1);

  private SampleResults() {}

  static Run run(List<Result> results) {
    return Run.of(results, Selection.ALL, List.of("rasterizer", "verify", "s", "--update"));
  }

  /** Returns one result of each status. Two have the same warning. */
  static Run ofEveryKind() {
    Finding orphan =
        new Finding(Outcome.ORPHANED, null, null, null, List.of(), List.of(), List.of());
    return run(
        List.of(
            identical("clean.json", Status.OK),
            identical("a/cow.obj#front", Status.OK, "no skin.png"),
            identical("strict.json", Status.FAILED, "no skin.png", "nothing was drawn"),
            changed("car.json", "wheel", 1),
            new Result("broken.json", "g/broken.png", Finding.error("bad"), Status.BAD_INPUT, 0),
            new Result("gone.png", "g/gone.png", orphan, Status.OK, 0)));
  }

  static Result identical(String name, Status status, String... warnings) {
    return result(name, compared(0), List.of(), List.of(), List.of(warnings), status);
  }

  /** Returns a failure with so many objects, parts of each, notes and warnings, all of one text. */
  static Result changed(String name, String text, int count) {
    List<ChangedPart> parts = Collections.nCopies(count, new ChangedPart(text, 1, PIXEL));
    List<ChangedObject> objects =
        Collections.nCopies(count, new ChangedObject(1, "the " + text, 1, PIXEL, parts));
    List<String> warnings = Collections.nCopies(count, name + " " + text);
    return result(
        name, compared(9), objects, Collections.nCopies(count, text), warnings, Status.FAILED);
  }

  private static Finding compared(int levels) {
    Image golden = new Image(2, 1, new int[] {0xff000000, 0xff000000});
    Image actual = new Image(2, 1, new int[] {0xff000000 | levels, 0xff000000});
    return Inspection.of(golden, actual, Criteria.EXACT, Workers.SERIAL).finding();
  }

  private static Result result(
      String name,
      Finding pixels,
      List<ChangedObject> objects,
      List<String> notes,
      List<String> warnings,
      Status status) {
    Finding finding =
        new Finding(
            pixels.outcome(),
            pixels.goldenSize(),
            pixels.actualSize(),
            pixels.measures(),
            pixels.reasons(),
            objects,
            notes,
            warnings);
    return new Result(name, "g/" + name, finding, status, 1234567);
  }
}
