package dev.rasterizer.tool.stitch;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.SceneFingerprint;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A region's file, and what its header says. */
record Piece(Path file, RenderStamp stamp, boolean opaque) {
  static Piece of(Path file) {
    try (PngReader reader = PngReader.open(file)) {
      Optional<RenderStamp> stamp = RenderStamp.of(reader);
      if (stamp.isEmpty()) {
        throw new InputException(
            file.toString(),
            "this PNG does not record its place; stitch takes files as \"render --region\" wrote"
                + " them, and editors and optimisers may drop the record");
      }
      return new Piece(file, stamp.get(), reader.isOpaque());
    }
  }

  PixelRect region() {
    return stamp.region();
  }

  /** Refuses a piece that cannot be of the same picture as another. */
  void checkMatches(Piece other) {
    if (!wholeSize().equals(other.wholeSize())) {
      throw mismatch("is part of a picture of ", wholeSize(), other, other.wholeSize());
    }
    if (stamp.pixelRevision() != other.stamp.pixelRevision()) {
      throw mismatch(
          "was drawn by pixel revision ",
          stamp.pixelRevision(),
          other,
          other.stamp.pixelRevision());
    }
  }

  /** Refuses pieces whose fingerprints show that they are of different pictures. */
  static void checkFingerprints(List<Piece> pieces) {
    Map<String, Piece> firstByScheme = new HashMap<>();
    for (Piece piece : pieces) {
      String own = piece.stamp.fingerprint();
      if (own == null) {
        continue;
      }
      Piece first = firstByScheme.putIfAbsent(SceneFingerprint.schemeOf(own), piece);
      if (first != null && !own.equals(first.stamp.fingerprint())) {
        throw new InputException(
            piece.file.toString(),
            "this and "
                + first.file
                + " are parts of different pictures: they were not rendered from the same scene"
                + " and options, or are not the same output (colour, depth, ids or normals)");
      }
    }
  }

  private String wholeSize() {
    return stamp.wholeWidth() + "x" + stamp.wholeHeight();
  }

  private InputException mismatch(String claim, Object own, Piece other, Object others) {
    return new InputException(
        file.toString(), "this " + claim + own + ", but " + other.file + " " + claim + others);
  }
}
