package dev.rasterizer.io.codec.meshopt;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * KHR_meshopt_compression, "Mode 0: attributes": blocks of elements, each stored as its difference
 * from the one before. A channel is four bytes of an element, and is decoded as one {@code int}.
 */
final class AttributeCodec {
  private static final int BLOCK_BYTES = 8192;
  private static final int BYTE_DELTAS = 0;
  private static final int SHORT_DELTAS = 1;
  private static final int ROTATED_XOR = 2;

  private final MeshoptStream stream;
  private final int version;
  private final int stride;
  private final int blockElements;
  private final ByteBuffer elements;
  private final DeltaPlanes planes;
  private final int[] previous;
  private final int[] channelModes;

  private AttributeCodec(MeshoptStream stream, int count, int stride) {
    this.stream = stream;
    this.stride = stride;
    version = stream.version(0xA0, MeshoptDecoder.Mode.ATTRIBUTES);
    blockElements = Math.min((BLOCK_BYTES / stride) & ~15, DeltaPlanes.MOST_ELEMENTS);
    int tailBytes = stride + version * stride / 4;
    int paddedTailBytes = Math.max(tailBytes, version == 0 ? 32 : 24);
    elements = stream.begin(leastBodyBytes(count), paddedTailBytes, count, stride);
    planes = new DeltaPlanes(stream);
    previous = new int[stride / 4];
    channelModes = new int[stride / 4];
    readTail(stream.bytes.length - tailBytes);
  }

  static byte[] decode(MeshoptStream stream, int count, int stride) {
    AttributeCodec codec = new AttributeCodec(stream, count, stride);
    for (int first = 0; first < count; first += codec.blockElements) {
      codec.block(first, Math.min(codec.blockElements, count - first));
    }
    return stream.finish();
  }

  /** Even elements that never change cost two bits a byte: per group, or in version 1 per block. */
  private long leastBodyBytes(int count) {
    int span = version == 0 ? DeltaPlanes.GROUP : blockElements;
    return (count + span - 1L) / span * (stride / 4);
  }

  private void readTail(int start) {
    ByteBuffer bytes = ByteBuffer.wrap(stream.bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int channel = 0; channel < previous.length; channel++) {
      previous[channel] = bytes.getInt(start + 4 * channel);
      int mode = version == 0 ? BYTE_DELTAS : bytes.get(start + stride + channel) & 0xFF;
      if (mode > SHORT_DELTAS && (mode & 15) != ROTATED_XOR) {
        throw stream.damaged("is damaged: " + mode + " is not a channel mode");
      }
      channelModes[channel] = mode;
    }
  }

  private void block(int first, int count) {
    int controls = stream.take(version * previous.length);
    for (int channel = 0; channel < previous.length; channel++) {
      int[] deltas =
          version == 0
              ? planes.readVersion0(count)
              : planes.readVersion1(count, stream.bytes[controls + channel]);
      accumulate(channel, deltas, first, count);
    }
  }

  private void accumulate(int channel, int[] deltas, int first, int count) {
    int mode = channelModes[channel];
    int value = previous[channel];
    int at = first * stride + 4 * channel;
    for (int i = 0; i < count; i++, at += stride) {
      value =
          switch (mode) {
            case BYTE_DELTAS -> addZigzagLanes(value, deltas[i], 0x01010101, 8);
            case SHORT_DELTAS -> addZigzagLanes(value, deltas[i], 0x00010001, 16);
            default -> value ^ Integer.rotateRight(deltas[i], mode >> 4);
          };
      elements.putInt(at, value);
    }
    previous[channel] = value;
  }

  /** Adds a zigzag-coded delta to each lane of an {@code int}, with no carry between lanes. */
  private static int addZigzagLanes(int values, int codes, int lowBits, int laneBits) {
    int highBits = lowBits << (laneBits - 1);
    int negative = codes & lowBits;
    int deltas = ((codes >>> 1) & ~highBits) ^ ((negative << laneBits) - negative);
    return ((values & ~highBits) + (deltas & ~highBits)) ^ ((values ^ deltas) & highBits);
  }
}
