package dev.rasterizer.io.model.fbx;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * An array in a binary file, stored plainly or as a zlib stream.
 *
 * @param type b or c for bytes, i for ints, l for longs, f for floats, d for doubles
 */
record FbxBinaryArray(char type, long count, boolean deflated, FbxBytes stored, ByteOrder order)
    implements FbxArray {
  /** The most that deflate can make of one byte. */
  private static final int DEFLATE_GROWTH = 1032;

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  @Override
  public double[] doubles() {
    ByteBuffer data = unpacked(Double.BYTES);
    double[] values = new double[(int) count];
    switch (type) {
      case 'd' -> data.asDoubleBuffer().get(values);
      case 'f' -> Arrays.setAll(values, i -> data.getFloat(4 * i));
      case 'l' -> Arrays.setAll(values, i -> (double) data.getLong(8 * i));
      case 'i' -> Arrays.setAll(values, i -> data.getInt(4 * i));
      default -> Arrays.setAll(values, i -> data.get(i));
    }
    return values;
  }

  @Override
  public int[] ints() {
    if (type != 'i') {
      return FbxArray.super.ints();
    }
    ByteBuffer data = unpacked(Integer.BYTES);
    int[] values = new int[(int) count];
    data.asIntBuffer().get(values);
    return values;
  }

  private ByteBuffer unpacked(int bytesPerResult) {
    long size = count * (type == 'd' || type == 'l' ? 8 : type == 'f' || type == 'i' ? 4 : 1);
    int length = stored.to() - stored.from();
    if (size > Math.min(LARGEST_ARRAY, (long) length * (deflated ? DEFLATE_GROWTH : 1))) {
      throw error("an array claims " + count + " numbers, but has only " + length + " bytes");
    }
    stored.input().charge(count * bytesPerResult);
    ByteBuffer data = ByteBuffer.wrap(stored.input().bytes, stored.from(), length).slice();
    return (deflated ? inflate(data, (int) size) : data).order(order);
  }

  private ByteBuffer inflate(ByteBuffer stream, int size) {
    byte[] bytes = new byte[size];
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(stream);
      for (int at = 0, made; at < size; at += made) {
        made = inflater.inflate(bytes, at, size - at);
        if (made == 0) {
          throw error("a compressed array ends before its " + count + " numbers do");
        }
      }
      return ByteBuffer.wrap(bytes);
    } catch (DataFormatException e) {
      throw error("a compressed array is damaged");
    } finally {
      inflater.end();
    }
  }

  private InputException error(String reason) {
    return stored.input().error(stored.from(), reason);
  }
}
