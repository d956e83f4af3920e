package dev.rasterizer.io.codec.draco;

/** Steps over the named values that a stream may carry ("Metadata Decoder"). */
final class DracoMetadata {
  private DracoMetadata() {}

  static void skip(DracoInput in) {
    for (long attributes = in.varint(); attributes > 0; attributes--) {
      in.varint(); // The attribute's id.
      skipTree(in);
    }
    skipTree(in);
  }

  /** Elements nest, but only their number matters here, so depth costs no stack. */
  private static void skipTree(DracoInput in) {
    for (long pending = skipElement(in); pending > 0; pending--) {
      skipName(in);
      pending += skipElement(in);
    }
  }

  /** Returns how many children the element has. */
  private static int skipElement(DracoInput in) {
    for (long entries = in.varint(); entries > 0; entries--) {
      skipName(in);
      in.take(in.varint());
    }
    return in.atMost(in.varint(), in.remaining(), "metadata elements");
  }

  private static void skipName(DracoInput in) {
    in.take(in.u8());
  }
}
