package dev.rasterizer.io.codec.zstd;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes of a block that no match supplies: RFC 8878, section 3.1.1.3.1. */
final class LiteralsSection {
  private static final int RAW = 0;
  private static final int RUN = 1;
  private static final int NEW_TREE = 2;

  private final byte[] literals = new byte[ZstdDecoder.BLOCK_BYTES];
  private @Nullable LiteralHuffman huffman;
  private int count;
  private int used;

  void beginFrame() {
    huffman = null;
  }

  void read(ZstdInput block) {
    int header = block.nextByte();
    int type = header & 3;
    int sizeFormat = (header >> 2) & 3;
    used = 0;
    if (type == RAW || type == RUN) {
      readPlain(block, header, sizeFormat);
    } else {
      readCoded(block, header, sizeFormat);
    }
  }

  /** Moves the next literals to the output. */
  void copy(int length, ZstdOutput output, ZstdInput block) {
    if (length > remaining()) {
      throw block.damaged("a block uses more literals than it has");
    }
    output.append(literals, used, length);
    used += length;
  }

  int remaining() {
    return count - used;
  }

  private void readPlain(ZstdInput block, int header, int sizeFormat) {
    boolean oneByte = sizeFormat % 2 == 0;
    setCount(oneByte ? header >> 3 : header >> 4 | block.number((sizeFormat + 1) / 2) << 4, block);
    if ((header & 3) == RAW) {
      System.arraycopy(block.bytes, block.take(count), literals, 0, count);
    } else {
      Arrays.fill(literals, 0, count, (byte) block.nextByte());
    }
  }

  private void readCoded(ZstdInput block, int header, int sizeFormat) {
    int moreBytes = Math.max(sizeFormat, 1) + 1;
    int sizeBits = 4 * moreBytes + 2;
    long sizes = header >> 4 | block.number(moreBytes) << 4;
    setCount(sizes & ((1 << sizeBits) - 1), block);
    ZstdInput coded = block.split((int) (sizes >> sizeBits));
    if ((header & 3) == NEW_TREE) {
      huffman = new LiteralHuffman(coded);
    }
    if (huffman == null) {
      throw block.damaged("a block repeats a Huffman code before there is one");
    }
    if (sizeFormat == 0) {
      huffman.decodeOneStream(coded, literals, count);
    } else {
      huffman.decodeFourStreams(coded, literals, count);
    }
  }

  private void setCount(long declared, ZstdInput block) {
    if (declared > literals.length) {
      throw block.damaged("a block has over 128 KiB of literals");
    }
    count = (int) declared;
  }
}
