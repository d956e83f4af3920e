package dev.rasterizer.tool.data;

import dev.rasterizer.Material;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.SceneObject;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.RaySegment;
import dev.rasterizer.tool.access.Internals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds why a scene's objects do not show. It first tries them in plainer materials, and then sees
 * where the camera puts a sample of their primitives.
 */
final class BlankCause {
  /** About how many primitives are sampled, besides one of each part. */
  private static final int SAMPLES = 4096;

  /** Where a point is for the camera. A later one is nearer to being drawn. */
  private enum Whereabouts {
    BEHIND,
    ASIDE,
    TOO_NEAR,
    TOO_FAR,
    IN_VIEW
  }

  private final Scene scene;
  private final Renderer renderer;

  /** The objects that could show, which a floor that only catches shadows cannot by itself. */
  private final List<SceneObject> subjects = new ArrayList<>();

  private final List<ObjectSpec> subjectSpecs = new ArrayList<>();
  private long primitives;

  BlankCause(Scene scene, Renderer renderer) {
    this.scene = scene;
    this.renderer = renderer;
    List<ObjectSpec> objects = Internals.get().spec(scene).objects();
    for (int i = 0; i < objects.size(); i++) {
      long count = visiblePrimitives(objects.get(i));
      if (count > 0) {
        subjects.add(scene.objects().get(i));
        subjectSpecs.add(objects.get(i));
        primitives += count;
      }
    }
  }

  String find() {
    List<Vec3> points = samplePoints();
    if (points.isEmpty()) {
      return "the objects have no visible triangles, lines or points";
    }
    if (SurfaceProbe.findsAny(scene, renderer)) {
      return "the objects are in view, but are transparent or come out in the background's colour;"
          + " check their materials and the lights";
    }
    if (showsInOpaqueMaterial(false)) {
      return "the objects are in view, but their alpha cuts all of them away;"
          + " check alphaMode and alphaCutoff";
    }
    if (showsInOpaqueMaterial(true)) {
      return "the camera sees only back faces; look from the other side, reverse the winding,"
          + " or make the material doubleSided";
    }
    return causeByPosition(points);
  }

  private static long visiblePrimitives(ObjectSpec object) {
    long count = 0;
    for (Part part : object.model().parts()) {
      if (object.materialOf(part).shading() != MaterialSpec.Shading.SHADOW_CATCHER) {
        count += part.mesh().primitiveCount();
      }
    }
    return count;
  }

  private boolean showsInOpaqueMaterial(boolean doubleSided) {
    Material plain = Material.builder().doubleSided(doubleSided).build();
    List<SceneObject> objects = subjects.stream().map(each -> each.withMaterial(plain)).toList();
    return SurfaceProbe.findsAny(scene.toBuilder().objects(objects).build(), renderer);
  }

  private List<Vec3> samplePoints() {
    List<Vec3> points = new ArrayList<>();
    long step = 1 + primitives / SAMPLES;
    for (ObjectSpec object : subjectSpecs) {
      for (Part part : object.model().parts()) {
        Mat4 worldFromMesh = object.worldFromObject().times(part.modelFromMesh());
        for (long i = 0; i < part.mesh().primitiveCount(); i += step) {
          points.add(worldFromMesh.point(centroid(part.mesh(), (int) i)));
        }
      }
    }
    points.removeIf(point -> !point.isFinite());
    return points;
  }

  private static Vec3 centroid(Mesh mesh, int primitive) {
    int corners = mesh.topology().corners();
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < corners; corner++) {
      sum = sum.plus(mesh.position(mesh.indices()[primitive * corners + corner]));
    }
    return sum.times(1.0 / corners);
  }

  private String causeByPosition(List<Vec3> points) {
    Projection projection = Internals.get().frame(renderer, scene).projection();
    Whereabouts best = Whereabouts.BEHIND;
    double depth = 0;
    for (Vec3 point : points) {
      Whereabouts found = locate(point, projection);
      if (found.compareTo(best) > 0) {
        best = found;
        depth = projection.project(point).map(Vec3::z).orElse(0.0);
      }
    }
    String atDepth = "; they are at a depth of about " + rounded(depth);
    return switch (best) {
      case BEHIND -> "the camera looks away from the objects, which are behind it" + around();
      case ASIDE -> "the camera looks away from the objects, which are out of view" + around();
      case TOO_NEAR -> "the camera's near plane cuts the objects off" + atDepth;
      case TOO_FAR -> "the camera's far plane cuts the objects off" + atDepth;
      case IN_VIEW -> "the objects are in view, but are seen edge-on or are smaller than a pixel";
    };
  }

  private Whereabouts locate(Vec3 point, Projection projection) {
    Optional<Vec3> projected = projection.project(point);
    if (projected.isEmpty()) {
      boolean ahead = point.minus(projection.eye()).dot(projection.forward()) > 0;
      return ahead ? Whereabouts.ASIDE : Whereabouts.BEHIND;
    }
    Vec3 seen = projected.get();
    if (!(seen.x() >= 0 && seen.x() <= scene.width())
        || !(seen.y() >= 0 && seen.y() <= scene.height())) {
      return seen.z() > 0 ? Whereabouts.ASIDE : Whereabouts.BEHIND;
    }
    if (projection instanceof Projection.Linear linear) {
      double nearness = linear.view().clipFromWorld().point(point).z();
      if (nearness > 1) {
        return seen.z() > 0 ? Whereabouts.TOO_NEAR : Whereabouts.BEHIND;
      }
      return nearness < 0 ? Whereabouts.TOO_FAR : Whereabouts.IN_VIEW;
    }
    return locateAlongRay(seen, (Projection.Curved) projection);
  }

  private static Whereabouts locateAlongRay(Vec3 seen, Projection.Curved projection) {
    RaySegment ray = new RaySegment();
    Whereabouts found = Whereabouts.ASIDE;
    for (int i = 0; i < projection.segments(); i++) {
      if (projection.trace(i, seen.x(), seen.y(), ray)) {
        double distance = (seen.z() - ray.depthOffset) / ray.depthScale;
        if (distance <= ray.end) {
          return distance < ray.start ? Whereabouts.TOO_NEAR : Whereabouts.IN_VIEW;
        }
        found = Whereabouts.TOO_FAR;
      }
    }
    return found;
  }

  /** Returns advice on where to look, unless the objects are endless. */
  private String around() {
    Bounds bounds = Bounds.EMPTY;
    for (ObjectSpec object : subjectSpecs) {
      bounds = bounds.union(object.model().bounds(object.worldFromObject()));
    }
    Vec3 middle = bounds.centre();
    if (!middle.isFinite()) {
      return "";
    }
    return "; aim it at ["
        + String.join(", ", rounded(middle.x()), rounded(middle.y()), rounded(middle.z()))
        + "]";
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
