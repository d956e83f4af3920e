package dev.rasterizer.io.image.webp;

import dev.rasterizer.error.InputException;
import dev.rasterizer.model.image.DeclaredSize;
import java.nio.charset.StandardCharsets;

/**
 * The payload of a RIFF chunk, or a part of one: {@code bytes} from {@code start} to {@code end}.
 */
final class WebpChunk {
  private static final int HEADER_BYTES = 8;

  final byte[] bytes;
  final int start;
  final int end;
  private final String where;

  private WebpChunk(byte[] bytes, int start, int end, String where) {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.where = where;
  }

  /** Returns the chunk that holds all the others. */
  static WebpChunk riff(byte[] bytes, String where) {
    return new WebpChunk(bytes, 0, bytes.length, where).child(0);
  }

  int length() {
    return end - start;
  }

  /** Returns the chunk whose header is at an offset in this one. */
  WebpChunk child(int offset) {
    return slice(offset + HEADER_BYTES, number(offset + 4, 4));
  }

  /** Returns where the next chunk starts in the file: each is padded to an even size. */
  int paddedEnd() {
    return end + (length() & 1);
  }

  /** Returns the offset in this chunk of whatever follows a child. */
  int offsetAfter(WebpChunk child) {
    require(0, child.paddedEnd() - start);
    return child.paddedEnd() - start;
  }

  WebpChunk extendedTo(int newEnd) {
    return new WebpChunk(bytes, start, newEnd, where);
  }

  /** Says whether the header before this payload has a four-letter name. */
  boolean isNamed(String name) {
    return name.equals(new String(bytes, start - HEADER_BYTES, 4, StandardCharsets.ISO_8859_1));
  }

  WebpChunk slice(int offset, int length) {
    require(offset, length);
    return new WebpChunk(bytes, start + offset, start + offset + length, where);
  }

  WebpChunk from(int offset) {
    return slice(offset, length() - offset);
  }

  /** Returns a little-endian number of {@code count} bytes. */
  int number(int offset, int count) {
    require(offset, count);
    int value = 0;
    for (int i = 0; i < count; i++) {
      value |= (bytes[start + offset + i] & 0xff) << (8 * i);
    }
    return value;
  }

  DeclaredSize size(int width, int height) {
    return new DeclaredSize(width, height, where);
  }

  InputException damage(String fault) {
    return new InputException(where, "the WebP is damaged after byte " + start + ": " + fault);
  }

  /** Returns the error for data that would have to go on past the end of this chunk. */
  InputException shortage() {
    return end == bytes.length
        ? new InputException(where, "the WebP is truncated")
        : damage("a chunk ends too soon");
  }

  private void require(int offset, int length) {
    if (length < 0 || length > length() - offset) {
      throw shortage();
    }
  }
}
