package dev.rasterizer.reference;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.List;

/** One triangle of a scene, in world space. */
final class Triangle {
  /**
   * A placed mesh.
   *
   * @param id the object's place in the scene, from 1
   * @param firstNumber the number of the mesh's first triangle within the object
   */
  record Owner(
      int id,
      ObjectSpec object,
      Part part,
      int firstNumber,
      Mat4 worldFromMesh,
      Mat4 meshFromWorld) {}

  final Owner owner;
  final MaterialSpec material;
  final Vec3 corner;
  final Vec3 edge1;
  final Vec3 edge2;

  /** Out of the front face, at twice the triangle's area; a mirroring transform turns it round. */
  final Vec3 front;

  private final Vec3 cross;
  private final int index;

  private Triangle(Owner owner, int index, boolean mirrored) {
    this.owner = owner;
    this.index = index;
    material = owner.object().materialOf(owner.part());
    corner = position(0);
    edge1 = position(1).minus(corner);
    edge2 = position(2).minus(corner);
    cross = edge1.cross(edge2);
    front = mirrored ? cross.times(-1) : cross;
  }

  /** Returns a scene's triangles in order, but for those without a finite area. */
  static List<Triangle> allOf(SceneSpec scene) {
    List<Triangle> all = new ArrayList<>();
    int id = 0;
    for (ObjectSpec object : scene.objects()) {
      id++;
      int number = 0;
      for (Part part : object.model().parts()) {
        if (part.mesh().topology().corners() != 3) {
          throw new UnsupportedOperationException("rays cannot meet points or lines");
        }
        Mat4 worldFromMesh = object.worldFromObject().times(part.modelFromMesh());
        Owner owner = new Owner(id, object, part, number, worldFromMesh, worldFromMesh.inverse());
        boolean mirrored = worldFromMesh.determinant() < 0;
        for (int i = 0; i < part.mesh().primitiveCount(); i++) {
          all.add(new Triangle(owner, i, mirrored));
        }
        number += part.mesh().primitiveCount();
      }
    }
    all.removeIf(triangle -> !triangle.cross.isFinite() || triangle.cross.length() == 0);
    return all;
  }

  Mesh mesh() {
    return owner.part().mesh();
  }

  int number() {
    return owner.firstNumber() + index;
  }

  int vertex(int cornerNumber) {
    return mesh().indices()[3 * index + cornerNumber];
  }

  Vec3 position(int cornerNumber) {
    return owner.worldFromMesh().point(mesh().position(vertex(cornerNumber)));
  }

  boolean isEndless() {
    return mesh().topology() == Topology.ENDLESS_PLANE;
  }

  /** Returns where a ray's whole line meets this triangle's whole plane, by Cramer's rule. */
  Crossing crossPlane(Ray ray) {
    Vec3 offset = corner.minus(ray.origin());
    Vec3 moment = offset.cross(ray.direction());
    double scale = 1 / cross.dot(ray.direction());
    return new Crossing(
        this,
        ray,
        cross.dot(offset) * scale,
        edge2.dot(moment) * scale,
        -edge1.dot(moment) * scale);
  }
}
