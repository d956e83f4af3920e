package dev.rasterizer.io.codec.draco;

/** Uncompressed bits, taken from the low end of each byte first. */
final class PackedBits {
  private final DracoInput in;
  private final byte[] bytes;
  private final int end;
  private int next;
  private long window;
  private int held;

  private PackedBits(DracoInput in, int start, int end) {
    this.in = in;
    this.bytes = in.bytes();
    this.next = start;
    this.end = end;
  }

  /** Opens bits that follow their size, and moves the input past them. */
  static PackedBits sized(DracoInput in) {
    int start = in.take(in.size(DracoInput.V2_2, 8));
    return new PackedBits(in, start, in.position());
  }

  /** Opens bits of unknown length; {@link #finish} then moves the input past them. */
  static PackedBits unsized(DracoInput in) {
    return new PackedBits(in, in.position(), in.position() + in.remaining());
  }

  /** Reads up to 32 bits. */
  int read(int count) {
    if (held < count) {
      refill(count);
    }
    long bits = window;
    window = bits >>> count;
    held -= count;
    return (int) (bits & ((1L << count) - 1));
  }

  private void refill(int needed) {
    while (held <= 56 && next < end) {
      window |= (bytes[next++] & 0xFFL) << held;
      held += 8;
    }
    if (held < needed) {
      throw end == in.position() + in.remaining()
          ? in.cutShort()
          : in.damaged("a run of bits ends too soon");
    }
  }

  void finish() {
    in.seek(next - held / 8);
  }
}
