package dev.rasterizer.tool.golden;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRevision;
import dev.rasterizer.tool.compare.Criteria;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file that holds a picture as it ought to be. */
final class GoldenFile {
  private final Path path;
  private final boolean updating;

  /**
   * Names a golden, which need not exist.
   *
   * @param updating whether it is to be replaced if it fails, in which case a damaged file is
   *     treated as a missing one rather than as an error
   */
  GoldenFile(Path path, boolean updating) {
    this.path = path;
    this.updating = updating;
  }

  /** Compares a fresh picture with this golden. */
  Inspection inspect(Image actual, Criteria criteria, Workers workers) {
    if (Files.notExists(path)) {
      return Inspection.missing(actual);
    }
    StoredPicture stored;
    Image golden;
    try {
      stored = new StoredPicture(path);
      golden = stored.picture();
    } catch (InputException e) {
      if (!updating) {
        throw e;
      }
      return Inspection.missing(actual).withNote("the old golden was unusable: " + e.getMessage());
    }
    // An update writes 8 bits, which a deeper picture could otherwise never match.
    Image compared = golden.isDeep() ? actual : actual.rounded();
    Inspection inspection = Inspection.of(golden, compared, criteria, workers);
    int revision =
        inspection.finding().passed()
            ? PixelRevision.CURRENT
            : stored.revision().orElse(PixelRevision.CURRENT);
    if (revision == PixelRevision.CURRENT) {
      return inspection;
    }
    return inspection.withNote(
        "the golden is from pixel revision "
            + revision
            + " and this renderer is revision "
            + PixelRevision.CURRENT
            + ", which may be the cause");
  }
}
