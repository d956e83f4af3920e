package dev.rasterizer.io.codec.basis;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Decodes the first ETC1S image of a texture: KTX 2.0, "BasisLZ Global Data". */
public final class Etc1sDecoder {
  private static final int HEADER_BYTES = 20;
  private static final int IMAGE_DESCRIPTION_BYTES = 20;

  private final DeclaredSize size;
  private final ByteBuffer global;
  private final int[] palettes;
  private final int[] selectors;
  private final Etc1sSlice.Tables tables;

  /**
   * Reads the codebooks.
   *
   * @param globalData the file's supercompression global data
   * @param images the number of images that it describes, in all levels, layers and faces
   */
  public Etc1sDecoder(ByteBuffer globalData, long images, DeclaredSize size) {
    this.size = size;
    global = globalData.slice().order(ByteOrder.LITTLE_ENDIAN);
    if (images > (global.limit() - HEADER_BYTES) / IMAGE_DESCRIPTION_BYTES) {
      throw new InputException(size.where(), "the BasisLZ global data is cut short");
    }
    int endpointCount = global.getChar(0);
    int selectorCount = global.getChar(2);
    if (endpointCount == 0 || selectorCount == 0) {
      throw new InputException(size.where(), "an ETC1S codebook is empty");
    }
    long start = HEADER_BYTES + images * IMAGE_DESCRIPTION_BYTES;
    BasisBits bits = section(global, start, number(4), "endpoint codebook");
    palettes = Etc1sCodebooks.readPalettes(bits, endpointCount);
    bits = section(global, start + number(4), number(8), "selector codebook");
    selectors = Etc1sCodebooks.readSelectors(bits, selectorCount);
    bits = section(global, start + number(4) + number(8), number(12), "table section");
    tables = Etc1sSlice.Tables.read(bits);
  }

  /** Decodes the image from the bytes of level 0. A second slice, if there is one, is its alpha. */
  public Image decode(ByteBuffer level, boolean twoSlices) {
    int[] colors = slice(level.slice(), HEADER_BYTES + 4, "colour slice");
    int[] alphas = twoSlices ? slice(level.slice(), HEADER_BYTES + 12, "alpha slice") : null;
    return new Etc1sPainter(colors, alphas).paintAll(size);
  }

  private int[] slice(ByteBuffer level, int offsetField, String name) {
    BasisBits bits = section(level, number(offsetField), number(offsetField + 4), name);
    int columns = BlockPainter.blocksAlong(size.width());
    int count = size.arrayLength((long) columns * BlockPainter.blocksAlong(size.height()));
    int[] blocks = size.allocate(() -> new int[count]);
    new Etc1sSlice(bits, tables, palettes.length / 4, selectors.length).read(blocks, columns);
    return blocks;
  }

  private long number(int at) {
    return Integer.toUnsignedLong(global.getInt(at));
  }

  private BasisBits section(ByteBuffer data, long start, long length, String name) {
    if (start + length > data.limit()) {
      throw new InputException(size.where(), "the ETC1S " + name + " lies outside its data");
    }
    return new BasisBits(data.slice((int) start, (int) length), name, size.where());
  }

  private final class Etc1sPainter extends BlockPainter {
    private final int[] colors;
    private final int @Nullable [] alphas;

    Etc1sPainter(int[] colors, int @Nullable [] alphas) {
      this.colors = colors;
      this.alphas = alphas;
    }

    @Override
    void paint(int block, int[] pixels, int at, int stride) {
      paintColor(colors[block], pixels, at, stride);
      if (alphas != null) {
        paintAlpha(alphas[block], pixels, at, stride);
      }
    }
  }

  private void paintColor(int block, int[] pixels, int at, int stride) {
    int palette = 4 * Etc1sSlice.endpointOf(block);
    int selector = selectors[Etc1sSlice.selectorOf(block)];
    for (int row = 0; row < 4; row++, at += stride, selector >>= 8) {
      pixels[at] = palettes[palette + (selector & 3)];
      pixels[at + 1] = palettes[palette + ((selector >> 2) & 3)];
      pixels[at + 2] = palettes[palette + ((selector >> 4) & 3)];
      pixels[at + 3] = palettes[palette + ((selector >> 6) & 3)];
    }
  }

  /** The second slice is grey, and its green is taken. The pixels are opaque until now. */
  private void paintAlpha(int block, int[] pixels, int at, int stride) {
    int palette = 4 * Etc1sSlice.endpointOf(block);
    int selector = selectors[Etc1sSlice.selectorOf(block)];
    for (int row = 0; row < 4; row++, at += stride) {
      for (int x = 0; x < 4; x++, selector >>= 2) {
        pixels[at + x] &= palettes[palette + (selector & 3)] << 16 | 0xFFFFFF;
      }
    }
  }
}
