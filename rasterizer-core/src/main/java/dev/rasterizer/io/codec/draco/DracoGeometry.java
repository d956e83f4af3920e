package dev.rasterizer.io.codec.draco;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decoded mesh or point cloud. Its arrays are shared, not copied. */
public final class DracoGeometry {
  private final boolean mesh;
  private final int pointCount;
  private final int[] indices;
  private final List<DracoAttribute> attributes;

  DracoGeometry(boolean mesh, int pointCount, int[] indices, List<DracoAttribute> attributes) {
    this.mesh = mesh;
    this.pointCount = pointCount;
    this.indices = indices;
    this.attributes = List.copyOf(attributes);
  }

  public boolean isMesh() {
    return mesh;
  }

  public int pointCount() {
    return pointCount;
  }

  /** Returns three points for each face, all below the point count; none for a point cloud. */
  public int[] indices() {
    return indices;
  }

  /** Returns the attributes in the order of the stream. */
  public List<DracoAttribute> attributes() {
    return attributes;
  }

  /** Returns the first attribute with this id, which is how glTF refers to one. */
  public @Nullable DracoAttribute attribute(int uniqueId) {
    for (DracoAttribute attribute : attributes) {
      if (attribute.uniqueId() == uniqueId) {
        return attribute;
      }
    }
    return null;
  }
}
