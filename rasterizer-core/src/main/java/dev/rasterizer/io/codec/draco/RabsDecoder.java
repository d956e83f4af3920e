package dev.rasterizer.io.codec.draco;

/** Decodes bits that share one probability, in 256ths ("Rans Decoding", RabsDescRead). */
final class RabsDecoder extends AnsStream {
  private static final int LOWER_BOUND = 4096;

  private final int chanceOfOne;

  private RabsDecoder(DracoInput in, int chanceOfZero) {
    super(in, in.size(DracoInput.V2_2, 4), LOWER_BOUND);
    chanceOfOne = (256 - chanceOfZero) & 0xFF;
  }

  static RabsDecoder open(DracoInput in) {
    return new RabsDecoder(in, in.u8());
  }

  boolean next() {
    int x = state;
    if (x < LOWER_BOUND && position > start) {
      x = x << 8 | (bytes[--position] & 0xFF);
    }
    int slot = x & 0xFF;
    int ones = (x >> 8) * chanceOfOne;
    boolean one = slot < chanceOfOne;
    state = one ? ones + slot : x - ones - chanceOfOne;
    return one;
  }
}
