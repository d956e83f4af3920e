package dev.rasterizer;

import dev.rasterizer.io.image.BufferedImages;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An 8-bit sRGB picture with straight alpha. A pixel is an {@code int} of the form 0xAARRGGBB. Two
 * pictures are equal when their sizes and pixels are.
 *
 * <p>One that came from a source with more bits to a sample also keeps those. {@link Comparison}
 * looks at them; {@link #equals} and all else here see the rounded pixels.
 */
public final class Picture {
  private final Image image;

  /** The same pixels with any deeper source, which a texture should not keep in memory. */
  private final Image inFull;

  /** What a written file will say of where the pixels came from. */
  private final Map<String, String> text;

  Picture(Image image) {
    this(image, Map.of());
  }

  Picture(Image image, Map<String, String> text) {
    this.image = image.rounded();
    this.inFull = image;
    this.text = text;
  }

  /** Returns a picture with a copy of these pixels, which run row after row from the top. */
  public static Picture of(int width, int height, int... argb) {
    return new Picture(new Image(width, height, argb.clone()));
  }

  /** Returns a copy of an AWT picture's stored values; its colour profile is not applied. */
  public static Picture from(BufferedImage image) {
    return new Picture(BufferedImages.storedSamples(image));
  }

  /** Reads a picture file of any supported format, as {@link Loader#picture} does by default. */
  public static Picture read(Path file) {
    return Loader.create().picture(file);
  }

  /** Returns the number of columns. */
  public int width() {
    return image.width();
  }

  /** Returns the number of rows. */
  public int height() {
    return image.height();
  }

  /**
   * Returns one pixel.
   *
   * @throws IndexOutOfBoundsException if it is outside the picture
   */
  public int pixel(int x, int y) {
    return image.pixel(x, Objects.checkIndex(y, height()));
  }

  /** Returns a copy of all the pixels, row after row from the top. */
  public int[] pixels() {
    return image.argb().clone();
  }

  /** Returns a copy of the type {@link BufferedImage#TYPE_INT_ARGB}. */
  public BufferedImage toBufferedImage() {
    return BufferedImages.of(image);
  }

  /** Returns the bytes of the file that {@link #write} would make. */
  public byte[] toPng() {
    return PngWriter.encode(image, text, Renderer.allProcessors());
  }

  /**
   * Writes a PNG, making its folders. The file appears whole or not at all. A rendered picture
   * records its pixel revision, and a region its place, which the {@code stitch} command needs.
   */
  public void write(Path file) {
    PngWriter.write(image, file, text, Renderer.allProcessors());
  }

  Map<String, String> text() {
    return text;
  }

  Image image() {
    return image;
  }

  Image inFull() {
    return inFull;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Picture picture
        && width() == picture.width()
        && Arrays.equals(image.argb(), picture.image.argb());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(image.argb()) + width();
  }

  @Override
  public String toString() {
    return "Picture[" + width() + "x" + height() + "]";
  }
}
