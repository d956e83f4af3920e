package dev.rasterizer.io.image.png;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.DeepPixels;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.SixteenBitPixels;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads any PNG as 8-bit pixels, all at once or row by row. Opening one reads only its header. */
public final class PngReader implements AutoCloseable {
  /** Deflate spends at least two bits on a run of 258 bytes. */
  private static final int BEST_COMPRESSION = 1032;

  private static final int TEXT_BYTES = 4096;
  private static final int TEXT_ENTRIES = 256;

  /** Adam7's passes: first column, first row, step across and step down. */
  private static final int[][] PASSES = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private final InputStream in;
  private final ChunkInput chunks;
  private final PngHeader header;
  private final DeclaredSize size;
  private final Map<String, String> text = new LinkedHashMap<>();
  private final PixelUnpacker unpacker;
  private final PngScanlines scanlines;
  private int @Nullable [] deinterlaced;
  private int nextRow;

  private PngReader(InputStream in, long fileBytes, String where) {
    this.in = in;
    this.chunks = new ChunkInput(in, where);
    if (chunks.type() != Chunks.HEADER) {
      throw chunks.damage("stands where the header should");
    }
    byte[] headerBytes = chunks.readAll(PngHeader.BYTES);
    chunks.next();
    this.header = PngHeader.parse(headerBytes, where);
    this.size = new DeclaredSize(header.width(), header.height(), where);
    size.checkSides(Limits.IMAGE_SIDE);
    size.checkFileHolds((long) header.bytesOf(width()) * height() / BEST_COMPRESSION, fileBytes);
    this.unpacker = readUpToPixels();
    this.scanlines = new PngScanlines(chunks, header);
  }

  /** Returns whether these bytes start as a PNG does. */
  public static boolean isPng(byte[] bytes) {
    return bytes.length >= 8 && ByteBuffer.wrap(bytes).getLong() == Chunks.SIGNATURE;
  }

  /** Returns the picture in a file's bytes; {@code where} names the file in messages. */
  public static Image decode(byte[] bytes, String where) {
    try (PngReader reader = open(bytes, where)) {
      return reader.readImage();
    }
  }

  /** Returns the same picture, but one of 16 bits keeps the bytes for {@link Image#deepPixels}. */
  public static Image decodeInFull(byte[] bytes, String where) {
    try (PngReader reader = open(bytes, where)) {
      Image image = reader.readImage();
      return reader.bitDepth() == 16 ? image.roundedFrom(() -> decodeDeep(bytes, where)) : image;
    }
  }

  private static DeepPixels decodeDeep(byte[] bytes, String where) {
    try (PngReader reader = open(bytes, where)) {
      return reader.readDeep();
    }
  }

  public static PngReader open(byte[] bytes, String where) {
    return new PngReader(new ByteArrayInputStream(bytes), bytes.length, where);
  }

