package dev.rasterizer.model.shape;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import java.util.List;

/** Turns outlines about the Y axis. The seam is at -Z, so a texture's middle faces +Z. */
final class Lathe {
  private final ShapeBuilder mesh = new ShapeBuilder();
  private final int segments;
  private final Vec3[] outward;

  /** A point of an outline, its normal's outward and upward parts, and its texture's v. */
  record Ring(double radius, double y, double normalOut, double normalUp, double v) {}

  Lathe(int segments) {
    this.segments = segments;
    this.outward = new Vec3[segments + 1];
    for (int i = 0; i < segments; i++) {
      double angle = 2 * Math.PI * i / segments;
      outward[i] = new Vec3(-StrictMath.sin(angle), 0, -StrictMath.cos(angle));
    }
    outward[segments] = outward[0];
  }

  /** Adds a smooth surface whose outline climbs on the side that faces away from the axis. */
  Lathe surface(List<Ring> outline) {
    int first = mesh.vertexCount();
    for (Ring ring : outline) {
      for (int i = 0; i <= segments; i++) {
        mesh.vertex(
            swept(i, ring.radius(), ring.y()),
            swept(i, ring.normalOut(), ring.normalUp()),
            (double) i / segments,
            ring.v());
      }
    }
    mesh.grid(first, segments + 1);
    return this;
  }

  /** Adds a disc of diameter 1 that faces away from the origin. */
  Lathe cap(double y) {
    double facing = Math.signum(y);
    Vec3 normal = Vec3.UP.times(facing);
    int centre = mesh.vertex(new Vec3(0, y, 0), normal, 0.5, 0.5);
    for (int i = 0; i < segments; i++) {
      Vec3 rim = swept(i, 0.5, y);
      mesh.vertex(rim, normal, 0.5 + rim.x(), 0.5 + facing * rim.z());
    }
    for (int i = 0; i < segments; i++) {
      int here = centre + 1 + i;
      int next = centre + 1 + (i + 1) % segments;
      mesh.triangle(centre, facing > 0 ? here : next, facing > 0 ? next : here);
    }
    return this;
  }

  Mesh build() {
    return mesh.build(Topology.TRIANGLES);
  }

  private Vec3 swept(int segment, double out, double up) {
    return new Vec3(outward[segment].x() * out, up, outward[segment].z() * out);
  }
}
