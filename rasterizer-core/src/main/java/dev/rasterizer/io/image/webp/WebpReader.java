package dev.rasterizer.io.image.webp;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;

/** Finds the picture, or an animation's first frame, in a WebP container (RFC 9649, section 2). */
public final class WebpReader {
  private static final int FIRST_CHUNK_AT = 4;
  private static final int VP8X_BYTES = 10;
  private static final int ANIMATION_FLAG = 2;
  private static final int KNOWN_FLAGS = 0b0011_1110;

  private WebpReader() {}

  /** Decodes a picture, unless one of its sides is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    WebpChunk riff = WebpChunk.riff(bytes, where);
    WebpChunk first = riff.child(FIRST_CHUNK_AT);
    if (!first.isNamed("VP8X")) {
      return new WebpFrame(first, null, maxSide).decode(bytes.length);
    }
    if (first.length() != VP8X_BYTES) {
      throw first.damage("its VP8X chunk has " + first.length() + " bytes, not " + VP8X_BYTES);
    }
    DeclaredSize canvas = first.size(1 + first.number(4, 3), 1 + first.number(7, 3));
    canvas.checkSides(maxSide);
    WebpChunk chunks = riff.from(riff.offsetAfter(first));
    int flags = first.number(0, 1);
    if ((flags & ANIMATION_FLAG) != 0) {
      if ((flags & ~KNOWN_FLAGS) != 0) {
        throw first.damage("the animation has unknown flags");
      }
      return WebpAnimation.decodeFirstFrame(chunks, canvas, maxSide);
    }
    WebpFrame still = WebpFrame.among(chunks, maxSide);
    if (!still.size.equals(canvas)) {
      throw first.damage("the picture and its canvas differ in size");
    }
    return still.decode(bytes.length);
  }
}
