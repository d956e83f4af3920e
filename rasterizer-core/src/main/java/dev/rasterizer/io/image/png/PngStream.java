package dev.rasterizer.io.image.png;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.RowSink;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A PNG being written. Rows are gathered into a batch of strips, which threads compress at once.
 * Where strips start depends on the picture's width alone, and so the bytes depend neither on the
 * threads nor on how the rows arrive.
 */
final class PngStream implements RowSink {
  private static final int STRIP_PIXELS = 1 << 17;
  private static final int MOST_STRIP_ROWS = 2048;
  private static final int STRIPS_PER_WORKER = 8;
  private static final int MOST_STRIPS = 64;

  /** Deflate with a 32 KB window, at its fastest. */
  private static final byte[] ZLIB_HEADER = {0x78, 0x01};

  /** An empty deflate block that is marked as the last. */
  private static final short LAST_BLOCK = 0x0300;

  private final OutputStream out;
  private final PngHeader header;
  private final Workers workers;
  private final int stripRows;
  private final int batchRows;
  private final StripEncoder[] encoders;
  private final Adler adler = new Adler();
  private int[] batch = {};
  private int waitingRows;
  private int rowsToCome;

  private PngStream(OutputStream out, PngHeader header, Workers workers) {
    this.out = out;
    this.header = header;
    this.workers = workers;
    this.stripRows =
        Math.min(
            header.height(), Math.max(8, Math.min(MOST_STRIP_ROWS, STRIP_PIXELS / header.width())));
    int strips = (int) Math.min(MOST_STRIPS, (long) STRIPS_PER_WORKER * workers.count());
    this.batchRows = Math.min(header.height(), stripRows * strips);
    this.encoders = new StripEncoder[Math.min(workers.count(), header.height())];
    this.rowsToCome = header.height();
  }

  /** Writes a whole file, whose rows {@code producer} gives to the sink that it is handed. */
  static void write(
      OutputStream out,
      PngHeader header,
      Map<String, String> text,
      Workers workers,
      Consumer<RowSink> producer)
      throws IOException {
    PngStream stream = new PngStream(out, header, workers);
    stream.start(text);
    try {
      producer.accept(stream);
    } catch (OutputFailure e) {
      throw e.getCause();
    }
    stream.finish();
  }

  @Override
  public void accept(int[] argb, int rows) {
    if (rows > rowsToCome) {
      throw new IllegalStateException("more rows came than the picture has");
    }
    if (waitingRows == 0 && rows == rowsToCome) {
      rowsToCome = 0;
      encode(argb, rows);
      return;
    }
    for (int done = 0; done < rows; ) {
      done += gather(argb, done, rows - done);
      if (waitingRows == batchRows || rowsToCome == 0) {
        encode(batch, waitingRows);
        waitingRows = 0;
      }
    }
  }

  /** Copies as many rows as fit into the batch, and returns how many that was. */
  private int gather(int[] argb, int firstRow, int rows) {
    int width = header.width();
    if (batch.length == 0) {
      batch = new int[batchRows * width];
    }
    int taken = Math.min(rows, batchRows - waitingRows);
    System.arraycopy(argb, firstRow * width, batch, waitingRows * width, taken * width);
    waitingRows += taken;
    rowsToCome -= taken;
    return taken;
  }

  private void start(Map<String, String> text) throws IOException {
    out.write(ByteBuffer.allocate(8).putLong(Chunks.SIGNATURE).array());
    out.write(Chunks.frame(Chunks.HEADER, header.toBytes()));
    for (Map.Entry<String, String> entry : new TreeMap<>(text).entrySet()) {
      String data = entry.getKey() + '\0' + entry.getValue();
      out.write(Chunks.frame(Chunks.TEXT, data.getBytes(StandardCharsets.ISO_8859_1)));
    }
    out.write(Chunks.frame(Chunks.DATA, ZLIB_HEADER));
  }

  private void encode(int[] pixels, int rows) {
    StripEncoder.Strip[] strips = new StripEncoder.Strip[(rows + stripRows - 1) / stripRows];
    workers.forEach(
        strips.length,
        (worker, index) -> {
          int first = index * stripRows;
          strips[index] = encoder(worker).encode(pixels, first, Math.min(stripRows, rows - first));
        });
    try {
      for (StripEncoder.Strip strip : strips) {
        out.write(strip.chunk);
        adler.add(strip.adler);
      }
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  private StripEncoder encoder(int worker) {
    if (encoders[worker] == null) {
      encoders[worker] = new StripEncoder(header, stripRows);
    }
    return encoders[worker];
  }

  private void finish() throws IOException {
    if (rowsToCome > 0) {
      throw new IllegalStateException("the picture's last " + rowsToCome + " rows never came");
    }
    byte[] trailer = ByteBuffer.allocate(6).putShort(LAST_BLOCK).putInt(adler.value()).array();
    out.write(Chunks.frame(Chunks.DATA, trailer));
    out.write(Chunks.frame(Chunks.END, new byte[0]));
  }

  /** Carries a failure to write past the producer, which may have failures of its own. */
  private static final class OutputFailure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    OutputFailure(IOException cause) {
      super(cause);
    }
  }
}
