package dev.rasterizer.io.image.jpeg;

import dev.rasterizer.io.image.jpeg.BlockDecoder.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One pass over the picture, which carries some coefficients of some components. */
final class Scan {
  private static final int FIRST_RESTART = 0xd0;

  private final JpegInput in;
  private final JpegFrame frame;
  private final List<JpegComponent> components = new ArrayList<>();
  private final Band band;
  private final BlockDecoder[] decoders;
  private final InverseDct inverseDct = new InverseDct();
  private final short[] block = new short[64];

  /** Reads the scan's header. */
  Scan(JpegInput in, JpegFrame frame, Tables tables) {
    this.in = in;
    this.frame = frame;
    int[] tableNumbers = new int[in.nextByte()];
    for (int i = 0; i < tableNumbers.length; i++) {
      components.add(component(in.nextByte(), tables));
      tableNumbers[i] = in.nextByte();
    }
    band = readBand();
    decoders = new BlockDecoder[tableNumbers.length];
    for (int i = 0; i < decoders.length; i++) {
      boolean usesDc = band.first() == 0 && !band.refines();
      HuffmanTable dc = usesDc ? tables.dcCodes(tableNumbers[i] >> 4) : HuffmanTable.EMPTY;
      HuffmanTable ac = band.last() > 0 ? tables.acCodes(tableNumbers[i] & 15) : HuffmanTable.EMPTY;
      decoders[i] = new BlockDecoder(in, band, dc, ac);
    }
  }

  /** Decodes the scan, in which a marker follows every {@code restartInterval} units, unless 0. */
  void decode(int restartInterval) {
    JpegComponent first = components.get(0);
    boolean alone = components.size() == 1;
    int across =
        alone ? Sampling.divideUp(first.width, 8) : first.blocksAcross / first.sampling.across();
    int down =
        alone ? Sampling.divideUp(first.height, 8) : first.blocksDown / first.sampling.down();
    for (int unit = 0; unit < across * down; unit++) {
      if (restartInterval > 0 && unit > 0 && unit % restartInterval == 0) {
        restart(unit / restartInterval - 1);
      }
      if (unit > 0 && unit == across * down - 1) {
        in.allowShortEnd();
      }
      if (alone) {
        decodeBlock(0, unit % across, unit / across);
      } else {
        decodeUnit(unit % across, unit / across);
      }
    }
    in.endCodedData();
    for (JpegComponent component : components) {
      component.finish(band);
    }
  }

  /** Some encoders give two components one id; those are taken in order. */
  private JpegComponent component(int id, Tables tables) {
    for (JpegComponent component : frame.components()) {
      if (component.id == id && !components.contains(component)) {
        if (!component.isScanned()) {
          int[] quantizer = tables.quantizer(component.quantizerNumber);
          component.prepare(quantizer, frame.progressive(), frame.size());
        }
        return component;
      }
    }
    throw in.damage("a scan names the unknown component " + id);
  }

  private Band readBand() {
    int first = in.nextByte();
    int last = in.nextByte();
    int bits = in.nextByte();
    boolean sound = first == 0 ? last == 0 : first <= last && last < 64 && components.size() == 1;
    if (components.isEmpty() || (frame.progressive() && !sound)) {
      throw in.damage("a scan's header makes no sense");
    }
    return frame.progressive() ? new Band(first, last, bits >> 4 != 0, bits & 15) : Band.WHOLE;
  }

  private void restart(int number) {
    int marker = in.nextMarker();
    if (marker == JpegInput.NO_MARKER) {
      throw in.truncation();
    }
    if (marker != FIRST_RESTART + number % 8) {
      throw in.damage("a restart marker is missing");
    }
    for (BlockDecoder decoder : decoders) {
      decoder.restart();
    }
  }

  private void decodeUnit(int unitX, int unitY) {
    for (int i = 0; i < decoders.length; i++) {
      Sampling sampling = components.get(i).sampling;
      for (int y = 0; y < sampling.down(); y++) {
        for (int x = 0; x < sampling.across(); x++) {
          decodeBlock(i, unitX * sampling.across() + x, unitY * sampling.down() + y);
        }
      }
    }
  }

  private void decodeBlock(int index, int blockX, int blockY) {
    JpegComponent component = components.get(index);
    if (frame.progressive()) {
      decoders[index].decode(
          component.coefficients, 64 * (blockY * component.blocksAcross + blockX));
    } else {
      Arrays.fill(block, (short) 0);
      decoders[index].decode(block, 0);
      inverseDct.transform(block, 0, component, blockX, blockY);
    }
  }
}
