package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The images that materials ask for. Entries that name the same bytes are decoded once. */
final class Images {
  private final GltfDocument document;
  private final GltfTable table;
  private final Buffers buffers;
  private final Uris uris;
  private final Budget budget;

  /** Keyed by a file's path, a data URI or the number of a buffer view. */
  private final Map<Object, Lazy<Image>> bySource = new LinkedHashMap<>();

  Images(GltfDocument document, Buffers buffers, Uris uris, Budget budget) {
    this.document = document;
    this.table = document.table("images");
    this.buffers = buffers;
    this.uris = uris;
    this.budget = budget;
  }

  /**
   * Returns an image that is yet to be decoded, or null, with a warning, if its file is missing.
   */
  @Nullable Lazy<Image> get(Json reference) {
    JsonObject image = table.get(reference);
    String where = document.file() + ": " + image.json().path();
    Json uri = image.find("uri");
    if (uri == null) {
      Json view = image.get("bufferView");
      Lazy<ByteBuffer> bytes = buffers.view(view).bytes();
      return once(view.integer(), () -> Pictures.decode(copyOf(bytes.get()), where));
    }
    if (Uris.isData(uri)) {
      return once(uri.string(), () -> Pictures.decode(Uris.data(uri), where));
    }
    Optional<Path> file = uris.find(uri);
    if (file.isEmpty()) {
      document.warn("the texture " + Texts.quoted(uri.string()) + " is missing; it is left out");
      return null;
    }
    return once(file.get().normalize(), () -> Pictures.read(file.get(), document.sources()));
  }

  /** Returns the work of decoding every image that has been asked for. */
  List<Lazy<?>> decodings() {
    return new ArrayList<>(bySource.values());
  }

  private Lazy<Image> once(Object source, Supplier<Image> decoder) {
    return bySource.computeIfAbsent(source, key -> new Lazy<>(() -> credited(decoder.get())));
  }

  /** Textures that are baked from an image are in proportion to its pixels, not to its file. */
  private Image credited(Image image) {
    budget.credit((long) Integer.BYTES * image.argb().length);
    return image;
  }

  private static byte[] copyOf(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    return bytes;
  }
}
