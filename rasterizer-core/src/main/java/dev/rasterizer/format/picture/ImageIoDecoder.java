package dev.rasterizer.format.picture;

import com.twelvemonkeys.imageio.plugins.bmp.BMPImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import dev.rasterizer.error.InputException;
import dev.rasterizer.image.DeclaredSize;
import dev.rasterizer.image.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes BMP and WebP with TwelveMonkeys, which is pure Java. Its readers are named directly, so
 * that no other ImageIO plug-in in the process can change the pixels.
 */
final class ImageIoDecoder {
  private static final int WEBP_FLAGS_AT = 20;
  private static final int WEBP_HAS_PROFILE = 0x20;

  private final String format;
  private final String where;
  private final int maxSide;

  private ImageIoDecoder(String format, String where, int maxSide) {
    this.format = format;
    this.where = where;
    this.maxSide = maxSide;
  }

  static Image decodeBmp(byte[] bytes, String where, int maxSide) {
    BmpHeaders.check(bytes, where, maxSide);
    return new ImageIoDecoder("BMP", where, maxSide)
        .decode(new BMPImageReaderSpi(), BmpHeaders.mended(bytes));
  }

  static Image decodeWebp(byte[] bytes, String where, int maxSide) {
    ByteBuffer file = ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length <= WEBP_FLAGS_AT
        || Integer.toUnsignedLong(file.getInt(4)) > bytes.length - 8) {
      throw new InputException(where, "the WebP is truncated");
    }
    boolean lossy = bytes[15] == ' ';
    if (lossy && bytes.length >= 30) {
      DeclaredSize size =
          new DeclaredSize(file.getChar(26) & 0x3fff, file.getChar(28) & 0x3fff, where);
      // The modes of a block of 16×16 take over half a bit, even in a blank picture.
      size.checkFileHolds(size.width() * size.height() / (256 * 16), bytes.length);
    }
    boolean extended = bytes[15] == 'X';
    if (extended) {
      // The reader would convert the colours if it knew of the profile.
      file.put(WEBP_FLAGS_AT, (byte) (bytes[WEBP_FLAGS_AT] & ~WEBP_HAS_PROFILE));
    }
    return new ImageIoDecoder("WebP", where, maxSide)
        .decode(new WebPImageReaderSpi(), file.array());
  }

  private Image decode(ImageReaderSpi provider, byte[] bytes) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      ImageReader reader = provider.createReaderInstance();
      reader.setInput(in);
      DeclaredSize size = new DeclaredSize(reader.getWidth(0), reader.getHeight(0), where);
      size.checkSides(maxSide);
      BufferedImage image = size.allocate(() -> read(reader));
      return size.allocate(() -> BufferedImages.storedSamples(image));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The readers answer damage with whatever exception it happens to cause.
      boolean ended = e instanceof EOFException || e.getCause() instanceof EOFException;
      throw new InputException(
          where, "the " + format + (ended ? " is truncated" : " is damaged"), e);
    }
  }

  private static BufferedImage read(ImageReader reader) {
    try {
      return reader.read(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