  /** Opens a file without holding it in memory. */
  public static PngReader open(Path file) {
    String where = file.toString();
    if (!Files.isRegularFile(file)) {
      throw new InputException(where, Files.exists(file) ? "is not a file" : "no such file");
    }
    try {
      long fileBytes = Files.size(file);
      InputStream in = new BufferedInputStream(Files.newInputStream(file));
      try {
        return new PngReader(in, fileBytes, where);
      } catch (InputException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException(where, "cannot be read: " + cause, e);
    }
  }

  public int width() {
    return header.width();
  }

  public int height() {
    return header.height();
  }

  /** Returns the bits in a stored sample. Those of 16 are rounded to 8 as they are read. */
  public int bitDepth() {
    return header.bitDepth();
  }

  /** Returns whether the file's form rules out transparent pixels. */
  public boolean isOpaque() {
    return unpacker.isOpaque();
  }

  /** Returns the short tEXt entries read so far: on opening, those that precede the pixels. */
  public Map<String, String> text() {
    return Collections.unmodifiableMap(text);
  }

  /** Reads every row. */
  public Image readImage() {
    if (header.interlaced()) {
      return new Image(width(), height(), deinterlaced());
    }
    int[] argb = size.newPixels();
    for (int y = 0; y < height(); y++) {
      readRow(argb, y * width());
    }
    return new Image(width(), height(), argb);
  }

  /** Reads the next row into {@code argb} at {@code at}. Only an interlaced file is held whole. */
  public void readRow(int[] argb, int at) {
    if (nextRow == height()) {
      throw new IllegalStateException("every row has been read");
    }
    int y = nextRow++;
    if (header.interlaced()) {
      System.arraycopy(deinterlaced(), y * width(), argb, at, width());
      return;
    }
    unpacker.unpack(scanlines.next(header.bytesOf(width())), width(), argb, at);
    if (nextRow == height()) {
      readToEnd();
    }
  }

  @Override
  public void close() {
    scanlines.close();
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PixelUnpacker readUpToPixels() {
    byte[] palette = {};
    byte[] transparency = {};
    for (; chunks.type() != Chunks.DATA; chunks.next()) {
      switch (chunks.type()) {
        case Chunks.PALETTE -> palette = chunks.readAll(3 * 256);
        case Chunks.TRANSPARENCY -> transparency = chunks.readAll(256);
        case Chunks.TEXT -> readText();
        case Chunks.END -> throw chunks.damage("comes before any pixels");
        default -> {
          if (Chunks.isCritical(chunks.type())) {
            throw chunks.damage("is not one that a reader may skip");
          }
        }
      }
    }
    if (header.colorType() == ColorType.PALETTE && palette.length == 0) {
      throw chunks.damage("comes before any palette");
    }
    return new PixelUnpacker(header, palette, transparency);
  }

  private void readToEnd() {
    for (; chunks.type() != Chunks.END; chunks.next()) {
      if (chunks.type() == Chunks.TEXT) {
        readText();
      }
    }
    chunks.leave();
  }

  private void readText() {
    if (chunks.remaining() > TEXT_BYTES || text.size() == TEXT_ENTRIES) {
      return;
    }
    String entry = new String(chunks.readAll(TEXT_BYTES), StandardCharsets.ISO_8859_1);
    int split = entry.indexOf('\0');
    if (split > 0) {
      text.put(entry.substring(0, split), entry.substring(split + 1));
    }
  }

  private DeepPixels readDeep() {
    int channels = unpacker.deepChannels();
    int length = size.arrayLength((long) width() * height() * channels);
    char[] samples = size.allocate(() -> new char[length]);
    for (int[] pass : header.interlaced() ? PASSES : new int[][] {{0, 0, 1, 1}}) {
      readDeepPass(pass[0], pass[1], pass[2], pass[3], samples);
    }
    return new SixteenBitPixels(samples, channels);
  }

  private void readDeepPass(int firstX, int firstY, int stepX, int stepY, char[] samples) {
    int count = (width() - firstX + stepX - 1) / stepX;
    scanlines.restart();
    for (int y = firstY; y < height() && count > 0; y += stepY) {
      byte[] row = scanlines.next(header.bytesOf(count));
      for (int i = 0; i < count; i++) {
        unpacker.unpackDeep(row, i, samples, y * width() + firstX + i * stepX);
      }
    }
  }

  private int[] deinterlaced() {
    if (deinterlaced == null) {
      int[] argb = size.newPixels();
      for (int[] pass : PASSES) {
        readPass(pass[0], pass[1], pass[2], pass[3], argb);
      }
      readToEnd();
      deinterlaced = argb;
    }
    return deinterlaced;
  }

  private void readPass(int firstX, int firstY, int stepX, int stepY, int[] argb) {
    int[] pixels = new int[(width() - firstX + stepX - 1) / stepX];
    scanlines.restart();
    for (int y = firstY; y < height() && pixels.length > 0; y += stepY) {
      unpacker.unpack(scanlines.next(header.bytesOf(pixels.length)), pixels.length, pixels, 0);
      for (int i = 0; i < pixels.length; i++) {
        argb[y * width() + firstX + i * stepX] = pixels[i];
      }
    }
  }
}
