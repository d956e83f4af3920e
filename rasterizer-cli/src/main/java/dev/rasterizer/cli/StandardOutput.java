package dev.rasterizer.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/**
 * A stream whose reader may stop reading, as {@code head} does. The rest of the output is then
 * dropped, and the command runs on to its own exit status. Any other failure is passed on.
 */
final class StandardOutput extends OutputStream {
  private final OutputStream stream;
  private boolean abandoned;

  StandardOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    try {
      if (!abandoned) {
        stream.write(bytes, start, length);
      }
    } catch (IOException e) {
      abandoned = isClosedPipe(String.valueOf(e.getMessage()));
      if (!abandoned) {
        throw e;
      }
    }
  }

  /** Java gives no error number, only the system's words. Windows has several with "pipe". */
  private static boolean isClosedPipe(String message) {
    return message.toLowerCase(Locale.ROOT).contains("pipe")
        || message.startsWith("Connection reset")
        || isTranslationOfBrokenPipe(message);
  }

  /** Breaks a pipe, to learn the words for that in the user's language. */
  private static boolean isTranslationOfBrokenPipe(String message) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException e) {
      return message.equals(e.getMessage());
    }
  }
}
