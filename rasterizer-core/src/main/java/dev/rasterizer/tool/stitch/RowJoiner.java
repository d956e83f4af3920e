package dev.rasterizer.tool.stitch;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.model.image.PixelRect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;

/** Reads the joined picture row by row. Only the files that the current row crosses are open. */
final class RowJoiner implements AutoCloseable {
  private final Queue<Piece> waiting;
  private final List<OpenPiece> open = new ArrayList<>();
  private final int[] row;
  private final int[] pieceRow;
  private int y;

  private record OpenPiece(Piece piece, PngReader reader) {
    PixelRect region() {
      return piece.region();
    }
  }

  /** Joins pieces that are known to leave no gap. */
  RowJoiner(List<Piece> pieces, int width) {
    List<Piece> sorted = new ArrayList<>(pieces);
    sorted.sort(Comparator.comparingInt(piece -> piece.region().y()));
    waiting = new ArrayDeque<>(sorted);
    row = new int[width];
    pieceRow = new int[width];
  }

  /** Returns the next row, in an array that is reused. */
  int[] nextRow() {
    openPiecesThatStart();
    int filled = 0;
    for (OpenPiece next : open) {
      PixelRect region = next.region();
      next.reader().readRow(pieceRow, region.x());
      int shared = Math.min(filled, region.right());
      int differs = Arrays.mismatch(row, region.x(), shared, pieceRow, region.x(), shared);
      if (differs >= 0) {
        throw disagreement(next.piece(), region.x() + differs);
      }
      System.arraycopy(pieceRow, shared, row, shared, region.right() - shared);
      filled = Math.max(filled, region.right());
    }
    y++;
    closePiecesThatEnd();
    return row;
  }

  @Override
  public void close() {
    open.forEach(piece -> piece.reader().close());
  }

  private void openPiecesThatStart() {
    while (!waiting.isEmpty() && waiting.element().region().y() == y) {
      Piece piece = waiting.remove();
      PngReader reader = PngReader.open(piece.file());
      open.add(new OpenPiece(piece, reader));
      if (reader.width() != piece.region().width() || reader.height() != piece.region().height()) {
        throw new InputException(piece.file().toString(), "this file changed while it was read");
      }
    }
    open.sort(Comparator.comparingInt(piece -> piece.region().x()));
  }

  private void closePiecesThatEnd() {
    for (int i = open.size() - 1; i >= 0; i--) {
      if (open.get(i).region().bottom() == y) {
        open.remove(i).reader().close();
      }
    }
  }

  private InputException disagreement(Piece piece, int x) {
    Piece other =
        open.stream().filter(first -> x < first.region().right()).findFirst().orElseThrow().piece();
    return new InputException(
        piece.file().toString(),
        "this overlaps "
            + other.file()
            + " and disagrees with it, first at pixel "
            + (x + "," + y)
            + "; they were not rendered from the same scene and options");
  }
}
