package dev.rasterizer.io.image.ktx;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.basis.Etc1sDecoder;
import dev.rasterizer.io.codec.basis.UastcDecoder;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Decodes a KTX2 texture of ETC1S, UASTC or plain 8-bit pixels. */
public final class Ktx2Reader {
  private static final byte[] IDENTIFIER = {
    (byte) 0xAB, 'K', 'T', 'X', ' ', '2', '0', (byte) 0xBB, '\r', '\n', 0x1A, '\n'
  };

  /** The channel of a second ETC1S slice that holds green, and UASTC with green in its alpha. */
  private static final int ETC1S_GGG = 4;

  private static final int UASTC_RRRG = 5;

  private Ktx2Reader() {}

  public static boolean isKtx2(byte[] bytes) {
    int length = IDENTIFIER.length;
    return bytes.length >= length && Arrays.equals(bytes, 0, length, IDENTIFIER, 0, length);
  }

  /** Returns level 0 of the first layer and face, unless a side of it is over {@code maxSide}. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    if (!isKtx2(bytes)) {
      throw new InputException(where, "not a KTX2 texture: it does not start as one does");
    }
    Ktx2File file = new Ktx2File(bytes, where);
    file.size().checkSides(maxSide);
    int vkFormat = file.vkFormat();
    if (vkFormat != Ktx2Formats.UNDEFINED) {
      return plain(file, vkFormat);
    }
    return switch (file.colorModel()) {
      case Ktx2Formats.ETC1S -> etc1s(file);
      case Ktx2Formats.UASTC -> uastc(file);
      default -> throw unsupported(file, Ktx2Formats.nameOfColorModel(file.colorModel()));
    };
  }

  private static Image etc1s(Ktx2File file) {
    if (file.supercompression() != Supercompression.BASIS_LZ) {
      throw file.damaged("its ETC1S data is not marked as BasisLZ");
    }
    boolean twoSlices = file.samples() > 1;
    Etc1sDecoder decoder = new Etc1sDecoder(file.globalData(), file.allImages(), file.size());
    Image image = decoder.decode(file.level(), twoSlices);
    return twoSlices && file.channel(1) == ETC1S_GGG ? greenFromAlpha(image) : image;
  }

  private static Image uastc(Ktx2File file) {
    boolean greenInAlpha = file.channel(0) == UASTC_RRRG;
    ByteBuffer blocks = Supercompression.expand(file, UastcDecoder.imageBytes(file.size()));
    Image image = UastcDecoder.decode(blocks, file.size());
    return greenInAlpha ? greenFromAlpha(image) : image;
  }

  /** KHR_texture_basisu's red-green textures are sampled for red and green, wherever stored. */
  private static Image greenFromAlpha(Image image) {
    int[] pixels = image.argb();
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = 0xFF000000 | (pixels[i] & 0xFF0000) | (pixels[i] >>> 24) << 8;
    }
    return image;
  }

  private static Image plain(Ktx2File file, int vkFormat) {
    String layout = Ktx2Formats.layoutOf(vkFormat);
    if (layout.isEmpty()) {
      throw unsupported(file, Ktx2Formats.nameOfVkFormat(vkFormat));
    }
    PlainTexels texels = new PlainTexels(layout, file.swizzle());
    DeclaredSize size = file.size();
    long imageBytes =
        (long) size.arrayLength((long) size.width() * size.height()) * layout.length();
    return texels.decode(Supercompression.expand(file, imageBytes), size);
  }

  private static InputException unsupported(Ktx2File file, String format) {
    return new InputException(
        file.where(),
        "a KTX2 texture of "
            + format
            + " is not supported; encode it as ETC1S, UASTC LDR 4x4 or 8-bit RGBA",
        new UnsupportedOperationException(format));
  }
}
