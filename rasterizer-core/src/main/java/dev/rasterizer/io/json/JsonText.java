package dev.rasterizer.io.json;

/**
 * The text that values came from. Values keep only byte offsets; lines and columns are counted when
 * something is wrong.
 */
final class JsonText {
  private final byte[] utf8;
  private final String file;

  JsonText(byte[] utf8, String file) {
    this.utf8 = utf8;
    this.file = file;
  }

  byte[] utf8() {
    return utf8;
  }

  int lineOf(int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      line += endsLine(i) ? 1 : 0;
    }
    return line;
  }

  /** Returns {@code file:line:column}, counting characters from 1 as editors do. */
  String where(long offset) {
    int line = 1;
    int column = 1;
    for (int i = 0; i < Math.min(offset, utf8.length); i++) {
      if (endsLine(i)) {
        line++;
        column = 1;
      } else if ((utf8[i] & 0xc0) != 0x80) {
        column++;
      }
    }
    return file + ":" + line + ":" + column;
  }

  private boolean endsLine(int i) {
    return utf8[i] == '\n' || (utf8[i] == '\r' && (i + 1 == utf8.length || utf8[i + 1] != '\n'));
  }
}
