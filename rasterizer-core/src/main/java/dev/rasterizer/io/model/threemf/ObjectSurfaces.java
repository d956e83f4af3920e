package dev.rasterizer.io.model.threemf;

import static dev.rasterizer.io.model.threemf.ThreeMfValues.NONE;

import dev.rasterizer.io.model.assembly.VertexWelder;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Sorts the triangles of one object by their properties, or by the paint that a slicer gave. */
final class ObjectSurfaces {
  private static final long NO_PROPERTY = VertexWelder.key(NONE, NONE);

  private final ModelPart part;
  private final ObjectMesh mesh;
  private final @Nullable PaintedMesh painted;
  private final MeshCutter cutter;
  private final ThreeMfMaterials materials;
  private final LayerBaker baker;
  private double thickness = Double.NaN;
  private int lastGroup = NONE;
  private @Nullable LayerStack lastStack;

  ObjectSurfaces(ModelPart part, ObjectMesh mesh, ThreeMfMaterials materials, LayerBaker baker) {
    this.part = part;
    this.mesh = mesh;
    this.painted = mesh.paint().isEmpty() ? null : new PaintedMesh(mesh);
    this.cutter = new MeshCutter(painted == null ? mesh : painted.mesh());
    this.materials = materials;
    this.baker = baker;
  }

  boolean hasDamagedPaint() {
    return painted != null && painted.isDamaged();
  }

  /** Returns the surfaces of a range of the object's triangles. */
  List<ObjectSurface> of(int from, int to) {
    List<ObjectSurface> surfaces = new ArrayList<>();
    if (painted != null) {
      sort(painted.start(from), painted.start(to), painted::filament)
          .forEach(
              (key, some) -> surfaces.add(bare(cutter.cut(some.toIntArray()), key.intValue())));
    } else if (mesh.properties().length == 0 && to - from == mesh.triangleCount()) {
      surfaces.add(bare(cutter.whole(), 0));
    } else {
      sort(from, to, this::key).forEach((key, some) -> surfaces.addAll(of(key, some.toIntArray())));
    }
    return surfaces;
  }

  private List<ObjectSurface> of(long key, int[] triangles) {
    LayerStack stack = stack((int) (key >> 32));
    if (stack == null) {
      return List.of(bare(cutter.cut(triangles), 0));
    }
    MaterialSpec material = materials.material(part, stack, (int) key, thickness());
    LayerBlender blender = new LayerBlender(stack, material, (int) key != NONE);
    return new LayeredSurfaces(mesh, cutter, blender, baker).of(triangles);
  }

  private ObjectSurface bare(Mesh cut, int filament) {
    return new ObjectSurface(cut, mesh.origin(), null, filament);
  }

  /** Returns the triangles that have each key, in the order of their first. */
  private static Map<Long, IntArrayList> sort(int from, int to, IntToLongFunction keys) {
    Long2ObjectLinkedOpenHashMap<IntArrayList> sorted = new Long2ObjectLinkedOpenHashMap<>();
    for (int triangle = from; triangle < to; triangle++) {
      sorted.computeIfAbsent(keys.applyAsLong(triangle), key -> new IntArrayList()).add(triangle);
    }
    return sorted;
  }

  /** Materials form no gradients: the first corner's covers the triangle. */
  private long key(int triangle) {
    int group = mesh.group(triangle);
    LayerStack stack = stack(group);
    if (stack == null) {
      return NO_PROPERTY;
    }
    int first = mesh.entry(triangle, 0);
    if (Math.max(first, Math.max(mesh.entry(triangle, 1), mesh.entry(triangle, 2)))
        >= stack.size()) {
      materials.warnOfMissing(group);
      return NO_PROPERTY;
    }
    return VertexWelder.key(group, stack.materialIndex(first));
  }

  private @Nullable LayerStack stack(int group) {
    if (group != lastGroup) {
      lastGroup = group;
      lastStack = group == NONE ? null : materials.stack(part, group);
    }
    return lastStack;
  }

  /** Returns the shortest side of the object's box, in metres. */
  private double thickness() {
    if (Double.isNaN(thickness)) {
      Bounds bounds = cutter.whole().bounds();
      Vec3 size = bounds.isEmpty() ? Vec3.ZERO : bounds.max().minus(bounds.min());
      thickness = part.metres * Math.min(size.x(), Math.min(size.y(), size.z()));
    }
    return thickness;
  }
}
