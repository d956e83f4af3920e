package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.codec.meshopt.MeshoptDecoder;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.nio.ByteBuffer;

/** Reads what EXT_meshopt_compression and KHR_meshopt_compression add to a buffer view. */
final class MeshoptViews {
  private static final int WIDEST_STRIDE = 256;

  private MeshoptViews() {}

  /** Returns the bytes of a compressed view, which are decoded when they are first asked for. */
  static Buffers.View decompressed(
      JsonObject extension, ByteBuffer source, int viewStride, Budget budget) {
    int stride = extension.get("byteStride").integer(1, WIDEST_STRIDE);
    int count = extension.get("count").integer(0, (Integer.MAX_VALUE - 8) / stride);
    MeshoptDecoder.Mode mode =
        MeshoptDecoder.Mode.valueOf(
            extension.get("mode").choice("ATTRIBUTES", "TRIANGLES", "INDICES"));
    Json named = extension.find("filter");
    MeshoptDecoder.Filter filter =
        named == null
            ? MeshoptDecoder.Filter.NONE
            : MeshoptDecoder.Filter.valueOf(
                named.choice("NONE", "OCTAHEDRAL", "QUATERNION", "EXPONENTIAL", "COLOR"));
    Json json = extension.json();
    budget.charge((long) count * stride, json);
    String where = json.where() + ": " + json.path();
    Lazy<ByteBuffer> bytes =
        new Lazy<>(
            () ->
                ByteBuffer.wrap(MeshoptDecoder.decode(source, count, stride, mode, filter, where)));
    return new Buffers.View(bytes, count * stride, viewStride);
  }
}
