package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.model.assembly.Triangulator;
import dev.rasterizer.io.model.assembly.VertexWelder;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.mesh.CornerAngles;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives normals to the corners in smoothing groups that lack them. The faces of one group that meet
 * at a position are weighted by their angles there, so the way they are cut up does not matter.
 */
final class SmoothingGroups {
  /** Faces back to back cancel to about this, and have no normal in common. */
  private static final float CANCELLED = 1e-4f;

  private final ObjGeometry geometry;
  private final Triangulator faces;

  /** Most positions lie in one group, which these hold; the map is for their other groups. */
  private final int[] firstGroup;

  private final int[] firstNormal;
  private @Nullable Long2IntMap otherNormals;

  private SmoothingGroups(ObjGeometry geometry, Triangulator faces) {
    this.geometry = geometry;
    this.faces = faces;
    firstGroup = new int[geometry.positionCount()];
    firstNormal = new int[geometry.positionCount()];
  }

  static void apply(ObjGeometry geometry, Triangulator faces) {
    int given = geometry.normalCount();
    SmoothingGroups smoothing = new SmoothingGroups(geometry, faces);
    for (int face = 0; face < geometry.elementCount(); face++) {
      if (geometry.group(face) != ObjGeometry.FLAT && smoothing.lacksNormals(face)) {
        smoothing.add(face);
      }
    }
    if (smoothing.normalize(given)) {
      geometry.dropBadReferences();
    }
  }

  private boolean lacksNormals(int face) {
    for (int corner = geometry.start(face); corner < geometry.end(face); corner++) {
      if (geometry.normal(corner) == ObjGeometry.ABSENT) {
        return true;
      }
    }
    return false;
  }

  private void add(int face) {
    int from = geometry.start(face);
    int to = geometry.end(face);
    Vec3 normal = faces.normal(from, to).unit();
    Vec3 in = faces.edge(to - 1, from);
    for (int corner = from; corner < to; corner++) {
      Vec3 out = faces.edge(corner, corner + 1 < to ? corner + 1 : from);
      if (geometry.normal(corner) == ObjGeometry.ABSENT) {
        addAt(corner, geometry.group(face), normal.times(innerAngle(in, out, normal)));
      }
      in = out;
    }
  }

  private void addAt(int corner, int group, Vec3 share) {
    int normal = normalAt(geometry.cornerPositions.getInt(corner), group);
    geometry.setNormal(corner, normal);
    if (share.isFinite()) {
      float[] sums = geometry.normals.elements();
      sums[3 * normal] += (float) share.x();
      sums[3 * normal + 1] += (float) share.y();
      sums[3 * normal + 2] += (float) share.z();
    }
  }

  private int normalAt(int position, int group) {
    if (firstGroup[position] == ObjGeometry.FLAT) {
      firstGroup[position] = group;
      firstNormal[position] = geometry.addNormal(0, 0, 0);
    }
    if (firstGroup[position] == group) {
      return firstNormal[position];
    }
    if (otherNormals == null) {
      otherNormals = new Long2IntOpenHashMap();
    }
    long key = VertexWelder.key(position, group);
    if (!otherNormals.containsKey(key)) {
      otherNormals.put(key, geometry.addNormal(0, 0, 0));
    }
    return otherNormals.get(key);
  }

  /** Returns whether any sum cancelled out, and so was made zero. */
  private boolean normalize(int first) {
    boolean anyCancelled = false;
    float[] sums = geometry.normals.elements();
    for (int at = 3 * first; at < geometry.normals.size(); at += 3) {
      boolean cancelled = ObjGeometry.size(sums, at) < CANCELLED;
      Vec3 unit = cancelled ? Vec3.ZERO : new Vec3(sums[at], sums[at + 1], sums[at + 2]).unit();
      sums[at] = (float) unit.x();
      sums[at + 1] = (float) unit.y();
      sums[at + 2] = (float) unit.z();
      anyCancelled |= cancelled;
    }
    return anyCancelled;
  }

  private static double innerAngle(Vec3 in, Vec3 out, Vec3 normal) {
    double angle = CornerAngles.ofCosine(-in.dot(out) / Math.sqrt(in.dot(in) * out.dot(out)));
    return in.cross(out).dot(normal) < 0 ? 2 * Math.PI - angle : angle;
  }
}
