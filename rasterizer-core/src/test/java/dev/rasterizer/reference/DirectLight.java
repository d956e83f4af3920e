package dev.rasterizer.reference;

import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lighting equation, with a ray cast to each light. */
record DirectLight(Lighting lighting, List<BoxTree> trees) {
  /** The share of a point's size within which a shadow ray ignores what it meets. */
  private static final double CLEARANCE = 1e-9;

  /** Light that arrives from one direction, having come {@code distance}. */
  private record Beam(Vec3 toLight, double distance, double strength) {
    static Beam from(Vec3 source, Vec3 point, double strength) {
      Vec3 offset = source.minus(point);
      return new Beam(offset.unit(), offset.length(), strength / offset.dot(offset));
    }
  }

  DirectLight {
    if (lighting.defaultRig() || lighting.environment() != null || lighting.occlusion() != null) {
      throw new UnsupportedOperationException("only listed lights and an ambient colour");
    }
  }

  /**
   * Returns the linear light that a surface sends back along the ray, and its alpha.
   *
   * @param onTriangle where shadow rays start, since {@code surface} may lie past the edge
   */
  double[] shade(Crossing surface, Crossing onTriangle) {
    double[] base = surface.baseColor();
    MaterialSpec material = surface.material();
    if (material.shading() == Shading.UNLIT) {
      return base;
    }
    double[] ambient = channels(lighting.ambient());
    double[] sum = channels(material.emissive());
    Arrays.setAll(sum, i -> i == 3 ? base[3] : sum[i] + ambient[i] * base[i]);
    Vec3 normal = surface.normal();
    for (Light light : lighting.lights()) {
      double[] color = channels(light.color());
      boolean shadowed =
          light.shadow().filter() != Shadow.Filter.NONE
              && surface.triangle().owner.object().receiveShadow();
      for (Beam beam : beams(light, surface.point())) {
        double arriving = light.intensity() * beam.strength * normal.dot(beam.toLight);
        if (arriving > 0 && !(shadowed && isBlocked(onTriangle, beam))) {
          for (int i = 0; i < 3; i++) {
            sum[i] += brdf(surface, base[i], normal, beam.toLight) * color[i] * arriving;
          }
        }
      }
    }
    return sum;
  }

  private static List<Beam> beams(Light light, Vec3 point) {
    if (light instanceof Light.Directional sun) {
      return List.of(new Beam(sun.direction().unit().times(-1), Double.POSITIVE_INFINITY, 1));
    } else if (light instanceof Light.Point bulb) {
      return List.of(Beam.from(bulb.position(), point, 1));
    } else if (light instanceof Light.Spot spot) {
      return List.of(Beam.from(spot.position(), point, cone(spot, point)));
    }
    Light.Area area = (Light.Area) light;
    int side = (int) Math.sqrt(area.samples());
    List<Beam> beams = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        Vec3 offset =
            area.edgeU()
                .times((column + 0.5) / side - 0.5)
                .plus(area.edgeV().times((row + 0.5) / side - 0.5));
        beams.add(Beam.from(area.position().plus(offset), point, 1.0 / area.samples()));
      }
    }
    return beams;
  }

  /** The angular falloff of KHR_lights_punctual. */
  private static double cone(Light.Spot spot, Vec3 point) {
    double inner = Math.cos(Math.toRadians(spot.innerAngle()));
    double outer = Math.cos(Math.toRadians(spot.outerAngle()));
    double cosine = point.minus(spot.position()).unit().dot(spot.direction().unit());
    double share = Math.max(0, Math.min(1, (cosine - outer) / Math.max(0.001, inner - outer)));
    return share * share;
  }

  private boolean isBlocked(Crossing start, Beam beam) {
    Vec3 point = start.point();
    double clearance = CLEARANCE * (point.length() + Math.abs(start.depth()));
    Ray ray = new Ray(point, beam.toLight, clearance, beam.distance - clearance);
    List<Crossing> hits = new ArrayList<>();
    for (BoxTree tree : trees) {
      tree.collect(ray, hits);
    }
    for (Crossing hit : hits) {
      if (hit.triangle().owner.object().castShadow() && !hit.isMaskedOut()) {
        return true;
      }
    }
    return false;
  }

  /** One channel of Lambert's BRDF, or of that in appendix B of the glTF 2.0 specification. */
  private static double brdf(Crossing surface, double base, Vec3 normal, Vec3 toLight) {
    MaterialSpec material = surface.material();
    if (material.shading() == Shading.LAMBERT) {
      return base / Math.PI;
    }
    Vec3 toEye = surface.ray().direction().unit().times(-1);
    Vec3 half = toEye.plus(toLight).unit();
    double alpha2 = square(square(material.roughness()));
    double distribution =
        alpha2 / (Math.PI * square(square(Math.max(0, normal.dot(half))) * (alpha2 - 1) + 1));
    double specular =
        distribution
            * visibility(alpha2, normal.dot(toLight))
            * visibility(alpha2, normal.dot(toEye));
    double grazing = 1 - Math.abs(toEye.dot(half));
    double schlick = square(square(grazing)) * grazing;
    double headOn = 0.04 + material.metallic() * (base - 0.04);
    double fresnel = headOn + (1 - headOn) * schlick;
    return (1 - fresnel) * (1 - material.metallic()) * base / Math.PI + fresnel * specular;
  }

  private static double visibility(double alpha2, double cosine) {
    return 1 / (Math.abs(cosine) + Math.sqrt(alpha2 + (1 - alpha2) * cosine * cosine));
  }

  private static double square(double x) {
    return x * x;
  }

  static double[] channels(Color color) {
    return new double[] {color.red(), color.green(), color.blue(), color.alpha()};
  }
}
