package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.TextureChannels;
import dev.rasterizer.io.model.fbx.FbxSurface.Role;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns one surface into a material, packing its pictures in the way that shading reads them. */
final class FbxConverter {
  /** Brighter than any real emission, and far from overflow. */
  private static final double BRIGHTEST = 1e9;

  private final FbxSurface surface;
  private final FbxMaterials shared;
  private final MaterialSpec.Builder result = PlainMaterials.WHITE.toBuilder().placeholder(false);
  private final List<String> uvSets = new ArrayList<>();

  private FbxConverter(FbxSurface surface, FbxMaterials shared) {
    this.surface = surface;
    this.shared = shared;
  }

  static FbxMaterial convert(FbxSurface surface, FbxMaterials shared) {
    FbxConverter converter = new FbxConverter(surface, shared);
    converter.setBaseColor();
    converter.setRelief();
    converter.setFinish();
    converter.setEmission();
    return new FbxMaterial(
        converter.result.name(surface.name).build(), List.copyOf(converter.uvSets));
  }

  private void setBaseColor() {
    Image colors = picture(Role.COLOR);
    Image opacities = picture(Role.OPACITY);
    // Exporters leave the number at 0 when a texture takes its place, even one that is missing.
    boolean replaced =
        surface.textures.containsKey(Role.OPACITY) && (opacities != null || surface.opacity <= 0);
    double alpha = replaced ? 1 : unit(surface.opacity);
    Vec3 color = colors != null ? new Vec3(1, 1, 1) : plainColor();
    result.baseColor(bounded(color.times(surface.colorFactor), 1, alpha));
    Image both = opacities == null ? colors : withOpacity(colors, opacities);
    if (both != null) {
      lay(Slot.BASE_COLOR, colors != null ? Role.COLOR : Role.OPACITY, both);
      if (opacities != null || surface.alphaInColor) {
        result.alphaMode(shared.alphaMode(both));
      }
    }
    if (alpha < 1) {
      result.alphaMode(AlphaMode.BLEND);
    }
    // Black without any sheen would be a flat silhouette.
    result.shading(surface.matte && color.length() > 0 ? Shading.LAMBERT : Shading.PBR);
  }

  /** Maya writes black beside a texture, which would hide the shape if the texture is missing. */
  private Vec3 plainColor() {
    double grey = PlainMaterials.GREY.baseColor().red();
    boolean placeholder = surface.textures.containsKey(Role.COLOR) && surface.color.length() == 0;
    return placeholder ? new Vec3(grey, grey, grey) : surface.color;
  }

  /** An opacity picture gives its alpha if it has any, and otherwise its brightness. */
  private Image withOpacity(@Nullable Image colors, Image opacities) {
    if (opacities.equals(colors)) {
      return opacities;
    }
    char channel = shared.alphaMode(opacities) == AlphaMode.OPAQUE ? 'l' : 'm';
    Image target = colors == null ? TextureChannels.WHITE : colors;
    return shared.withChannel(target, TextureChannels.ALPHA_SHIFT, opacities, channel);
  }

  private void setRelief() {
    Role role = picture(Role.NORMAL) != null ? Role.NORMAL : Role.BUMP;
    Image relief = picture(role);
    if (relief != null) {
      lay(Slot.NORMAL, role, role == Role.BUMP ? shared.normals(relief) : relief);
      result.normalScale(Math.max(-BRIGHTEST, Math.min(BRIGHTEST, surface.normalScale)));
    }
    Image occlusion = picture(Role.OCCLUSION);
    if (occlusion != null) {
      lay(Slot.OCCLUSION, Role.OCCLUSION, occlusion);
    }
  }

  /** One picture for both quantities is packed already, as glTF packs it. */
  private void setFinish() {
    Image metal = picture(Role.METALNESS);
    Image gloss = picture(Role.GLOSSINESS);
    Image rough = gloss != null ? shared.inverted(gloss) : picture(Role.ROUGHNESS);
    result.metallic(metal != null ? 1 : unit(surface.metalness));
    result.roughness(rough != null ? 1 : unit(surface.roughness));
    Image both = TextureChannels.WHITE;
    if (metal != null && metal.equals(rough)) {
      lay(Slot.METALLIC_ROUGHNESS, Role.METALNESS, metal);
      return;
    }
    if (metal != null) {
      both = shared.withChannel(both, TextureChannels.BLUE_SHIFT, metal, 'l');
    }
    if (rough != null) {
      both = shared.withChannel(both, TextureChannels.GREEN_SHIFT, rough, 'l');
    }
    if (metal != null || rough != null) {
      Role role = metal != null ? Role.METALNESS : gloss != null ? Role.GLOSSINESS : Role.ROUGHNESS;
      lay(Slot.METALLIC_ROUGHNESS, role, both);
    }
  }

  private void setEmission() {
    Image picture = picture(Role.EMISSION);
    if (picture != null) {
      lay(Slot.EMISSIVE, Role.EMISSION, picture);
      result.emissive(bounded(new Vec3(1, 1, 1).times(surface.emissionFactor), BRIGHTEST, 1));
    } else if (!surface.textures.containsKey(Role.EMISSION)) {
      result.emissive(bounded(surface.emission.times(surface.emissionFactor), BRIGHTEST, 1));
    }
  }

  private @Nullable Image picture(Role role) {
    FbxTexture texture = surface.textures.get(role);
    return texture == null ? null : shared.picture(texture);
  }

  /** Lays a picture out as a role's texture is. A third UV set gives way to the first. */
  private void lay(Slot slot, Role role, Image image) {
    FbxTexture texture = Objects.requireNonNull(surface.textures.get(role));
    String name = texture.uvSetName();
    if (uvSets.size() < 2 && !uvSets.contains(name)) {
      uvSets.add(name);
    }
    result.texture(
        slot, texture.lay(image, uvSets.indexOf(name) == 1 ? Attribute.UV1 : Attribute.UV0));
  }

  private static Color bounded(Vec3 color, double most, double alpha) {
    return new Color(clamp(color.x(), most), clamp(color.y(), most), clamp(color.z(), most), alpha);
  }

  private static double unit(double value) {
    return clamp(value, 1);
  }

  private static double clamp(double value, double most) {
    return value > 0 ? Math.min(most, value) : 0;
  }
}
