package dev.rasterizer.io.codec.draco;

/**
 * The bytes and state of an asymmetric numeral system (Duda 2013; "Rans Decoding"). The encoder
 * works backwards, so the bytes are read from the last, which holds the first state.
 */
abstract class AnsStream {
  final byte[] bytes;
  final int start;

  /** The byte after the next one to be read. */
  int position;

  /** Below 256 times the lower bound, and so at most 30 bits. */
  int state;

  /** Moves the input past the stream. */
  AnsStream(DracoInput in, long size, int lowerBound) {
    bytes = in.bytes();
    start = in.take(size);
    int end = in.position();
    int width = size == 0 ? 1 : 1 + (bytes[end - 1] >> 6 & 3);
    if (width > size) {
      throw in.damaged("an entropy-coded block is too short");
    }
    position = end - width;
    in.seek(position);
    state = lowerBound + (int) (in.fixed(width) & ((1L << (8 * width - 2)) - 1));
    if (state >= 256 * lowerBound) {
      throw in.damaged("an entropy-coded block starts in an impossible state");
    }
  }
}
