package dev.rasterizer.io.codec.zstd;

import org.jspecify.annotations.Nullable;

/** The three numbers of a sequence, and how each is coded: RFC 8878, section 3.1.1.3.2. */
enum SequenceField {
  LITERAL_LENGTH(36, 9),
  OFFSET(32, 8),
  MATCH_LENGTH(53, 9);

  /** By code: the least length, above eight bits that give the number of extra bits to add. */
  static final int[] LITERAL_LENGTHS =
      lengths(0, 16, 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);

  static final int[] MATCH_LENGTHS =
      lengths(3, 32, 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);

  private static final int[] LITERAL_LENGTH_SHARES = {
    4, 3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 1, 1, 1, 1, 1,
    -1, -1, -1, -1
  };
  private static final int[] OFFSET_SHARES = {
    1, 1, 1, 1, 1, 1, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1
  };
  private static final int[] MATCH_LENGTH_SHARES = {
    1, 4, 3, 2, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
    1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, -1, -1, -1, -1, -1, -1, -1
  };

  private final int codes;
  private final int largestLog;

  SequenceField(int codes, int largestLog) {
    this.codes = codes;
    this.largestLog = largestLog;
  }

  /** Returns this field's table for a block, in one of the four compression modes. */
  FseTable readTable(ZstdInput input, int mode, @Nullable FseTable previous) {
    return switch (mode) {
      case 0 -> predefined();
      case 1 -> constant(input);
      case 2 -> FseTable.read(input, codes, largestLog);
      default -> {
        if (previous == null) {
          throw input.damaged("a block repeats an FSE table before there is one");
        }
        yield previous;
      }
    };
  }

  private FseTable predefined() {
    if (this == OFFSET) {
      return new FseTable(5, OFFSET_SHARES);
    }
    return new FseTable(6, this == LITERAL_LENGTH ? LITERAL_LENGTH_SHARES : MATCH_LENGTH_SHARES);
  }

  private FseTable constant(ZstdInput input) {
    int code = input.nextByte();
    if (code >= codes) {
      throw input.damaged("a sequence has an unknown code");
    }
    return FseTable.constant(code);
  }

  /** The first codes are exact, and each range after them starts where the last one ended. */
  private static int[] lengths(int shortest, int exactCodes, int... extraBits) {
    int[] table = new int[exactCodes + extraBits.length];
    int length = shortest;
    for (int code = 0; code < table.length; code++) {
      int bits = code < exactCodes ? 0 : extraBits[code - exactCodes];
      table[code] = length << 8 | bits;
      length += 1 << bits;
    }
    return table;
  }
}
