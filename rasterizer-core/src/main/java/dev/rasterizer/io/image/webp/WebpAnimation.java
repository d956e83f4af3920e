package dev.rasterizer.io.image.webp;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import org.jspecify.annotations.Nullable;

/** Checks the layout of an animation, and decodes its first frame (RFC 9649, section 2.7.1.1). */
final class WebpAnimation {
  private static final int FRAME_HEADER_BYTES = 16;

  private record PlacedFrame(WebpFrame frame, int left, int top) {}

  private WebpAnimation() {}

  static Image decodeFirstFrame(WebpChunk chunks, DeclaredSize canvas, int maxSide) {
    PlacedFrame first = null;
    boolean hasParameters = false;
    for (int at = 0; at < chunks.length(); ) {
      WebpChunk chunk = chunks.child(at);
      at = chunks.offsetAfter(chunk);
      hasParameters |= chunk.isNamed("ANIM");
      if (WebpFrame.isPart(chunk)) {
        throw chunk.damage("picture data is out of its place in a frame");
      } else if (chunk.isNamed("ANMF")) {
        if (!hasParameters) {
          throw chunk.damage("a frame has no ANIM chunk before it");
        }
        PlacedFrame placed = place(chunk, canvas, maxSide);
        first = first == null ? placed : first;
        // libwebp goes on from the end of the picture, wherever the frame claims to end.
        int next = placed == null ? chunk.start + FRAME_HEADER_BYTES : placed.frame.paddedEnd();
        at = next - chunks.start;
      }
    }
    if (first == null) {
      throw chunks.damage("the animation has no frames");
    }
    return draw(first, canvas);
  }

  /** Returns null for a frame with no picture, which is passed over. */
  private static @Nullable PlacedFrame place(WebpChunk chunk, DeclaredSize canvas, int maxSide) {
    int left = 2 * chunk.number(0, 3);
    int top = 2 * chunk.number(3, 3);
    if ((1L + chunk.number(6, 3)) * (1 + chunk.number(9, 3)) >= 1L << 32) {
      throw chunk.damage("a frame claims more pixels than the format allows");
    }
    WebpChunk parts = chunk.from(FRAME_HEADER_BYTES);
    if (parts.length() == 0 || !WebpFrame.isPart(parts.child(0))) {
      return null;
    }
    WebpFrame frame = WebpFrame.among(parts, maxSide);
    if (left + frame.size.width() > canvas.width() || top + frame.size.height() > canvas.height()) {
      throw chunk.damage("a frame lies outside the canvas");
    }
    return new PlacedFrame(frame, left, top);
  }

  /** The canvas starts clear: libwebp and browsers take the background colour as a mere hint. */
  private static Image draw(PlacedFrame placed, DeclaredSize canvas) {
    Image image = placed.frame.decode(placed.frame.paddedEnd());
    if (placed.frame.size.equals(canvas)) {
      return image;
    }
    int[] argb = canvas.newPixels();
    for (int y = 0; y < image.height(); y++) {
      int at = (placed.top + y) * canvas.width() + placed.left;
      System.arraycopy(image.argb(), y * image.width(), argb, at, image.width());
    }
    return new Image(canvas.width(), canvas.height(), argb);
  }
}
