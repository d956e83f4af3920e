package dev.rasterizer.format.webp;

import dev.rasterizer.image.DeclaredSize;
import dev.rasterizer.image.Image;
import org.jspecify.annotations.Nullable;

/** Finds the picture, or an animation's first frame, in a WebP container (RFC 9649, section 2). */
public final class WebpReader {
  private static final int FIRST_CHUNK_AT = 4;
  private static final int FRAME_HEADER_BYTES = 16;

  private WebpReader() {}

  /** Decodes a picture, unless one of its sides is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    WebpChunk riff = WebpChunk.riff(bytes, where);
    WebpChunk first = riff.child(FIRST_CHUNK_AT);
    if (!first.isNamed("VP8X")) {
      return decodeStill(riff.from(FIRST_CHUNK_AT), maxSide);
    }
    DeclaredSize canvas = first.size(1 + first.number(4, 3), 1 + first.number(7, 3));
    canvas.checkSides(maxSide);
    WebpChunk chunks = riff.from(riff.offsetAfter(first));
    boolean animated = (first.number(0, 1) & 2) != 0;
    if (animated) {
      return decodeFrame(firstFrame(chunks), canvas, maxSide);
    }
    Image still = decodeStill(chunks, maxSide);
    if (still.width() != canvas.width() || still.height() != canvas.height()) {
      throw first.damage("the picture and its canvas differ in size");
    }
    return still;
  }

  private static WebpChunk firstFrame(WebpChunk chunks) {
    for (int at = 0; at < chunks.length(); ) {
      WebpChunk chunk = chunks.child(at);
      if (chunk.isNamed("ANMF")) {
        return chunk;
      }
      at = chunks.offsetAfter(chunk);
    }
    throw chunks.damage("the animation has no frames");
  }

  /** The canvas starts clear: libwebp and browsers take the background colour as a mere hint. */
  private static Image decodeFrame(WebpChunk frame, DeclaredSize canvas, int maxSide) {
    int left = 2 * frame.number(0, 3);
    int top = 2 * frame.number(3, 3);
    Image image = decodeStill(frame.from(FRAME_HEADER_BYTES), maxSide);
    int width = image.width();
    if (left + width > canvas.width() || top + image.height() > canvas.height()) {
      throw frame.damage("the first frame lies outside the canvas");
    }
    if (width == canvas.width() && image.height() == canvas.height()) {
      return image;
    }
    int[] argb = canvas.newPixels();
    for (int y = 0; y < image.height(); y++) {
      System.arraycopy(image.argb(), y * width, argb, (top + y) * canvas.width() + left, width);
    }
    return new Image(canvas.width(), canvas.height(), argb);
  }

  private static Image decodeStill(WebpChunk chunks, int maxSide) {
    WebpChunk alpha = null;
    for (int at = 0; at < chunks.length(); ) {
      WebpChunk chunk = chunks.child(at);
      if (chunk.isNamed("VP8L")) {
        return LosslessDecoder.decodePicture(chunk, maxSide);
      } else if (chunk.isNamed("VP8 ")) {
        return decodeLossy(chunk, alpha, maxSide);
      } else if (chunk.isNamed("ALPH")) {
        alpha = chunk;
      }
      at = chunks.offsetAfter(chunk);
    }
    throw chunks.damage("no chunk holds a picture");
  }

  private static Image decodeLossy(WebpChunk chunk, @Nullable WebpChunk alpha, int maxSide) {
    Vp8Header header = new Vp8Header(chunk, maxSide);
    DeclaredSize size = header.size;
    int[] argb = size.newPixels();
    if (alpha != null) {
      AlphaChunk.decode(alpha, size, argb);
    }
    new Vp8Decoder(header).decode(new YuvConverter(size, argb, alpha != null));
    return new Image(size.width(), size.height(), argb);
  }
}
