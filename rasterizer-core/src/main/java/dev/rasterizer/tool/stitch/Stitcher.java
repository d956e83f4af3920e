package dev.rasterizer.tool.stitch;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.image.RowSink;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Regions that are known to make up one picture. */
public final class Stitcher {
  private static final int GAPS_LISTED = 8;

  private final List<Piece> pieces;
  private final RenderStamp whole;

  private Stitcher(List<Piece> pieces, RenderStamp whole) {
    this.pieces = pieces;
    this.whole = whole;
  }

  /**
   * Reads the headers of one or more files, given in any order.
   *
   * @throws InputException if they differ in picture size, pixel revision or fingerprint, or leave
   *     a gap
   */
  public static Stitcher of(List<Path> files) {
    List<Piece> pieces = files.stream().map(Piece::of).toList();
    Piece first = pieces.get(0);
    pieces.forEach(piece -> piece.checkMatches(first));
    Piece.checkFingerprints(pieces);
    int width = first.stamp().wholeWidth();
    int height = first.stamp().wholeHeight();
    List<PixelRect> gaps = Gaps.in(width, height, pieces.stream().map(Piece::region).toList());
    if (!gaps.isEmpty()) {
      String others = files.size() > 1 ? " and " + (files.size() - 1) + " more" : "";
      throw new InputException(
          first.file() + others,
          "no file covers this much of the " + width + "x" + height + " picture: " + list(gaps));
    }
    PixelRect all = new PixelRect(0, 0, width, height);
    return new Stitcher(pieces, new RenderStamp(first.stamp().pixelRevision(), all, width, height));
  }

  /** Returns whether a rendered PNG is less than the whole picture. */
  public static boolean isRegion(Path file) {
    return !Piece.of(file).stamp().isWhole();
  }

  public int width() {
    return whole.wholeWidth();
  }

  public int height() {
    return whole.wholeHeight();
  }

  /**
   * Writes the picture, holding only a few rows of it at a time.
   *
   * @param watcher may wrap the file's sink, to see the rows go by
   * @throws InputException if a file is damaged, or two disagree where they overlap
   */
  public void write(Path file, Workers workers, UnaryOperator<RowSink> watcher) {
    boolean opaque = pieces.stream().allMatch(Piece::opaque);
    PngWriter.stream(file, whole, opaque, workers, sink -> join(watcher.apply(sink)));
  }

  private void join(RowSink sink) {
    try (RowJoiner joiner = new RowJoiner(pieces, width())) {
      for (int y = 0; y < height(); y++) {
        sink.accept(joiner.nextRow(), 1);
      }
    }
  }

  private static String list(List<PixelRect> gaps) {
    String rest = gaps.size() > GAPS_LISTED ? " and " + (gaps.size() - GAPS_LISTED) + " more" : "";
    return gaps.stream()
        .limit(GAPS_LISTED)
        .map(gap -> "--region " + RenderStamp.format(gap))
        .collect(Collectors.joining(", ", "", rest));
  }
}
