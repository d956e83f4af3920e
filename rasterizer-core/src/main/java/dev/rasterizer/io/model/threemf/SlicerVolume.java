package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.xml.XmlReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a slicer keeps about an object, or about one volume of it.
 *
 * @param id for a volume that is a component, the ID of its object; otherwise NONE
 * @param filament from 1, or 0 for that of whatever holds it
 * @param from for a volume that is a range of its object's mesh, its first triangle
 * @param to the triangle after its last
 */
record SlicerVolume(
    int id, String name, Role role, int filament, int from, int to, List<SlicerVolume> volumes) {
  static final SlicerVolume UNKNOWN =
      new SlicerVolume(ThreeMfValues.NONE, "", Role.UNSTATED, 0, 0, 0, List.of());

  /** What a volume is for. */
  enum Role {
    UNSTATED,
    SOLID,
    NEGATIVE,
    /** A modifier of settings, a support blocker or a support enforcer. */
    HELPER;

    static Role of(String type) {
      return switch (type) {
        case "ModelPart", "normal_part" -> SOLID;
        case "NegativeVolume", "negative_part" -> NEGATIVE;
        case "ParameterModifier", "modifier_part" -> HELPER;
        case "SupportBlocker", "support_blocker", "SupportEnforcer", "support_enforcer" -> HELPER;
        default -> UNSTATED;
      };
    }
  }

  /** Reads an object, a volume or a part in the settings of PrusaSlicer or Bambu Studio. */
  static SlicerVolume read(XmlReader xml) {
    int id = ThreeMfValues.optionalId(xml, "id");
    int from = ThreeMfValues.optionalId(xml, "firstid");
    int last = ThreeMfValues.optionalId(xml, "lastid");
    Map<String, String> settings = new HashMap<>();
    settings.put("volume_type", ThreeMfValues.text(xml, "subtype"));
    List<SlicerVolume> volumes = new ArrayList<>();
    while (xml.nextChild()) {
      if (xml.name().equals("volume") || xml.name().equals("part")) {
        volumes.add(read(xml));
      } else {
        settings.put(ThreeMfValues.text(xml, "key"), ThreeMfValues.text(xml, "value"));
        xml.skip();
      }
    }
    Role role = Role.of(settings.getOrDefault("volume_type", ""));
    if (role == Role.UNSTATED && "1".equals(settings.get("modifier"))) {
      role = Role.HELPER;
    }
    int filament = Math.max(0, whole(settings.get("extruder")));
    // Bambu Studio, whose parts have IDs, prints a lone part with its object's filament.
    if (filament != 0 && volumes.size() == 1 && volumes.get(0).id != ThreeMfValues.NONE) {
      volumes.set(0, volumes.get(0).withFilament(0));
    }
    return new SlicerVolume(
        id, settings.getOrDefault("name", ""), role, filament, from, last + 1, volumes);
  }

  /**
   * Reads the settings that Cura keeps in an object's own metadata. If other objects are grouped
   * under it, its own mesh is one of its components.
   */
  static SlicerVolume ofCura(Map<String, String> metadata) {
    boolean helper =
        Stream.of("infill_mesh", "cutting_mesh", "anti_overhang_mesh")
            .anyMatch(key -> "true".equalsIgnoreCase(metadata.get(key)));
    int filament = Math.max(0, whole(metadata.get("extruder_nr")) + 1);
    Role role = helper ? Role.HELPER : Role.UNSTATED;
    int meshId = whole(metadata.get("mesh_node_objectid"));
    List<SlicerVolume> volumes =
        meshId == ThreeMfValues.NONE
            ? List.of()
            : List.of(new SlicerVolume(meshId, "", role, 0, 0, 0, List.of()));
    return new SlicerVolume(ThreeMfValues.NONE, "", role, filament, 0, 0, volumes);
  }

  SlicerVolume withFilament(int other) {
    return new SlicerVolume(id, name, role, other, from, to, volumes);
  }

  /** Returns whether its volumes are ranges that cover a mesh from first triangle to last. */
  boolean divides(ObjectMesh mesh) {
    int next = 0;
    for (SlicerVolume volume : volumes) {
      if (volume.from != next || volume.to < volume.from) {
        return false;
      }
      next = volume.to;
    }
    return next == mesh.triangleCount();
  }

  static int whole(@Nullable String text) {
    return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : ThreeMfValues.NONE;
  }
}
