package dev.rasterizer.io.model.threemf;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.threemf.BuildNode.Child;
import dev.rasterizer.io.model.threemf.SlicerVolume.Role;
import dev.rasterizer.math.Mat4;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the build's references, and leaves out what a slicer would not print. */
final class BuildResolver {
  private final OpcPackage opc;
  private final ModelParts parts;
  private final SlicerProject project;
  private final ThreeMfMaterials materials;
  private final LayerBaker baker;
  private final Map<ObjectResource, BuildNode> resolved = new HashMap<>();
  private final Set<ObjectResource> open = new HashSet<>();

  /** The first object whose whole shape is in an extension that is not read, with the cause. */
  private @Nullable String shapeless;

  BuildResolver(
      OpcPackage opc,
      ModelParts parts,
      SlicerProject project,
      ThreeMfMaterials materials,
      LayerBaker baker) {
    this.opc = opc;
    this.parts = parts;
    this.project = project;
    this.materials = materials;
    this.baker = baker;
  }

  BuildNode build() {
    ModelPart root = parts.root();
    List<Child> items = new ArrayList<>();
    for (ObjectReference item : root.items.isEmpty() ? unplacedObjects(root) : root.items) {
      ModelPart part = parts.holder(root, item);
      items.add(new Child(node(part, object(part, item)), item.parentFromObject()));
    }
    BuildNode build = checked(BuildNode.of("", 0, List.of(), items));
    if (build.size().triangles() == 0) {
      throw opc.nothingToDraw(shapeless == null ? "its build holds no solid mesh" : shapeless);
    }
    if (root.items.isEmpty()) {
      opc.warn("its build is empty; drawing its objects where they are defined");
    }
    if (shapeless != null) {
      opc.warn(shapeless + "; it is left out");
    }
    for (ThreeMfExtension extension : root.undrawnRequirements) {
      warnOfUndrawn(extension);
    }
    return build;
  }

  private static List<ObjectReference> unplacedObjects(ModelPart root) {
    Set<Integer> ids = new LinkedHashSet<>(root.objects.keySet());
    for (ObjectResource object : root.objects.values()) {
      object.components.stream().filter(c -> c.path().isEmpty()).forEach(c -> ids.remove(c.id()));
    }
    return ids.stream().map(id -> new ObjectReference(id, "", Mat4.IDENTITY)).toList();
  }

  private ObjectResource object(ModelPart part, ObjectReference reference) {
    ObjectResource object = part.objects.get(reference.id());
    if (object == null) {
      throw new InputException(
          opc.archive().where(part.name), "object " + reference.id() + " is used but missing");
    }
    return object;
  }

  private BuildNode node(ModelPart part, ObjectResource object) {
    BuildNode node = resolved.get(object);
    if (node == null) {
      if (!open.add(object)) {
        throw opc.error(object.title() + " is among its own components");
      } else if (open.size() > Limits.NESTING) {
        throw tooDeep();
      }
      node = checked(resolve(part, object));
      open.remove(object);
      resolved.put(object, node);
    }
    return node;
  }

  private BuildNode resolve(ModelPart part, ObjectResource object) {
    SlicerVolume settings = project.settings(object, part == parts.root());
    List<Child> children = new ArrayList<>();
    List<ObjectSurface> surfaces = List.of();
    noteUndrawn(object);
    if (object.mesh != null && isPrinted(settings)) {
      ObjectSurfaces sorter = new ObjectSurfaces(part, object.mesh, materials, baker);
      if (sorter.hasDamagedPaint()) {
        opc.warn("the painting of " + object.title() + " is damaged; some of it is left out");
      }
      if (settings.divides(object.mesh)) {
        addVolumes(settings, sorter, children);
      } else {
        surfaces = sorter.of(0, object.mesh.triangleCount());
        settings = ofUndivided(object, settings);
      }
    }
    addComponents(part, object, settings, children);
    return BuildNode.of(object.name, 0, surfaces, children).as(settings);
  }

  /** Bambu Studio lists a plain mesh as the one part of its object. */
  private SlicerVolume ofUndivided(ObjectResource object, SlicerVolume settings) {
    List<SlicerVolume> volumes = settings.volumes();
    if (volumes.size() > 1 && object.components.isEmpty()) {
      opc.warn("the slicer's volumes do not fit the mesh of " + object.title() + "; all is drawn");
    }
    return volumes.size() == 1 && volumes.get(0).filament() != 0 && object.components.isEmpty()
        ? settings.withFilament(volumes.get(0).filament())
        : settings;
  }

  private void addVolumes(SlicerVolume settings, ObjectSurfaces sorter, List<Child> children) {
    for (SlicerVolume volume : settings.volumes()) {
      if (isPrinted(volume)) {
        List<ObjectSurface> surfaces = sorter.of(volume.from(), volume.to());
        children.add(new Child(BuildNode.of("", 0, surfaces, List.of()).as(volume), Mat4.IDENTITY));
      }
    }
  }

  /** Parts that share a mesh have one ID, so they are matched with the components in order. */
  private void addComponents(
      ModelPart part, ObjectResource object, SlicerVolume settings, List<Child> children) {
    Map<Integer, Deque<SlicerVolume>> unmatched = new HashMap<>();
    for (SlicerVolume volume : settings.volumes()) {
      unmatched.computeIfAbsent(volume.id(), id -> new ArrayDeque<>()).add(volume);
    }
    for (ObjectReference component : object.components) {
      Deque<SlicerVolume> same = unmatched.get(component.id());
      SlicerVolume volume =
          same == null ? SlicerVolume.UNKNOWN : same.size() > 1 ? same.remove() : same.element();
      ModelPart holder = parts.holder(part, component);
      ObjectResource inner = object(holder, component);
      if (volume.role() == Role.UNSTATED && inner.auxiliary) {
        opc.warn("components of the type \"other\" are not built, and so not drawn");
      } else if (isPrinted(volume)) {
        children.add(new Child(node(holder, inner).as(volume), component.parentFromObject()));
      }
    }
  }

  private boolean isPrinted(SlicerVolume volume) {
    if (volume.role() == Role.NEGATIVE) {
      opc.warn("negative volumes are not cut out of their objects");
    }
    return volume.role() == Role.UNSTATED || volume.role() == Role.SOLID;
  }

  private void noteUndrawn(ObjectResource object) {
    ThreeMfExtension extension = object.undrawn;
    if (extension == null) {
      return;
    } else if (object.mesh != null || !object.components.isEmpty()) {
      warnOfUndrawn(extension);
      return;
    }
    String cause =
        object.title() + " is made with the " + extension.title + " extension, which is not read";
    if (parts.root().undrawnRequirements.contains(extension)) {
      throw opc.error(cause + "; export it as a mesh");
    }
    shapeless = shapeless == null ? cause : shapeless;
  }

  private void warnOfUndrawn(ThreeMfExtension extension) {
    opc.warn("the " + extension.title + " extension is not read; only the plain meshes are drawn");
  }

  private BuildNode checked(BuildNode node) {
    if (node.size().instances() > Limits.INSTANCES) {
      throw opc.error("its components come to more than the limit of " + Limits.INSTANCES);
    } else if (node.size().triangles() > Limits.SCENE_TRIANGLES) {
      throw opc.error(
          "its components come to more than the limit of " + Limits.SCENE_TRIANGLES + " triangles");
    } else if (node.size().depth() > Limits.NESTING) {
      throw tooDeep();
    }
    return node;
  }

  private InputException tooDeep() {
    return opc.error("components are nested deeper than the limit of " + Limits.NESTING);
  }
}
