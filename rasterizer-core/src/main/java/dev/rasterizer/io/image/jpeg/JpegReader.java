package dev.rasterizer.io.image.jpeg;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import dev.rasterizer.model.image.Image;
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
  private final long maxPixels;
  private final Tables tables;
  private @Nullable JpegFrame frame;
  private int restartInterval;
  private int scans;
  private boolean jfif;
  private int adobeTransform = NOT_GIVEN;

  private JpegReader(byte[] bytes, String where, int maxSide, long maxPixels) {
    this.in = new JpegInput(bytes, where);
    this.fileBytes = bytes.length;
    this.where = where;
    this.maxSide = maxSide;
    this.maxPixels = maxPixels;
    this.tables = new Tables(in);
  }

  /** Decodes a picture, unless one of its sides is over {@code maxSide} pixels. */
  public static Image decode(byte[] bytes, String where, int maxSide) {
    JpegReader reader = new JpegReader(bytes, where, maxSide, Long.MAX_VALUE);
    return reader.assemble(reader.readSegments());
  }

  /**
   * Decodes a JPEG inside another file, which says how large it can be and what its components
   * mean. They are left as they are unless {@code ycbcrToRgb} is set.
   */
  public static JpegSamples decodeEmbedded(byte[] bytes, DeclaredSize largest, boolean ycbcrToRgb) {
    int maxSide = Math.max(largest.width(), largest.height());
    long maxPixels = (long) largest.width() * largest.height();
    JpegReader reader = new JpegReader(bytes, largest.where(), maxSide, maxPixels);
    return new JpegSamples(reader.readSegments(), ycbcrToRgb);
  }

  private JpegFrame readSegments() {
    int marker = in.nextMarker();
    while (marker != END && marker != JpegInput.NO_MARKER && readOrGiveUp(marker)) {
      marker = in.nextMarker();
    }
    // A progressive file need not send every bit, but then its end marker must say so.
    if (frame == null || !(isFinished() || (isScanned(frame) && marker == END))) {
      throw marker == END ? in.damage("it ends before its pixels do") : in.truncation();
    }
    return frame;
  }

  /** Returns false at bytes that make no sense but come after the whole picture. */
  private boolean readOrGiveUp(int marker) {
    boolean standsAlone = marker == 1 || (marker >= 0xd0 && marker < END);
    if (standsAlone) {
      return true;
    }
    try {
      readSegment(marker);
      return true;
    } catch (InputException e) {
      if (marker == SCAN || !isFinished()) {
        throw e;
      }
      return false;
    }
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
    frame = JpegFrame.read(in, progressive, where, maxSide);
    if ((long) frame.size().width() * frame.size().height() > maxPixels) {
      throw in.damage("it is larger than its place in the file around it");
    }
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

  /** Returns whether every bit of every coefficient has been read. */
  private boolean isFinished() {
    if (frame == null) {
      return false;
    }
    for (JpegComponent component : frame.components()) {
      if (!component.isFinished()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isScanned(JpegFrame frame) {
    for (JpegComponent component : frame.components()) {
      if (!component.isScanned()) {
        return false;
      }
    }
    return true;
  }

  private Image assemble(JpegFrame scanned) {
    ColorSpace space = colorSpace(scanned.components());
    JpegSamples samples = new JpegSamples(scanned, false);
    int width = scanned.size().width();
    int[] argb = scanned.size().newPixels();
    for (int y = 0; y < scanned.size().height(); y++) {
      space.convert(samples.row(y), argb, y * width, width);
    }
    return new Image(width, scanned.size().height(), argb);
  }

  /** The standard does not say; these are the conventions that encoders follow. */
  private ColorSpace colorSpace(List<JpegComponent> components) {
    if (components.size() == 1) {
      return ColorSpace.GREY;
    }
    if (components.size() == 2) {
      throw in.unsupported("2-channel");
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
