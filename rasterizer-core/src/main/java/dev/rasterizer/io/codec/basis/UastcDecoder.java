package dev.rasterizer.io.codec.basis;

import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;

/** Decodes pictures made of UASTC LDR blocks of 4x4 pixels. */
public final class UastcDecoder {
  static final int BLOCK_BYTES = 16;

  private UastcDecoder() {}

  /** Returns the number of bytes in the blocks that cover a picture. */
  public static long imageBytes(DeclaredSize size) {
    return (long) BLOCK_BYTES
        * BlockPainter.blocksAlong(size.width())
        * BlockPainter.blocksAlong(size.height());
  }

  /** Decodes the {@link #imageBytes} bytes at a buffer's position. */
  public static Image decode(ByteBuffer blocks, DeclaredSize size) {
    return new UastcPainter(blocks, size.where()).paintAll(size);
  }
}
