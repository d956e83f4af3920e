package dev.rasterizer.io.image.webp;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import org.jspecify.annotations.Nullable;

/** The chunks of one picture: a lossless one, or a lossy one that may have alpha beside it. */
final class WebpFrame {
  final DeclaredSize size;

  private final WebpChunk data;
  private final boolean isLossless;
  private final @Nullable WebpChunk alpha;

  WebpFrame(WebpChunk data, @Nullable WebpChunk alpha, int maxSide) {
    if (!holdsPicture(data)) {
      throw data.damage("its first chunk is not VP8, VP8L or VP8X");
    }
    this.data = data;
    this.alpha = alpha;
    isLossless = data.isNamed("VP8L");
    size =
        isLossless
            ? LosslessDecoder.sizeOf(data.extendedTo(data.bytes.length))
            : Vp8Header.sizeOf(data);
    size.checkSides(maxSide);
  }

  /** Returns the first picture in a list of chunks. */
  static WebpFrame among(WebpChunk chunks, int maxSide) {
    WebpChunk alpha = null;
    for (int at = 0; at < chunks.length(); ) {
      WebpChunk chunk = chunks.child(at);
      at = chunks.offsetAfter(chunk);
      if (holdsPicture(chunk)) {
        return new WebpFrame(chunk, alpha, maxSide);
      } else if (chunk.isNamed("ALPH")) {
        alpha = chunk;
      }
    }
    throw chunks.damage("no chunk holds a picture");
  }

  static boolean isPart(WebpChunk chunk) {
    return holdsPicture(chunk) || chunk.isNamed("ALPH");
  }

  int paddedEnd() {
    return data.paddedEnd();
  }

  /** As in libwebp, data that outruns its chunk may go on as far as {@code end} in the file. */
  Image decode(int end) {
    WebpChunk stream = data.extendedTo(end);
    int[] argb = isLossless ? LosslessDecoder.decodePicture(stream, size) : decodeLossy(stream);
    return new Image(size.width(), size.height(), argb);
  }

  private int[] decodeLossy(WebpChunk stream) {
    Vp8Header header = new Vp8Header(stream, size);
    int[] argb = size.newPixels();
    if (alpha != null) {
      AlphaChunk.decode(alpha, size, argb);
    }
    new Vp8Decoder(header).decode(argb, alpha != null);
    return argb;
  }

  private static boolean holdsPicture(WebpChunk chunk) {
    return chunk.isNamed("VP8 ") || chunk.isNamed("VP8L");
  }
}
