package dev.rasterizer.io.codec.zstd;

/** Reads sequences from three interleaved FSE states: RFC 8878, section 3.1.1.3.2.1.2. */
final class SequenceReader {
  int literalLength;
  int offsetValue;
  int matchLength;

  private final BackwardBits stream;
  private final FseTable literalLengths;
  private final FseTable offsets;
  private final FseTable matchLengths;
  private int literalCell;
  private int offsetCell;
  private int matchCell;

  SequenceReader(
      BackwardBits stream, FseTable literalLengths, FseTable offsets, FseTable matchLengths) {
    this.stream = stream;
    this.literalLengths = literalLengths;
    this.offsets = offsets;
    this.matchLengths = matchLengths;
    literalCell = literalLengths.first(stream);
    offsetCell = offsets.first(stream);
    matchCell = matchLengths.first(stream);
  }

  /** Reads a sequence into the three fields. No new states are stored after a block's last. */
  void read(boolean more) {
    int offsetBits = FseTable.symbol(offsetCell);
    int match = SequenceField.MATCH_LENGTHS[FseTable.symbol(matchCell)];
    int literal = SequenceField.LITERAL_LENGTHS[FseTable.symbol(literalCell)];
    // One window holds at most 31 + 16 bits, and the next at most 16 + 9 + 9 + 8.
    long window = stream.peek();
    offsetValue = (1 << offsetBits) + BackwardBits.top(window, offsetBits);
    matchLength = (match >> 8) + BackwardBits.top(window << offsetBits, match & 0xFF);
    stream.skip(offsetBits + (match & 0xFF));
    window = stream.peek();
    literalLength = (literal >> 8) + BackwardBits.top(window, literal & 0xFF);
    stream.skip(literal & 0xFF);
    if (more) {
      advance(window << (literal & 0xFF));
    }
  }

  private void advance(long window) {
    int afterLiteral = FseTable.bits(literalCell);
    int afterMatch = afterLiteral + FseTable.bits(matchCell);
    stream.skip(afterMatch + FseTable.bits(offsetCell));
    literalCell = literalLengths.next(literalCell, window);
    matchCell = matchLengths.next(matchCell, window << afterLiteral);
    offsetCell = offsets.next(offsetCell, window << afterMatch);
  }
}
