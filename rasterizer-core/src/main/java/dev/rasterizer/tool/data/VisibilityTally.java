package dev.rasterizer.tool.data;

import dev.rasterizer.io.json.JsonWriter;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.render.pipeline.GBuffer;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** Counts the pixels that show each object and each triangle. */
final class VisibilityTally {
  private final long[] objectPixels;

  /** By the id in the high half and the triangle in the low one, so that keys sort by both. */
  private final Long2LongOpenHashMap trianglePixels = new Long2LongOpenHashMap();

  VisibilityTally(int objects) {
    objectPixels = new long[objects + 1];
  }

  void add(GBuffer surfaces) {
    int[] ids = surfaces.ids();
    int[] triangles = surfaces.triangles();
    int start = 0;
    // Neighbours mostly show one triangle, so a whole run costs one look-up.
    for (int end = 1; end <= ids.length; end++) {
      if (end == ids.length || ids[end] != ids[start] || triangles[end] != triangles[start]) {
        objectPixels[ids[start]] += end - start;
        if (ids[start] != 0 && triangles[start] >= 0) {
          trianglePixels.addTo((long) ids[start] << 32 | triangles[start], end - start);
        }
        start = end;
      }
    }
  }

  /** Writes the counts, in the order of ids and of triangles. */
  void write(List<ObjectSpec> objects, JsonWriter json) {
    json.key("pixels").value(Arrays.stream(objectPixels).sum());
    json.key("background").value(objectPixels[0]);
    writeSeen(objects, json);
    json.key("unseen").beginList();
    for (int id = 1; id < objectPixels.length; id++) {
      if (objectPixels[id] == 0) {
        begin(id, objects, json).endObject();
      }
    }
    json.endList();
  }

  private void writeSeen(List<ObjectSpec> objects, JsonWriter json) {
    long[] keys = trianglePixels.keySet().toLongArray();
    Arrays.sort(keys);
    int next = 0;
    json.key("objects").beginList();
    for (int id = 1; id < objectPixels.length; id++) {
      if (objectPixels[id] > 0) {
        begin(id, objects, json).key("pixels").value(objectPixels[id]).key("triangles").beginList();
        for (; next < keys.length && keys[next] >> 32 == id; next++) {
          json.numbers((int) keys[next], (double) trianglePixels.get(keys[next]));
        }
        json.endList().endObject();
      }
    }
    json.endList();
  }

  private static JsonWriter begin(int id, List<ObjectSpec> objects, JsonWriter json) {
    return json.beginObject().key("id").value(id).key("name").value(objects.get(id - 1).name());
  }
}
