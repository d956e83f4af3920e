package dev.rasterizer.format.gltf;

import dev.rasterizer.io.Texts;
import dev.rasterizer.json.Json;
import dev.rasterizer.json.JsonObject;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's buffers, each loaded when a view of it is first needed. */
final class Buffers {
  private final Document document;
  private final Table buffers;
  private final Table views;
  private final @Nullable ByteBuffer binaryChunk;
  private final Uris uris;
  private final Budget budget;
  private final Map<Integer, ByteBuffer> loaded = new HashMap<>();
  private final Map<Path, byte[]> files = new HashMap<>();

  /**
   * A range of a buffer.
   *
   * @param stride bytes from one element to the next, or 0 if they are packed
   */
  record View(ByteBuffer bytes, int stride) {}

  Buffers(Document document, @Nullable ByteBuffer binaryChunk, Uris uris, Budget budget) {
    this.document = document;
    this.buffers = document.table("buffers");
    this.views = document.table("bufferViews");
    this.binaryChunk = binaryChunk;
    this.uris = uris;
    this.budget = budget;
  }

  View view(Json reference) {
    JsonObject view = views.get(reference);
    ByteBuffer buffer = loaded.computeIfAbsent(buffers.index(view.get("buffer")), this::load);
    int offset = view.integer("byteOffset", 0, 0, Integer.MAX_VALUE);
    int length = view.get("byteLength").integer(0, Integer.MAX_VALUE);
    long end = (long) offset + length;
    if (end > buffer.limit()) {
      Json json = view.json();
      throw json.error(json.path() + " ends at byte " + end + " of a buffer of " + buffer.limit());
    }
    return new View(buffer.slice(offset, length), view.integer("byteStride", 0, 0, 252));
  }

  private ByteBuffer load(int index) {
    JsonObject buffer = buffers.get(index);
    Json json = buffer.json();
    Json uri = buffer.find("uri");
    ByteBuffer bytes = uri != null ? ByteBuffer.wrap(fetch(uri)) : index == 0 ? binaryChunk : null;
    if (bytes == null) {
      throw json.error(json.path() + " has no \"uri\", and is not the binary chunk of a GLB file");
    }
    int declared = buffer.get("byteLength").integer(0, Integer.MAX_VALUE);
    if (declared > bytes.limit()) {
      String data = uri == null || Uris.isData(uri) ? "its data" : Texts.quoted(uri.string());
      throw json.error(
          json.path()
              + " declares "
              + declared
              + " bytes, but "
              + data
              + " is cut short at "
              + bytes.limit());
    }
    return bytes;
  }

  private byte[] fetch(Json uri) {
    if (Uris.isData(uri)) {
      return Uris.data(uri);
    }
    Optional<Path> file = uris.find(uri);
    if (file.isEmpty()) {
      throw uri.error("the buffer " + Texts.quoted(uri.string()) + " is missing");
    }
    return files.computeIfAbsent(file.get().normalize(), key -> read(file.get()));
  }

  private byte[] read(Path file) {
    byte[] bytes = document.sources().read(file);
    budget.credit(bytes.length);
    return bytes;
  }
}
