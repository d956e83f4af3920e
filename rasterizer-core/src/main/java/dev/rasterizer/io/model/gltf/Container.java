package dev.rasterizer.io.model.gltf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * The two pieces of a file.
 *
 * @param binary a GLB's own buffer, or null if there is none
 */
record Container(Json json, @Nullable ByteBuffer binary) {
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final int HEADER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;

  static Container of(String file, byte[] bytes) {
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length < 4 || all.getInt(0) != MAGIC) {
      return new Container(Json.parseStrict(Texts.utf8(bytes), file), null);
    }
    all.limit(declaredLength(file, all));
    ByteBuffer text = chunk(file, all, HEADER_BYTES);
    if (all.getInt(HEADER_BYTES + 4) != JSON_CHUNK) {
      throw new InputException(file, "the first chunk of a GLB file must be JSON");
    }
    int after = HEADER_BYTES + CHUNK_HEADER_BYTES + text.limit();
    ByteBuffer binary = binaryChunk(file, all, after);
    return new Container(Json.parseStrict(Texts.utf8(unpadded(text)), file), binary);
  }

  private static int declaredLength(String file, ByteBuffer all) {
    if (all.limit() < HEADER_BYTES) {
      throw new InputException(file, "the file is cut short, inside its GLB header");
    }
    if (all.getInt(4) != 2) {
      throw GltfDocument.otherVersion(file, Integer.toUnsignedString(all.getInt(4)));
    }
    long length = Integer.toUnsignedLong(all.getInt(8));
    if (length > all.limit()) {
      throw new InputException(
          file,
          "the file is cut short: its header declares "
              + length
              + " bytes, but it has "
              + all.limit());
    }
    return (int) length;
  }

  private static @Nullable ByteBuffer binaryChunk(String file, ByteBuffer all, int start) {
    for (int at = start; all.limit() - at >= CHUNK_HEADER_BYTES; ) {
      ByteBuffer chunk = chunk(file, all, at);
      if (all.getInt(at + 4) == BINARY_CHUNK) {
        return chunk;
      }
      at += CHUNK_HEADER_BYTES + chunk.limit();
    }
    return null;
  }

  private static ByteBuffer chunk(String file, ByteBuffer all, int at) {
    long room = (long) all.limit() - at - CHUNK_HEADER_BYTES;
    if (room < 0 || Integer.toUnsignedLong(all.getInt(at)) > room) {
      throw new InputException(file, "the chunk at byte " + at + " runs past the end of the file");
    }
    return all.slice(at + CHUNK_HEADER_BYTES, all.getInt(at));
  }

  /** The padding should be spaces, but some exporters write zeros. */
  private static byte[] unpadded(ByteBuffer text) {
    int end = text.limit();
    while (end > 0 && text.get(end - 1) == 0) {
      end--;
    }
    byte[] bytes = new byte[end];
    text.get(0, bytes);
    return bytes;
  }
}
