package dev.rasterizer.io.codec.zstd;

import java.util.Arrays;

/** The Huffman code of a block's literals: RFC 8878, section 4.2. */
final class LiteralHuffman {
  private static final int LONGEST_CODE = 11;
  private static final int MOST_STORED_WEIGHTS = 255;

  /** So many of the longest codes fit in one {@link BackwardBits#peek}. */
  private static final int BATCH = 5;

  /** By the next 11 bits of a stream: the literal in the high byte, its length in the low. */
  private final short[] table = new short[1 << LONGEST_CODE];

  /** Reads a tree description. */
  LiteralHuffman(ZstdInput input) {
    int[] weights = new int[MOST_STORED_WEIGHTS + 1];
    int header = input.nextByte();
    int stored =
        header < 128
            ? readCodedWeights(input.split(header), weights)
            : readPlainWeights(input, header - 127, weights);
    int total = 0;
    for (int i = 0; i < stored; i++) {
      total += (1 << weights[i]) >> 1;
    }
    // The last weight is the one that brings the total up to a power of two.
    int longest = BackwardBits.highestBit(total) + 1;
    int rest = (1 << longest) - total;
    if (total == 0 || longest > LONGEST_CODE || Integer.bitCount(rest) != 1) {
      throw input.damaged("Huffman weights do not make a code");
    }
    weights[stored] = BackwardBits.highestBit(rest) + 1;
    fillTable(weights, longest);
  }

  private static int readPlainWeights(ZstdInput input, int count, int[] weights) {
    for (int i = 0; i < count; i += 2) {
      int pair = input.nextByte();
      weights[i] = pair >> 4;
      weights[i + 1] = pair & 15;
    }
    return count;
  }

  /** Two FSE states take turns until the stream runs out; the other then gives the last weight. */
  private static int readCodedWeights(ZstdInput input, int[] weights) {
    FseTable fse = FseTable.read(input, LONGEST_CODE + 1, 6);
    BackwardBits stream = new BackwardBits(input);
    int cell = fse.first(stream);
    int other = fse.first(stream);
    for (int count = 0; count + 2 <= MOST_STORED_WEIGHTS; count++) {
      weights[count] = FseTable.symbol(cell);
      int next = fse.next(cell, stream.peek());
      stream.skip(FseTable.bits(cell));
      if (stream.overrun()) {
        weights[count + 1] = FseTable.symbol(other);
        return count + 2;
      }
      cell = other;
      other = next;
    }
    throw input.damaged("there are too many Huffman weights");
  }

  /** Codes are handed out from the longest to the shortest, and then in order of literal. */
  private void fillTable(int[] weights, int longest) {
    int at = 0;
    for (int length = longest; length > 0; length--) {
      int span = 1 << (LONGEST_CODE - length);
      for (int literal = 0; literal < weights.length; literal++) {
        if (weights[literal] == longest + 1 - length) {
          Arrays.fill(table, at, at + span, (short) (literal << 8 | length));
          at += span;
        }
      }
    }
  }

  void decodeOneStream(ZstdInput input, byte[] literals, int count) {
    finish(new BackwardBits(input), literals, 0, count, input);
  }

  /** The streams advance together, so that the processor can overlap their table look-ups. */
  void decodeFourStreams(ZstdInput input, byte[] literals, int count) {
    ZstdInput sizes = input.split(6);
    BackwardBits[] streams = new BackwardBits[4];
    for (int i = 0; i < 4; i++) {
      streams[i] = new BackwardBits(i < 3 ? input.split((int) sizes.number(2)) : input);
    }
    int quarter = (count + 3) / 4;
    int shortest = count - 3 * quarter;
    if (shortest < 0) {
      throw input.damaged("there are too few literals for four streams");
    }
    int done = 0;
    while (done + BATCH <= shortest && batchOfEach(streams, literals, done, quarter)) {
      done += BATCH;
    }
    for (int i = 0; i < 4; i++) {
      finish(streams[i], literals, i * quarter + done, Math.min((i + 1) * quarter, count), input);
    }
  }

  private boolean batchOfEach(BackwardBits[] streams, byte[] literals, int at, int quarter) {
    for (BackwardBits stream : streams) {
      if (stream.overrun()) {
        return false;
      }
      decode(stream, literals, at, BATCH);
      at += quarter;
    }
    return true;
  }

  private void finish(BackwardBits stream, byte[] literals, int start, int end, ZstdInput input) {
    int at = start;
    for (; at < end && !stream.overrun(); at += BATCH) {
      decode(stream, literals, at, Math.min(BATCH, end - at));
    }
    if (!stream.usedUp()) {
      throw input.damaged("a stream of literals is of the wrong length");
    }
  }

  private void decode(BackwardBits stream, byte[] literals, int at, int count) {
    long window = stream.peek();
    int used = 0;
    for (int i = 0; i < count; i++) {
      int entry = table[(int) (window >>> (64 - LONGEST_CODE))];
      literals[at + i] = (byte) (entry >> 8);
      window <<= entry & 63;
      used += entry & 63;
    }
    stream.skip(used);
  }
}
