package dev.rasterizer.io.codec.zstd;

import org.jspecify.annotations.Nullable;

/** Decodes compressed blocks and executes their sequences: RFC 8878, 3.1.1.3 to 3.1.1.5. */
final class ZstdBlockDecoder {
  private final ZstdInput input;
  private final ZstdOutput output;
  private final LiteralsSection literals = new LiteralsSection();

  /** A block is copied here, with margins that let its bits be loaded eight bytes at a time. */
  private final byte[] padded = new byte[ZstdDecoder.BLOCK_BYTES + 2 * BackwardBits.MARGIN_BYTES];

  private @Nullable FseTable literalLengths;
  private @Nullable FseTable offsets;
  private @Nullable FseTable matchLengths;
  private int latestOffset;
  private int secondOffset;
  private int thirdOffset;

  ZstdBlockDecoder(ZstdInput input, ZstdOutput output) {
    this.input = input;
    this.output = output;
  }

  void beginFrame() {
    literals.beginFrame();
    literalLengths = null;
    offsets = null;
    matchLengths = null;
    latestOffset = 1;
    secondOffset = 4;
    thirdOffset = 8;
  }

  void decode(int size) {
    ZstdInput block = input.splitInto(padded, BackwardBits.MARGIN_BYTES, size);
    literals.read(block);
    int count = sequenceCount(block);
    if (count > 0) {
      sequences(block, count);
    }
    if (block.remaining() > 0) {
      throw block.damaged("a block has bytes left over");
    }
    literals.copy(literals.remaining(), output, block);
  }

  private static int sequenceCount(ZstdInput block) {
    int first = block.nextByte();
    if (first < 128) {
      return first;
    }
    return first < 255 ? (first - 128) << 8 | block.nextByte() : 0x7F00 + (int) block.number(2);
  }

  private void sequences(ZstdInput block, int count) {
    int modes = block.nextByte();
    literalLengths = SequenceField.LITERAL_LENGTH.readTable(block, modes >> 6, literalLengths);
    offsets = SequenceField.OFFSET.readTable(block, (modes >> 4) & 3, offsets);
    matchLengths = SequenceField.MATCH_LENGTH.readTable(block, (modes >> 2) & 3, matchLengths);
    BackwardBits stream = new BackwardBits(block);
    SequenceReader reader = new SequenceReader(stream, literalLengths, offsets, matchLengths);
    for (int left = count - 1; left >= 0 && !stream.overrun(); left--) {
      execute(reader, left > 0);
    }
    if (!stream.usedUp()) {
      throw block.damaged("a stream of sequences is of the wrong length");
    }
  }

  private void execute(SequenceReader reader, boolean more) {
    reader.read(more);
    if (reader.literalLength > 0) {
      literals.copy(reader.literalLength, output, input);
    }
    output.match(resolve(reader.offsetValue, reader.literalLength), reader.matchLength);
  }

  /** The values 1 to 3 name recent offsets, counted from one further back if no literals came. */
  private int resolve(int offsetValue, int literalLength) {
    int age = offsetValue - (literalLength > 0 ? 1 : 0);
    if (age == 0) {
      return latestOffset;
    }
    int offset;
    if (offsetValue > 3 || offsetValue < 0) {
      offset = offsetValue - 3;
      thirdOffset = secondOffset;
    } else if (age == 1) {
      offset = secondOffset;
    } else {
      offset = age == 2 ? thirdOffset : latestOffset - 1;
      thirdOffset = secondOffset;
    }
    secondOffset = latestOffset;
    latestOffset = offset;
    return offset;
  }
}
