package dev.rasterizer.render.geometry;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;

/**
 * A mesh placed in the world.
 *
 * <p>Each primitive of a scene has a <em>tag</em>, which the visibility buffer keeps beside its
 * nearness. Tags decrease, as unsigned numbers, from the first primitive to the last, so that the
 * earlier one wins a tie whatever the order of drawing. No primitive has tag 0.
 */
public final class Instance {
  public final Origin origin;
  public final Mesh mesh;
  public final Clusters clusters;
  public final Appearance appearance;
  public final Mat4 worldFromMesh;
  public final Bounds bounds;

  /** Whether the transform mirrors, which reverses the winding of front faces. */
  public final boolean mirrored;

  /** The rows of {@link #worldFromMesh}. */
  public final double[] placement;

  /** The nine numbers, by rows, that take normals to the world at about their own length. */
  public final double[] normalMatrix;

  /** The same for tangents. */
  public final double[] tangentMatrix;

  /**
   * Where an instance comes from.
   *
   * @param index its place among the scene's instances
   * @param objectId its object's id
   * @param firstInObject the number of its first primitive within the object's model
   * @param firstInScene the number of its first primitive within the scene
   */
  public record Origin(int index, int objectId, int firstInObject, int firstInScene) {}

  Instance(Origin origin, Mesh mesh, Clusters clusters, Appearance appearance, Mat4 worldFromMesh) {
    this.origin = origin;
    this.mesh = mesh;
    this.clusters = clusters;
    this.appearance = appearance;
    this.worldFromMesh = worldFromMesh;
    this.bounds = mesh.bounds().transformed(worldFromMesh);
    this.placement = worldFromMesh.toRows();
    Vec3 x = new Vec3(placement[0], placement[1], placement[2]);
    Vec3 y = new Vec3(placement[4], placement[5], placement[6]);
    Vec3 z = new Vec3(placement[8], placement[9], placement[10]);
    this.mirrored = x.dot(y.cross(z)) < 0;
    this.normalMatrix = rescaled(y.cross(z), z.cross(x), x.cross(y), mirrored ? -1 : 1);
    this.tangentMatrix = rescaled(x, y, z, 1);
  }

  /**
   * Scales three rows to about unit length. Normals use the cofactor matrix, which unlike the
   * inverse transpose exists for a mesh that is scaled flat.
   */
  private static double[] rescaled(Vec3 x, Vec3 y, Vec3 z, int sign) {
    double k = sign / Math.sqrt((x.dot(x) + y.dot(y) + z.dot(z)) / 3 + Double.MIN_NORMAL);
    return new double[] {
      k * x.x(), k * x.y(), k * x.z(), k * y.x(), k * y.y(), k * y.z(), k * z.x(), k * z.y(),
      k * z.z()
    };
  }

  /** Returns the tag of primitive 0; that of primitive n is n less. */
  public int firstTag() {
    return ~origin.firstInScene();
  }

  public int primitiveOf(int tag) {
    return firstTag() - tag;
  }

  public boolean owns(int tag) {
    return Integer.compareUnsigned(primitiveOf(tag), mesh.primitiveCount()) < 0;
  }

  public boolean isEndless() {
    return mesh.topology() == Topology.ENDLESS_PLANE;
  }

  /** Returns the width of its points or lines in pixels, or 0 for triangles. */
  public double pixelWidth() {
    return mesh.topology().corners() == 3 ? 0 : appearance.material.pixelWidth();
  }

  /** Returns the world position of corner 0, 1 or 2 of a triangle. */
  public Vec3 corner(int triangle, int corner) {
    return worldFromMesh.point(mesh.position(mesh.indices()[3 * triangle + corner]));
  }
}
