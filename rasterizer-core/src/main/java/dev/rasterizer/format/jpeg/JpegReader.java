package dev.rasterizer.format.jpeg;

import dev.rasterizer.image.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a JPEG's segments in turn, then puts its components together. */
public final class JpegReader {
  private static final int BASELINE = 0xc0;
  private static final int EXTENDED = 0xc1;
  private static final int PROGRESSIVE = 0xc2;
  private static final int HUFFMAN_TABLES = 0xc4;
  private static final int END = 0xd9;
  private static final int SCAN = 0xda;
  private static final int QUANTIZERS = 0xdb;
  private static final int RESTART_INTERVAL = 0xdd;
  private static final int JFIF = 0xe0;
  private static final int ADOBE = 0xee;

  /** Encoders write about ten. A few bytes can ask for a whole pass, so there must be a limit. */
  private static final int MOST_SCANS = 100;

  private static final int NOT_GIVEN = -1;

  private final JpegInput in;
  private final int fileBytes;
  private final String where;
  private final int maxSide;
  private final Tables tables;
  private @Nullable Frame frame;
  private int restartInterval;
  private int scans;
  private boolean jfif;
  private int adobeTransform = NOT_GIVEN;

  private JpegReader(byte[] bytes, String where, int maxSide) {
    this.in = new JpegInput(bytes, where);
    this.fileBytes = bytes.length;
    this.where = where;
    this.maxSide = maxSide;
    this.tables = new Tables(in);
  }

  /** Decodes a picture, unless one of its sides is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    JpegReader reader = new JpegReader(bytes, where, maxSide);
    return reader.assemble(reader.readSegments());
  }

  private Frame readSegments() {
    int marker = in.nextMarker();
    for (; marker != END && marker != JpegInput.NO_MARKER; marker = in.nextMarker()) {
      boolean standsAlone = marker == 1 || (marker >= 0xd0 && marker < END);
      if (!standsAlone) {
        readSegment(marker);
      }
    }
    // Only the end marker says that a progressive file has had its last scan.
    if (frame == null || !isScanned(frame) || (frame.progressive() && marker != END)) {
      throw marker == END ? in.damage("it ends before its pixels do") : in.truncation();
    }
    return frame;
  }

  private void readSegment(int marker) {
    int start = in.position();
    int end = start + Math.max(2, in.nextShort());
    switch (marker) {
      case BASELINE, EXTENDED, PROGRESSIVE -> readFrame(marker == PROGRESSIVE);
      case 0xc3, 0xc5, 0xc6, 0xc7 -> throw in.unsupported("lossless or hierarchical");
      case 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf -> throw in.unsupported("arithmetic-coded");
      case HUFFMAN_TABLES -> tables.readCodes(end);
      case QUANTIZERS -> tables.readQuantizers(end);
      case RESTART_INTERVAL -> restartInterval = in.nextShort();
      case JFIF -> jfif |= in.isAt("JFIF\0");
      case ADOBE -> readAdobe(end);
      case SCAN -> {
        readScan();
        return;
      }
      default -> {}
    }
    if (in.position() > end) {
      throw in.damage("a segment is longer than it says");
    }
    in.moveTo(end);
  }

  private void readFrame(boolean progressive) {
    if (frame != null) {
      throw in.damage("it has a second frame header");
    }
    frame = Frame.read(in, progressive, where, maxSide);
    frame.size().checkFileHolds(frame.leastBytes(), fileBytes);
  }

  private void readAdobe(int end) {
    if (in.isAt("Adobe") && end - in.position() >= 12) {
      in.moveTo(in.position() + 11);
      adobeTransform = in.nextByte();
    }
  }

  private void readScan() {
    if (frame == null) {
      throw in.damage("a scan comes before the frame header");
    }
    if (++scans > MOST_SCANS) {
      throw in.damage("it has more than " + MOST_SCANS + " scans");
    }
    new Scan(in, frame, tables).decode(restartInterval);
  }

  private static boolean isScanned(Frame frame) {
    for (Component component : frame.components()) {
      if (!component.isScanned()) {
        return false;
      }
    }
    return true;
  }

  private Image assemble(Frame scanned) {
    List<Component> components = scanned.components();
    Upsampler[] upsamplers = new Upsampler[components.size()];
    for (int i = 0; i < upsamplers.length; i++) {
      if (scanned.progressive()) {
        new InverseDct().transformAll(components.get(i));
      }
      upsamplers[i] = new Upsampler(components.get(i), scanned);
    }
    ColorSpace space = colorSpace(components);
    int width = scanned.size().width();
    int[] argb = scanned.size().newPixels();
    int[][] rows = new int[upsamplers.length][];
    for (int y = 0; y < scanned.size().height(); y++) {
      for (int i = 0; i < rows.length; i++) {
        rows[i] = upsamplers[i].row(y);
      }
      space.convert(rows, argb, y * width, width);
    }
    return new Image(width, scanned.size().height(), argb);
  }

  /** The standard does not say; these are the conventions that encoders follow. */
  private ColorSpace colorSpace(List<Component> components) {
    if (components.size() == 1) {
      return ColorSpace.GREY;
    }
    if (components.size() == 4) {
      return adobeTransform > 0 ? ColorSpace.YCCK : ColorSpace.CMYK;
    }
    boolean namedRgb =
        components.get(0).id == 'R' && components.get(1).id == 'G' && components.get(2).id == 'B';
    boolean rgb = adobeTransform == NOT_GIVEN ? namedRgb : adobeTransform == 0;
    return rgb && !jfif ? ColorSpace.RGB : ColorSpace.YCBCR;
  }
}
