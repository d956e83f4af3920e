package dev.rasterizer.tool.compare;

/** What a comparison made of one pixel. These are bytes, since there is one for every pixel. */
final class Mark {
  static final byte SAME = 0;

  /** Changed, by too little to count. */
  static final byte TOLERATED = 1;

  /** Changed, on what looks like an anti-aliased edge. */
  static final byte ANTIALIASED = 2;

  /** Changed, in an ignored rectangle, under a mask, or only in colour that is hidden. */
  static final byte IGNORED = 3;

  static final byte DIFFERENT = 4;

  static final int KINDS = 5;

  private Mark() {}
}
