package dev.rasterizer.io.image;

import com.twelvemonkeys.imageio.plugins.bmp.BMPImageReaderSpi;
import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes BMP with TwelveMonkeys, which is pure Java. Its reader is named directly, so that no
 * other ImageIO plug-in in the process can change the pixels.
 */
final class BmpDecoder {
  private BmpDecoder() {}

  static Image decode(byte[] bytes, String where, int maxSide) {
    BmpHeaders.check(bytes, where, maxSide);
    ByteArrayInputStream mended = new ByteArrayInputStream(BmpHeaders.mended(bytes));
    try (ImageInputStream in = new MemoryCacheImageInputStream(mended)) {
      ImageReader reader = new BMPImageReaderSpi().createReaderInstance();
      reader.setInput(in);
      DeclaredSize size = new DeclaredSize(reader.getWidth(0), reader.getHeight(0), where);
      size.checkSides(maxSide);
      BufferedImage image = size.allocate(() -> read(reader));
      return size.allocate(() -> BufferedImages.storedSamples(image));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The reader answers damage with whatever exception it happens to cause.
      boolean ended = e instanceof EOFException || e.getCause() instanceof EOFException;
      throw new InputException(where, ended ? "the BMP is truncated" : "the BMP is damaged", e);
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
