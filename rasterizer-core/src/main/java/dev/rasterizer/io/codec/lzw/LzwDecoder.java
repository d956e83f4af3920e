package dev.rasterizer.io.codec.lzw;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;

/** Expands Lempel-Ziv-Welch codes of up to 12 bits, as many bytes at a time as are asked for. */
public final class LzwDecoder {
  /** A code of 12 bits stands for fewer than 4,096 bytes. */
  public static final int GREATEST_RATIO = 4096 * 8 / 12;

  private static final int WIDEST_CODE = 12;
  private static final int ENTRIES = 1 << WIDEST_CODE;
  private static final int NONE = -1;

  /** How codes are packed into bytes. */
  public enum Packing {
    /** Low bit first. TIFF did the same before its revision 5. */
    GIF,
    /** High bit first, and codes grow wider one code sooner than they must. */
    TIFF
  }

  private final ByteBuffer in;
  private final String where;
  private final boolean highBitFirst;
  private final int literalBits;
  private final int clearCode;

  /** Each entry's string is that of its prefix and one more byte. */
  private final short[] prefixes = new short[ENTRIES];

  private final byte[] suffixes = new byte[ENTRIES];

  /** The latest string, which lies at the array's end, and the first of its bytes not yet read. */
  private final byte[] string = new byte[ENTRIES];

  private int unread = ENTRIES;
  private int bitBuffer;
  private int bufferedBits;
  private int codeBits;
  private int nextEntry;
  private int previousCode;
  private byte previousFirstByte;

  /** Reads what remains of {@code in}, whose literals have from 1 to 8 bits. */
  public LzwDecoder(ByteBuffer in, Packing packing, int literalBits, String where) {
    this.in = in;
    this.where = where;
    this.highBitFirst = packing == Packing.TIFF;
    this.literalBits = literalBits;
    this.clearCode = 1 << literalBits;
    clear();
  }

  /** Fills an array with the next bytes. Returns false if the data ends first. */
  public boolean read(byte[] out) {
    int at = 0;
    while (at < out.length) {
      if (unread == ENTRIES && !nextString()) {
        return false;
      }
      int count = Math.min(ENTRIES - unread, out.length - at);
      for (int i = 0; i < count; i++) {
        out[at + i] = string[unread + i];
      }
      unread += count;
      at += count;
    }
    return true;
  }

  private boolean nextString() {
    int code = nextCode();
    for (; code == clearCode; code = nextCode()) {
      clear();
    }
    if (code == NONE || code == clearCode + 1) {
      return false;
    }
    if (code < nextEntry) {
      spell(code, ENTRIES);
    } else if (code == nextEntry && previousCode != NONE) {
      string[ENTRIES - 1] = previousFirstByte;
      spell(previousCode, ENTRIES - 1);
    } else {
      throw new InputException(where, "the LZW data is damaged: a code is used before it is made");
    }
    if (previousCode != NONE && nextEntry < ENTRIES) {
      prefixes[nextEntry] = (short) previousCode;
      suffixes[nextEntry++] = string[unread];
    }
    if (nextEntry + (highBitFirst ? 1 : 0) >= 1 << codeBits && codeBits < WIDEST_CODE) {
      codeBits++;
    }
    previousCode = code;
    previousFirstByte = string[unread];
    return true;
  }

  /** Writes a code's string backwards from {@code end}. */
  private void spell(int code, int end) {
    int at = end;
    int entry = code;
    for (; entry >= clearCode; entry = prefixes[entry]) {
      string[--at] = suffixes[entry];
    }
    string[--at] = (byte) entry;
    unread = at;
  }

  private void clear() {
    codeBits = literalBits + 1;
    nextEntry = clearCode + 2;
    previousCode = NONE;
  }

  private int nextCode() {
    for (; bufferedBits < codeBits; bufferedBits += 8) {
      if (!in.hasRemaining()) {
        return NONE;
      }
      int next = in.get() & 0xff;
      bitBuffer = highBitFirst ? bitBuffer << 8 | next : bitBuffer | next << bufferedBits;
    }
    bufferedBits -= codeBits;
    int mask = (1 << codeBits) - 1;
    if (highBitFirst) {
      return (bitBuffer >>> bufferedBits) & mask;
    }
    int code = bitBuffer & mask;
    bitBuffer >>>= codeBits;
    return code;
  }
}
