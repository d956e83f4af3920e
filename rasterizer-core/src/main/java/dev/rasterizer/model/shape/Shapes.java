package dev.rasterizer.model.shape;

import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.Lathe.Ring;
import java.util.ArrayList;
import java.util.List;

/**
 * The built-in shapes. Each but the ground is 1 wide, centred on the origin, and has normals and
 * texture coordinates that show an image upright and unmirrored from outside.
 */
public final class Shapes {
  /** Segments round a curved shape: its outline is within a quarter pixel at 900 pixels across. */
  public static final int SEGMENTS = 96;

  /** The diameter of a torus's tube. */
  public static final double TORUS_THICKNESS = 0.3;

  private static final Vec3 RIGHT = new Vec3(1, 0, 0);
  private static final Vec3 BACK = new Vec3(0, 0, -1);
  private static final List<Vec3> SIDES = List.of(BACK.times(-1), RIGHT, BACK, RIGHT.times(-1));

  private Shapes() {}

  /** Returns a cube with the whole texture on each face. */
  public static Mesh box() {
    ShapeBuilder mesh = new ShapeBuilder();
    for (Vec3 side : SIDES) {
      square(mesh, side, Vec3.UP, 0.5);
    }
    square(mesh, Vec3.UP, BACK, 0.5);
    square(mesh, Vec3.UP.times(-1), BACK.times(-1), 0.5);
    return mesh.build(Topology.TRIANGLES);
  }

  /** Returns a square in y = 0 that faces +Y, with the texture's top towards -Z. */
  public static Mesh plane() {
    ShapeBuilder mesh = new ShapeBuilder();
    square(mesh, Vec3.UP, BACK, 0);
    return mesh.build(Topology.TRIANGLES);
  }

  /** Returns the whole plane y = 0, facing +Y, where (u, v) is (x, z). */
  public static Mesh ground() {
    ShapeBuilder mesh = new ShapeBuilder();
    mesh.triangle(
        mesh.vertex(Vec3.ZERO, Vec3.UP, 0, 0),
        mesh.vertex(BACK.times(-1), Vec3.UP, 0, 1),
        mesh.vertex(RIGHT, Vec3.UP, 1, 0));
    return mesh.build(Topology.ENDLESS_PLANE);
  }

  /** Returns a pyramid on a square base, with its tip at y = 0.5. */
  public static Mesh pyramid() {
    ShapeBuilder mesh = new ShapeBuilder();
    for (Vec3 side : SIDES) {
      Vec3 middle = side.minus(Vec3.UP).times(0.5);
      Vec3 right = Vec3.UP.cross(side).times(0.5);
      Vec3 normal = side.plus(Vec3.UP.times(0.5)).unit();
      mesh.triangle(
          mesh.vertex(middle.minus(right), normal, 0, 1),
          mesh.vertex(middle.plus(right), normal, 1, 1),
          mesh.vertex(Vec3.UP.times(0.5), normal, 0.5, 0));
    }
    square(mesh, Vec3.UP.times(-1), BACK.times(-1), 0.5);
    return mesh.build(Topology.TRIANGLES);
  }

  public static Mesh sphere() {
    return sphere(SEGMENTS);
  }

  /** Returns a sphere that takes a texture by longitude and latitude. */
  public static Mesh sphere(int segments) {
    int rings = Math.max(2, segments / 2);
    List<Ring> outline = new ArrayList<>();
    for (int i = 0; i <= rings; i++) {
      double angle = Math.PI * i / rings;
      double out = i == rings ? 0 : StrictMath.sin(angle);
      double up = -StrictMath.cos(angle);
      outline.add(new Ring(out / 2, up / 2, out, up, 1 - (double) i / rings));
    }
    return new Lathe(segments).surface(outline).build();
  }

  public static Mesh cylinder() {
    return cylinder(SEGMENTS);
  }

  /** Returns a closed cylinder along Y. */
  public static Mesh cylinder(int segments) {
    List<Ring> outline = List.of(new Ring(0.5, -0.5, 1, 0, 1), new Ring(0.5, 0.5, 1, 0, 0));
    return new Lathe(segments).surface(outline).cap(0.5).cap(-0.5).build();
  }

  public static Mesh cone() {
    return cone(SEGMENTS);
  }

  /** Returns a closed cone with its tip at y = 0.5. */
  public static Mesh cone(int segments) {
    // One triangle from base to tip would show as a facet and would kink the texture.
    int rings = Math.max(1, segments / 6);
    Vec3 normal = new Vec3(1, 0.5, 0).unit();
    List<Ring> outline = new ArrayList<>();
    for (int i = 0; i <= rings; i++) {
      double fromTip = 1 - (double) i / rings;
      outline.add(new Ring(fromTip / 2, 0.5 - fromTip, normal.x(), normal.y(), fromTip));
    }
    return new Lathe(segments).surface(outline).cap(-0.5).build();
  }

  public static Mesh torus() {
    return torus(SEGMENTS, TORUS_THICKNESS);
  }

  /** Returns a ring that lies round the Y axis, with a tube of the given diameter. */
  public static Mesh torus(int segments, double thickness) {
    int rings = Math.max(3, segments / 2);
    double tube = thickness / 2;
    List<Ring> outline = new ArrayList<>();
    for (int i = 0; i <= rings; i++) {
      double angle = 2 * Math.PI * (i % rings) / rings;
      double out = -StrictMath.cos(angle);
      double up = -StrictMath.sin(angle);
      outline.add(new Ring(0.5 - tube + tube * out, tube * up, out, up, 1 - (double) i / rings));
    }
    return new Lathe(segments).surface(outline).build();
  }

  private static void square(ShapeBuilder mesh, Vec3 normal, Vec3 up, double distance) {
    Vec3 right = up.cross(normal);
    int first = mesh.vertexCount();
    for (int v = 1; v >= 0; v--) {
      for (int u = 0; u <= 1; u++) {
        Vec3 corner = normal.times(distance).plus(right.times(u - 0.5)).plus(up.times(0.5 - v));
        mesh.vertex(corner, normal, u, v);
      }
    }
    mesh.grid(first, 2);
  }
}
