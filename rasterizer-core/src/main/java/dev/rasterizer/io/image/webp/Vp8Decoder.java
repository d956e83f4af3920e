package dev.rasterizer.io.image.webp;

import static dev.rasterizer.io.image.webp.Vp8Plane.STRIP;

/** Decodes a key frame, one row of macroblocks at a time (RFC 6386, section 5). */
final class Vp8Decoder {
  /** The last rows of a macroblock change when the next is filtered: 3 of chroma, so 7 of luma. */
  private static final int UNSETTLED_ROWS = 7;

  private final Vp8Header header;
  private final Vp8Plane luma;
  private final Vp8Plane blue;
  private final Vp8Plane red;
  private final MacroblockModes modes;
  private final Vp8Residue residue = new Vp8Residue();
  private final TokenReader tokens;
  private final SubblockPredictor subblockPredictor;
  private final LoopFilter[] loopFilters;

  /** For each macroblock in the row: its filter, and whether that reaches its inner edges. */
  private final EdgeFilter[] edgeFilters;

  private final boolean[] filtersInside;

  Vp8Decoder(Vp8Header header) {
    int across = header.macroblocksAcross;
    this.header = header;
    luma = new Vp8Plane(across, 4);
    blue = new Vp8Plane(across, 2);
    red = new Vp8Plane(across, 2);
    modes = new MacroblockModes(header);
    tokens = new TokenReader(header, residue);
    subblockPredictor = new SubblockPredictor(luma);
    loopFilters =
        header.simpleFilter
            ? new LoopFilter[] {new LoopFilter(luma, true)}
            : new LoopFilter[] {
              new LoopFilter(luma, false), new LoopFilter(blue, false), new LoopFilter(red, false)
            };
    edgeFilters = new EdgeFilter[across];
    filtersInside = new boolean[across];
  }

  /** If {@code hasAlpha}, each element of {@code argb} starts as its pixel's alpha. */
  void decode(int[] argb, boolean hasAlpha) {
    YuvConverter converter = new YuvConverter(header.size, argb, hasAlpha, luma, blue, red);
    int converted = 0;
    for (int row = 0; row < header.macroblocksDown; row++) {
      decodeRow(row);
      filterRow(row);
      boolean last = row == header.macroblocksDown - 1;
      int settled = last ? header.size.height() : 16 * (row + 1) - UNSETTLED_ROWS;
      for (; converted < settled; converted++) {
        converter.convertRow(converted);
      }
    }
  }

  private void decodeRow(int macroblockY) {
    BoolDecoder partition = header.tokens[macroblockY % header.tokens.length];
    tokens.startRow(partition);
    for (int x = 0; x < header.macroblocksAcross; x++) {
      decodeMacroblock(x, macroblockY);
    }
    header.modes.checkNotOverrun();
    partition.checkNotOverrun();
    luma.advance();
    blue.advance();
    red.advance();
  }

  private void decodeMacroblock(int x, int y) {
    modes.read(x);
    Vp8Segment segment = header.segments[modes.segment];
    tokens.read(x, modes, segment);
    edgeFilters[x] = modes.isSplit ? segment.splitFilter : segment.wholeFilter;
    filtersInside[x] = modes.isSplit || !residue.isEmpty();
    if (modes.isSplit) {
      reconstructSubblocks(luma.macroblockAt(x));
    } else {
      MacroblockPredictor.predict(luma, modes.luma, x, y);
      residue.addAll(0, luma, x);
    }
    MacroblockPredictor.predict(blue, modes.chroma, x, y);
    residue.addAll(Vp8Residue.FIRST_U, blue, x);
    MacroblockPredictor.predict(red, modes.chroma, x, y);
    residue.addAll(Vp8Residue.FIRST_V, red, x);
  }

  /** All four subblocks on the right look above and to the right of the whole macroblock. */
  private void reconstructSubblocks(int macroblockAt) {
    for (int block = 0; block < 16; block++) {
      int at = macroblockAt + (block & 3) * STRIP + (block & ~3);
      int aboveRightAt = ((block & 3) == 3 ? macroblockAt + 3 * STRIP : at) + STRIP - 1;
      subblockPredictor.predict(modes.subblocks[block], at, aboveRightAt);
      residue.add(block, luma.unfiltered, at);
    }
  }

  private void filterRow(int macroblockY) {
    for (LoopFilter loopFilter : loopFilters) {
      for (int x = 0; x < edgeFilters.length; x++) {
        if (!edgeFilters[x].isOff) {
          loopFilter.filter(edgeFilters[x], x, macroblockY, filtersInside[x]);
        }
      }
    }
  }
}
