package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Finish;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Applies a {@link Finish} to each pose of one model. Results are reused for meshes that the
 * previous pose had too. Threads may share it.
 */
public final class Finisher {
  private final Finish finish;
  private final Workers workers;
  private final Map<List<Object>, MaterialSpec> materials = new HashMap<>();
  private Map<List<Mesh>, List<Mesh>> earlier = Map.of();
  private Map<List<Mesh>, List<Mesh>> current = Map.of();

  public Finisher(Finish finish, Workers workers) {
    this.finish = finish;
    this.workers = workers;
  }

  public synchronized ModelSpec apply(ModelSpec pose) {
    earlier = current;
    current = new HashMap<>();
    List<Part> parts = new ArrayList<>();
    for (Part part : smoothed(pose).parts()) {
      boolean shaded = finish.shadePoints() && isBareCloud(part.mesh());
      Part dressed = part.withMaterial(dress(part, shaded));
      parts.add(shaded ? dressed.withMesh(withCloudNormals(part.mesh())) : dressed);
    }
    return pose.withParts(parts);
  }

  private ModelSpec smoothed(ModelSpec pose) {
    Double degrees = finish.smoothDegrees();
    if (degrees == null) {
      return pose;
    }
    return Sheets.rework(
        pose,
        part -> !part.mesh().has(Attribute.NORMAL),
        sheet ->
            once(
                sheet.stream().map(Part::mesh).toList(),
                meshes -> SmoothNormals.applied(meshes, degrees)));
  }

  private static boolean isBareCloud(Mesh mesh) {
    return mesh.topology() == Topology.POINTS && !mesh.has(Attribute.NORMAL);
  }

  private Mesh withCloudNormals(Mesh cloud) {
    return once(List.of(cloud), unused -> List.of(CloudNormals.applied(cloud, workers))).get(0);
  }

  private List<Mesh> once(List<Mesh> meshes, UnaryOperator<List<Mesh>> work) {
    return current.computeIfAbsent(
        meshes, key -> earlier.containsKey(key) ? earlier.get(key) : work.apply(key));
  }

  private MaterialSpec dress(Part part, boolean shaded) {
    MaterialSpec material = part.material();
    boolean points = part.mesh().topology() == Topology.POINTS;
    boolean bare = material.placeholder() && !part.mesh().has(Attribute.COLOR);
    return materials.computeIfAbsent(
        List.of(material, points, bare, shaded), unused -> dress(material, points, bare, shaded));
  }

  private MaterialSpec dress(MaterialSpec material, boolean points, boolean bare, boolean shaded) {
    MaterialSpec.Builder builder = material.toBuilder();
    Color color = finish.color();
    if (color != null && bare) {
      builder.baseColor(color).metallic(0).roughness(MaterialSpec.DEFAULT.roughness());
      builder.alphaMode(color.alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
    }
    Double size = finish.pointSize();
    if (size != null && points) {
      builder.pixelWidth(size);
    }
    if (shaded) {
      // Estimated normals are too noisy for highlights.
      builder.shading(Shading.LAMBERT);
    }
    return builder.build();
  }
}
