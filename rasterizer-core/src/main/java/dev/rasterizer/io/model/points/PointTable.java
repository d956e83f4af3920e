package dev.rasterizer.io.model.points;

import dev.rasterizer.base.parallel.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/** All the points of a list, read in parallel: x, y, z and the other columns that are kept. */
final class PointTable {
  private static final int BLOCK_BYTES = 1 << 20;

  /** The number of columns. */
  final int width;

  final List<PointBlock> blocks;
  final PointLayout layout;
  private final int[] firstRows;

  PointTable(PointText text, PointLayout layout, Workers workers) {
    this.layout = layout;
    this.width = layout.kept().length;
    int[] bounds = blockBounds(text, layout.start());
    PointBlock[] read = new PointBlock[bounds.length - 1];
    workers.forEach(
        read.length,
        (worker, i) -> read[i] = new PointBlock(text.bytes(), layout, bounds[i], bounds[i + 1]));
    blocks = List.of(read);
    firstRows = new int[read.length + 1];
    for (int i = 0; i < read.length; i++) {
      firstRows[i + 1] = firstRows[i] + read[i].rows.size() / width;
    }
    reportLines(text);
    checkDecimalMarks(text);
    checkCounts(text);
  }

  int rows() {
    return firstRows[blocks.size()];
  }

  int firstRow(int block) {
    return firstRows[block];
  }

  /** Returns a column's values in up to about {@code most} rows, evenly spread. */
  float[] sample(int column, int most) {
    int step = rows() / most + 1;
    float[] sample = new float[(rows() + step - 1) / step];
    for (int i = 0, block = 0; i < sample.length; i++) {
      while (firstRows[block + 1] <= i * step) {
        block++;
      }
      sample[i] = blocks.get(block).rows.getFloat((i * step - firstRows[block]) * width + column);
    }
    return sample;
  }

  /** Each bound but the first is the end of a line. */
  private static int[] blockBounds(PointText text, int start) {
    int length = text.bytes().length;
    IntArrayList bounds = IntArrayList.of(start);
    for (int at = start; at < length; bounds.add(at)) {
      at = text.lineEnd(at + Math.min(BLOCK_BYTES, length - at));
    }
    return bounds.toIntArray();
  }

  private void reportLines(PointText text) {
    int broken = first(block -> block.firstBroken);
    if (broken != PointBlock.NOWHERE && text.lineEnd(broken) == text.bytes().length && rows() > 0) {
      text.warn(broken, "the last line is cut short, and is left out");
    } else if (broken != PointBlock.NOWHERE) {
      throw text.error(
          broken, "expected a point's x, y and z, but found " + text.quotedLine(broken));
    }
    if (rows() == 0) {
      throw Lookalikes.withoutPoints(text, false);
    }
    int words = first(block -> block.firstText);
    if (words != PointBlock.NOWHERE) {
      text.warn(words, "ignoring " + text.quotedLine(words) + " and any other lines of text");
    }
    int ragged = first(block -> block.firstRagged);
    if (ragged != PointBlock.NOWHERE && width > 3) {
      text.warn(ragged, "this line does not have the " + layout.fields() + " columns that most do");
    } else if (ragged != PointBlock.NOWHERE && layout.fields() == 3) {
      text.warn(ragged, "ignoring all but x, y and z on this line and any like it");
    }
  }

  /** Beside 2.5, the number 1,234 may well be a thousand and more. */
  private void checkDecimalMarks(PointText text) {
    int point = first(block -> block.firstWithPoint);
    int comma = first(block -> block.firstWithComma);
    if (point != PointBlock.NOWHERE && comma != PointBlock.NOWHERE) {
      int line = Math.max(point, comma);
      throw text.error(
          line,
          "with "
              + text.quotedLine(line)
              + ", both points and commas mark decimals, or else thousands; save the numbers"
              + " with one decimal mark and no grouping");
    }
  }

  private int first(ToIntFunction<PointBlock> line) {
    return blocks.stream()
        .mapToInt(line)
        .filter(at -> at != PointBlock.NOWHERE)
        .findFirst()
        .orElse(PointBlock.NOWHERE);
  }

  /** A count is part of the PTS format; in other files a lone number may be anything. */
  private void checkCounts(PointText text) {
    long declared = Math.max(0, layout.declared());
    boolean counted = layout.declared() >= 0;
    for (PointBlock block : blocks) {
      declared += block.declared;
      counted |= block.counted;
    }
    String mismatch = "it declares " + declared + " points, but holds " + rows();
    if (declared > rows() && layout.declared() >= 0 && text.isNamed(".pts")) {
      throw text.error("the file is cut short: " + mismatch);
    } else if (counted && declared != rows()) {
      text.warn(mismatch);
    }
  }
}
