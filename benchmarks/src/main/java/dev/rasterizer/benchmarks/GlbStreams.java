package dev.rasterizer.benchmarks;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The compressed meshes and textures in a .glb file, each as a file of its own would hold it. */
final class GlbStreams {
  private static final int JSON_START = 20;
  private static final int CHUNK_HEADER = 8;

  private final byte[] bytes;
  private final JsonObject gltf;
  private final int binaryStart;

  GlbStreams(Path file) throws IOException {
    bytes = Files.readAllBytes(file);
    int jsonEnd = JSON_START + ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
    gltf =
        Json.parseStrict(Arrays.copyOfRange(bytes, JSON_START, jsonEnd), file.toString()).object();
    binaryStart = jsonEnd + CHUNK_HEADER;
  }

  List<byte[]> draco() {
    List<byte[]> streams = new ArrayList<>();
    for (Json mesh : gltf.list("meshes")) {
      for (Json primitive : mesh.object().list("primitives")) {
        Json draco = primitive.object().object("extensions").find("KHR_draco_mesh_compression");
        if (draco != null) {
          streams.add(viewOf(draco));
        }
      }
    }
    return streams;
  }

  List<byte[]> webp() {
    List<byte[]> streams = new ArrayList<>();
    for (Json image : gltf.list("images")) {
      Json type = image.object().find("mimeType");
      if (type != null && type.string().equals("image/webp")) {
        streams.add(viewOf(image));
      }
    }
    return streams;
  }

  private byte[] viewOf(Json user) {
    JsonObject view =
        gltf.list("bufferViews").get(user.object().get("bufferView").integer()).object();
    int start = binaryStart + view.integer("byteOffset", 0, 0, Integer.MAX_VALUE);
    return Arrays.copyOfRange(bytes, start, start + view.get("byteLength").integer());
  }
}
