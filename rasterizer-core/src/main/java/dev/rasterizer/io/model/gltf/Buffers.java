package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's buffers, each loaded when a view of it is first needed. */
final class Buffers {
  private final GltfDocument document;
  private final GltfTable buffers;
  private final GltfTable views;
  private final @Nullable ByteBuffer binaryChunk;
  private final Uris uris;
  private final Budget budget;
  private final Map<Integer, ByteBuffer> loaded = new HashMap<>();
  private final Map<Integer, View> compressedViews = new LinkedHashMap<>();
  private final Map<Path, byte[]> files = new HashMap<>();

  /**
   * A range of a buffer, or what a compressed one expands to.
   *
   * @param stride bytes from one element to the next, or 0 if they are packed
   */
  record View(Lazy<ByteBuffer> bytes, int length, int stride) {}

  Buffers(GltfDocument document, @Nullable ByteBuffer binaryChunk, Uris uris, Budget budget) {
    this.document = document;
    this.buffers = document.table("buffers");
    this.views = document.table("bufferViews");
    this.binaryChunk = binaryChunk;
    this.uris = uris;
    this.budget = budget;
  }

  View view(Json reference) {
    JsonObject view = views.get(reference);
    int stride = view.integer("byteStride", 0, 0, 252);
    JsonObject meshopt = compressionOf(view);
    if (meshopt != null) {
      return compressedViews.computeIfAbsent(
          views.index(reference),
          unused -> MeshoptViews.decompressed(meshopt, rangeOf(meshopt), stride, budget));
    }
    ByteBuffer bytes = rangeOf(view);
    return new View(Lazy.of(bytes), bytes.limit(), stride);
  }

  /** Returns the work of decoding every compressed view that has been asked for. */
  List<Lazy<?>> decodings() {
    List<Lazy<?>> decodings = new ArrayList<>();
    for (View view : compressedViews.values()) {
      decodings.add(view.bytes());
    }
    return decodings;
  }

  /** Returns a view's meshopt extension, unless it has none or can do without it. */
  private @Nullable JsonObject compressionOf(JsonObject view) {
    String name =
        GltfDocument.hasExtension(view, Extensions.MESHOPT)
            ? Extensions.MESHOPT
            : Extensions.EARLIER_MESHOPT;
    boolean needed =
        GltfDocument.hasExtension(view, name)
            && (document.requires(name) || !isThere(view.get("buffer")));
    return needed ? GltfDocument.extension(view, name) : null;
  }

  private boolean isThere(Json reference) {
    Json uri = buffers.get(reference).find("uri");
    return uri == null
        ? buffers.index(reference) == 0 && binaryChunk != null
        : Uris.isData(uri) || uris.find(uri).isPresent();
  }

  private ByteBuffer rangeOf(JsonObject view) {
    ByteBuffer buffer = loaded.computeIfAbsent(buffers.index(view.get("buffer")), this::load);
    int offset = view.integer("byteOffset", 0, 0, Integer.MAX_VALUE);
    int length = view.get("byteLength").integer(0, Integer.MAX_VALUE);
    long end = (long) offset + length;
    if (end > buffer.limit()) {
      Json json = view.json();
      throw json.error(json.path() + " ends at byte " + end + " of a buffer of " + buffer.limit());
    }
    return buffer.slice(offset, length);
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
