package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.codec.draco.DracoAttribute;
import dev.rasterizer.io.codec.draco.DracoDecoder;
import dev.rasterizer.io.codec.draco.DracoGeometry;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The vertices and triangles that KHR_draco_mesh_compression holds for a primitive. Their numbers
 * are the compressed data's, since exporters often leave the accessors' counts as they were before.
 */
final class DracoPrimitive {
  private final JsonObject ids;
  private final Json json;
  private final int declaredVertices;
  private final Budget budget;
  private final Lazy<DracoGeometry> geometry;
  private boolean countMatters;

  DracoPrimitive(JsonObject extension, Buffers.View view, int declaredVertices, Budget budget) {
    this.ids = extension.object("attributes");
    this.json = extension.json();
    this.declaredVertices = declaredVertices;
    this.budget = budget;
    this.geometry = new Lazy<>(() -> decode(view.bytes().get()));
  }

  /** Makes it an error for the data to have another number of vertices than is declared. */
  void insistOnDeclaredCount() {
    countMatters = true;
  }

  boolean has(String semantic) {
    return ids.has(semantic);
  }

  /** Returns three vertices for each triangle, or null for a cloud of points. */
  int @Nullable [] triangles() {
    return geometry.get().isMesh() ? geometry.get().indices() : null;
  }

  /**
   * Returns an attribute's numbers, in an array that is shared unless they are fractions.
   *
   * @param asFractions whether whole numbers stand for fractions of their type's greatest
   */
  float[] values(String semantic, Accessor accessor, boolean asFractions) {
    Json id = ids.get(semantic);
    DracoAttribute attribute = geometry.get().attribute(id.integer());
    if (attribute == null) {
      throw id.error(id.path() + " is " + id.integer() + ", but the data has no such attribute");
    }
    // Only a colour may have alpha on one side and not on the other.
    int width = attribute.components();
    if (width != accessor.width() && !(semantic.startsWith("COLOR") && width >= 3 && width <= 4)) {
      throw id.error(
          id.path()
              + " has "
              + width
              + " components in the data, but its accessor is "
              + accessor.type());
    }
    float[] values = attribute.floats();
    if (asFractions || (attribute.normalized() && accessor.component() == ComponentType.FLOAT)) {
      budget.charge((long) Float.BYTES * values.length, json);
      values = values.clone();
      componentOf(attribute).normalize(values);
    }
    return width == accessor.width() ? values : resized(values, width, accessor.width());
  }

  private static float[] resized(float[] colors, int width, int newWidth) {
    float[] resized = new float[colors.length / width * newWidth];
    Arrays.fill(resized, 1);
    for (int i = 0; i < colors.length / width; i++) {
      System.arraycopy(colors, i * width, resized, i * newWidth, 3);
    }
    return resized;
  }

  private DracoGeometry decode(ByteBuffer bytes) {
    AtomicLong workingBytes = new AtomicLong();
    DracoGeometry decoded =
        DracoDecoder.decode(
            bytes,
            json.where() + ": " + json.path(),
            more -> budget.check(workingBytes.addAndGet(more), json));
    if (countMatters && decoded.pointCount() != declaredVertices) {
      throw json.error(
          json.path()
              + " holds "
              + decoded.pointCount()
              + " vertices, but the primitive's uncompressed attributes have "
              + declaredVertices);
    }
    long numbers = decoded.indices().length;
    for (DracoAttribute attribute : decoded.attributes()) {
      numbers += (long) decoded.pointCount() * attribute.components();
    }
    budget.charge(Float.BYTES * numbers, json);
    return decoded;
  }

  private static ComponentType componentOf(DracoAttribute attribute) {
    return switch (attribute.dataType()) {
      case INT8 -> ComponentType.BYTE;
      case UINT8 -> ComponentType.UNSIGNED_BYTE;
      case INT16 -> ComponentType.SHORT;
      case UINT16 -> ComponentType.UNSIGNED_SHORT;
      case UINT32 -> ComponentType.UNSIGNED_INT;
      default -> ComponentType.FLOAT;
    };
  }
}
