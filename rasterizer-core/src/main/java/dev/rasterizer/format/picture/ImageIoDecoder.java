package dev.rasterizer.format.picture;

import dev.rasterizer.error.InputException;
import dev.rasterizer.image.DeclaredSize;
import dev.rasterizer.image.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Decodes through ImageIO. */
final class ImageIoDecoder {
  private ImageIoDecoder() {}

  static Image decode(PictureFormat format, byte[] bytes, String where, int maxSide) {
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes));
      if (image == null) {
        throw new InputException(where, "the " + format + " is damaged");
      }
      int width = image.getWidth();
      int height = image.getHeight();
      new DeclaredSize(width, height, where).checkSides(maxSide);
      return new Image(width, height, image.getRGB(0, 0, width, height, null, 0, width));
    } catch (IOException e) {
      throw new InputException(where, "the " + format + " is damaged", e);
    }
  }
}
