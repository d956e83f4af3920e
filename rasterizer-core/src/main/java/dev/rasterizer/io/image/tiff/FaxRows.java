package dev.rasterizer.io.image.tiff;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * CCITT's codes for two-level pictures: ITU-T T.4 (Group 3) and T.6 (Group 4), whose names a0, b1
 * and b2 are used here. A row is held as the places where its colour changes, starting from white.
 */
final class FaxRows implements SegmentRows {
  private static final int TWO_DIMENSIONAL = 1;
  private static final int END_OF_LINE_ZEROS = 11;

  /** A row's changes are followed by its width this many times, so that b1 and b2 always exist. */
  private static final int SENTINELS = 3;

  private final ByteBuffer in;
  private final TiffCompression scheme;
  private final TiffDirectory directory;
  private final int width;
  private final boolean taggedRows;
  private long bitsRead;
  private int[] changes;
  private int changeCount;
  private int[] changesAbove;

  FaxRows(ByteBuffer in, TiffCompression scheme, int width, TiffDirectory directory) {
    this.in = in;
    this.scheme = scheme;
    this.width = width;
    this.directory = directory;
    taggedRows = (directory.integerOr(TiffTag.T4_OPTIONS, 0) & TWO_DIMENSIONAL) != 0;
    changes = new int[width + 1 + SENTINELS];
    changesAbove = new int[width + 1 + SENTINELS];
    Arrays.fill(changesAbove, width);
  }

  @Override
  public boolean read(byte[] row) {
    changeCount = 0;
    if (startRow()) {
      readDifferences();
    } else {
      readRuns();
    }
    Arrays.fill(changes, changeCount, changeCount + SENTINELS, width);
    paint(row);
    int[] spare = changesAbove;
    changesAbove = changes;
    changes = spare;
    return bitsRead <= 8L * in.limit();
  }

  /** Skips what comes before a row, and returns whether it is coded against the row above. */
  private boolean startRow() {
    if (scheme == TiffCompression.MODIFIED_HUFFMAN) {
      bitsRead = (bitsRead + 7) & ~7L;
      return false;
    }
    if (scheme == TiffCompression.GROUP_4) {
      return true;
    }
    if (peek(END_OF_LINE_ZEROS) == 0) {
      while (take(1) == 0) {
        checkNotEnded();
      }
    }
    return taggedRows && take(1) == 0;
  }

  private void readRuns() {
    int a0 = 0;
    while (a0 < width) {
      a0 = change(a0 + run());
    }
  }

  private void readDifferences() {
    int a0 = -1;
    int above = 0;
    while (a0 < width) {
      above = findB1(above, a0);
      int zeros = Integer.numberOfLeadingZeros(peek(7)) - (Integer.SIZE - 7);
      bitsRead += zeros + 1;
      int b1 = changesAbove[above];
      a0 =
          switch (zeros) {
            case 0 -> change(b1);
            case 1 -> change(b1 + sign());
            case 2 -> change(change(Math.max(a0, 0) + run()) + run());
            case 3 -> changesAbove[above + 1];
            case 4, 5 -> change(b1 + (zeros - 2) * sign());
            default -> throw badCode();
          };
    }
  }

  /** Returns the index of the first change above that is right of a0 and to the other colour. */
  private int findB1(int near, int a0) {
    int index = near;
    while (index > 0 && changesAbove[index - 1] > a0) {
      index--;
    }
    while (changesAbove[index] <= a0) {
      index++;
    }
    return index + ((index ^ changeCount) & 1);
  }

  private int sign() {
    return 2 * take(1) - 1;
  }

  /** Records a change of colour and returns its place. Two in one place cancel. */
  private int change(int place) {
    int last = changeCount == 0 ? -1 : changes[changeCount - 1];
    if (place < Math.max(last, 0) || place > width) {
      throw badCode();
    }
    if (place == last) {
      changeCount--;
    } else {
      changes[changeCount++] = place;
    }
    return place;
  }

  /** Reads the length of a run of the current colour. */
  private int run() {
    boolean black = changeCount % 2 == 1;
    int total = 0;
    while (total <= width) {
      int entry = FaxCodes.find(peek(FaxCodes.LONGEST), black);
      if (entry == 0) {
        break;
      }
      bitsRead += FaxCodes.codeBits(entry);
      total += FaxCodes.runLength(entry);
      if (FaxCodes.runLength(entry) < FaxCodes.TERMINATING_CODES) {
        return total;
      }
    }
    throw badCode();
  }

  private void paint(byte[] row) {
    Arrays.fill(row, (byte) 0);
    for (int i = 0; i < changeCount; i += 2) {
      for (int x = changes[i]; x < changes[i + 1]; x++) {
        row[x >> 3] |= (byte) (0x80 >> (x & 7));
      }
    }
  }

  /** Returns up to 16 bits without taking them. Past the end of the data they are zeros. */
  private int peek(int count) {
    int window = 0;
    for (long at = bitsRead >> 3; at < (bitsRead >> 3) + 3; at++) {
      window = window << 8 | (at < in.limit() ? in.get((int) at) & 0xff : 0);
    }
    return (window >> (24 - count - (int) (bitsRead & 7))) & ((1 << count) - 1);
  }

  private int take(int count) {
    int bits = peek(count);
    bitsRead += count;
    return bits;
  }

  private void checkNotEnded() {
    if (bitsRead >= 8L * in.limit()) {
      throw directory.endsEarly();
    }
  }

  private InputException badCode() {
    checkNotEnded();
    return directory.damaged("its CCITT codes do not make a row");
  }
}
