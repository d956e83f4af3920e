package dev.rasterizer.io.codec.draco;

/** A source of small numbers for a {@link KdTreeDecoder}, highest bit first. */
interface KdTreeBits {
  /** Reads up to 32 bits. */
  int read(int count);

  /** Opens the source that a compression level uses for the sizes of cells. */
  static KdTreeBits forLevel(DracoInput in, int level) {
    if (level < 2) {
      return new Direct(in);
    }
    RabsDecoder[] byPlace = new RabsDecoder[Integer.SIZE];
    for (int place = 0; place < byPlace.length; place++) {
      byPlace[place] = level < 4 && place > 0 ? byPlace[0] : RabsDecoder.open(in);
    }
    if (level >= 4) {
      RabsDecoder.open(in); // For single bits, of which there are none.
    }
    return new Coded(byPlace);
  }

  /** Uncompressed bits, in little-endian words of 32. */
  final class Direct implements KdTreeBits {
    private final DracoInput in;
    private final byte[] bytes;
    private final int end;
    private int next;
    private long window;
    private int held;

    Direct(DracoInput in) {
      this.in = in;
      bytes = in.bytes();
      next = in.take(in.fixed(4));
      end = in.position();
    }

    @Override
    public int read(int count) {
      if (held < count) {
        refill();
      }
      held -= count;
      return (int) (window >>> held & ((1L << count) - 1));
    }

    private void refill() {
      if (end - next < 4) {
        throw in.damaged("the k-d tree runs out of bits");
      }
      for (int i = 3; i >= 0; i--) {
        window = window << 8 | (bytes[next + i] & 0xFF);
      }
      next += 4;
      held += Integer.SIZE;
    }
  }

  /** Entropy-coded bits, with a decoder for each place in a number. */
  final class Coded implements KdTreeBits {
    private final RabsDecoder[] byPlace;

    Coded(RabsDecoder[] byPlace) {
      this.byPlace = byPlace;
    }

    @Override
    public int read(int count) {
      int number = 0;
      for (int place = 0; place < count; place++) {
        number = number << 1 | (byPlace[place].next() ? 1 : 0);
      }
      return number;
    }
  }
}
