package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.threemf.LayerStack.Layer;
import dev.rasterizer.io.model.threemf.LayerStack.LoadedTexture;
import dev.rasterizer.io.model.threemf.LayerStack.Maps;
import dev.rasterizer.io.model.threemf.PropertyGroup.ColorGroup;
import dev.rasterizer.io.model.threemf.PropertyGroup.MultiGroup;
import dev.rasterizer.io.model.threemf.PropertyGroup.TextureGroup;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks up what the property groups of a package refer to, and makes their materials. */
final class ThreeMfMaterials {
  private final OpcPackage opc;
  private final ThreeMfPictures pictures;
  private final Map<GroupKey, Optional<LayerStack>> stacks = new HashMap<>();

  private record GroupKey(String part, int id) {}

  ThreeMfMaterials(OpcPackage opc, ThreeMfPictures pictures) {
    this.opc = opc;
    this.pictures = pictures;
  }

  /** Returns a group's layers, or null, with a warning, if it has none that can be used. */
  @Nullable LayerStack stack(ModelPart part, int id) {
    return stacks
        .computeIfAbsent(new GroupKey(part.name, id), key -> Optional.ofNullable(resolve(part, id)))
        .orElse(null);
  }

  private @Nullable LayerStack resolve(ModelPart part, int id) {
    PropertyGroup group = part.properties.groups.get(id);
    MultiGroup multi = group instanceof MultiGroup layered ? layered : null;
    int[] ids = multi == null ? new int[] {id} : multi.groupIds();
    List<Layer> layers = new ArrayList<>();
    for (int number = 0; number < ids.length; number++) {
      PropertyGroup own = part.properties.groups.get(ids[number]);
      boolean multiplies = multi != null && multi.multiplies()[number];
      if (own == null || own instanceof MultiGroup || !holdsAll(own, multi, number)) {
        warnOfMissing(ids[number]);
      } else if (own instanceof TextureGroup coordinates) {
        LoadedTexture texture = pictures.texture(part, coordinates.textureId());
        if (texture != null) {
          layers.add(new Layer(number, own, multiplies, texture));
        }
      } else {
        layers.add(new Layer(number, own, multiplies, null));
      }
    }
    return layers.isEmpty() ? null : new LayerStack(layers, multi, maps(part, layers));
  }

  void warnOfMissing(int group) {
    opc.warn("a property of group " + group + " is used but missing; drawing without it");
  }

  private static boolean holdsAll(PropertyGroup group, @Nullable MultiGroup multi, int layer) {
    if (multi != null) {
      for (int at = layer; at < multi.indices().length; at += multi.groupIds().length) {
        if (multi.indices()[at] >= group.size()) {
          return false;
        }
      }
    }
    return true;
  }

  private @Nullable Maps maps(ModelPart part, List<Layer> layers) {
    DisplayTextures display =
        layers.size() == 1 && layers.get(0).group() instanceof TextureGroup coordinates
            ? part.properties.displayTextures.get(coordinates.displayId())
            : null;
    if (display == null) {
      return null;
    }
    LoadedTexture reflection = pictures.texture(part, display.reflectionId());
    LoadedTexture polish = pictures.texture(part, display.polishId());
    return reflection == null || polish == null
        ? null
        : new Maps(display, reflection.image(), polish.image());
  }

  /**
   * Returns the material of an index that {@link LayerStack#materialIndex} gave. The alpha of a
   * plain colour means nothing, and a material that is wholly clear is taken for a writer's slip.
   */
  MaterialSpec material(ModelPart part, LayerStack stack, int index, double thickness) {
    if (index == ThreeMfValues.NONE || !(stack.layers.get(0).group() instanceof ColorGroup group)) {
      return PlainMaterials.WHITE;
    }
    MaterialSpec.Builder material = PlainMaterials.WHITE.toBuilder();
    Color color = ThreeMfValues.opaque(group.argb()[index]);
    int alpha = group.argb()[index] >>> 24;
    if (group.isMaterial()) {
      material.name(group.names().get(index));
      if (alpha > 0 && alpha < 255) {
        color = new Color(color.red(), color.green(), color.blue(), alpha / 255.0);
        material.alphaMode(AlphaMode.BLEND);
      }
    }
    List<DisplayProperty> display =
        part.properties.displays.getOrDefault(group.displayIds()[index], List.of());
    if (display.isEmpty()) {
      return material.baseColor(color).build();
    }
    return display
        .get(Math.min(index, display.size() - 1))
        .finish(material, color, thickness)
        .build();
  }
}
