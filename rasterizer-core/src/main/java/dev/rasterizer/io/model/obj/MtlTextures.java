package dev.rasterizer.io.model.obj;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.model.assembly.Opacity;
import dev.rasterizer.io.model.assembly.TextureChannels;
import dev.rasterizer.io.model.assembly.TextureFiles;
import dev.rasterizer.io.model.obj.MtlMaterial.Role;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.TextureSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns materials' texture statements into textures. Materials share the pictures made here. */
final class MtlTextures {
  private final Libraries libraries;
  private final TextureFiles files;
  private final Map<List<Object>, Image> derived = new HashMap<>();
  private final Map<Image, AlphaMode> alphaModes = new HashMap<>();

  /** A statement whose picture could be read, with that picture after its -mm option. */
  record Layer(TextureMap map, Image image) {
    TextureSpec texture() {
      return map.lay(image);
    }
  }

  MtlTextures(Libraries libraries, TextureFiles files) {
    this.libraries = libraries;
    this.files = files;
  }

  /** Returns the files that materials would draw with, leaving out any that may not be read. */
  List<Path> filesOf(Collection<MtlMaterial> materials) {
    Set<Path> found = new LinkedHashSet<>();
    for (MtlMaterial material : materials) {
      for (TextureMap map : material.maps.values()) {
        Path file = fileIfAllowed(map, material);
        if (file != null) {
          found.add(file);
        }
      }
    }
    return new ArrayList<>(found);
  }

  /** Returns a material's picture for a role, or null if it has none or that is missing. */
  @Nullable Layer layer(MtlMaterial material, Role role) {
    TextureMap map = material.maps.get(role);
    Path file = map == null ? null : fileOrWarning(map, material);
    Image image = file == null ? null : files.picture(file);
    if (map == null || image == null) {
      return null;
    }
    List<Object> key = List.of(image, map.base(), map.gain());
    return new Layer(
        map, derive(key, () -> TextureChannels.levelled(image, map.base(), map.gain())));
  }

  void lookForUnused(MtlMaterial material) {
    for (TextureMap map : material.unusedMaps.values()) {
      fileOrWarning(map, material);
    }
  }

  /** Returns the colour and opacity in one texture, laid out as the colour is. */
  @Nullable TextureSpec baseColor(@Nullable Layer color, @Nullable Layer opacity) {
    if (opacity == null) {
      return color == null ? null : color.texture();
    }
    char chosen = opacity.map().channel();
    if (color != null && color.image() == opacity.image() && chosen == TextureMap.ANY_CHANNEL) {
      return color.texture();
    }
    Image colors = color == null ? TextureChannels.WHITE : color.image();
    char channel =
        chosen != TextureMap.ANY_CHANNEL
            ? chosen
            : alphaMode(opacity.image()) == AlphaMode.OPAQUE ? 'l' : 'm';
    Image both = withChannel(colors, TextureChannels.ALPHA_SHIFT, opacity.image(), channel);
    return (color == null ? opacity : color).map().lay(both);
  }

  @Nullable TextureSpec metallicRoughness(@Nullable Layer metallic, @Nullable Layer roughness) {
    Image both = TextureChannels.WHITE;
    if (metallic != null) {
      both =
          withChannel(both, TextureChannels.BLUE_SHIFT, metallic.image(), metallic.map().channel());
    }
    if (roughness != null) {
      both =
          withChannel(
              both, TextureChannels.GREEN_SHIFT, roughness.image(), roughness.map().channel());
    }
    Layer layout = roughness != null ? roughness : metallic;
    return layout == null ? null : layout.map().lay(both);
  }

  /** Returns a bump layer as one of normals. */
  Layer normals(Layer bump) {
    Image image = bump.image();
    char channel = bump.map().channel();
    Supplier<Image> convert =
        () ->
            TextureChannels.holdsNormals(image)
                ? image
                : TextureChannels.normalsFromHeights(image, channel);
    return new Layer(bump.map(), derive(List.of(image, channel), convert));
  }

  AlphaMode alphaMode(Image image) {
    return alphaModes.computeIfAbsent(image, Opacity::of);
  }

  private Image withChannel(Image target, int shift, Image source, char channel) {
    return derive(
        List.of(target, shift, source, channel),
        () -> TextureChannels.withChannel(target, shift, source, channel));
  }

  private Image derive(List<Object> key, Supplier<Image> make) {
    return derived.computeIfAbsent(key, unused -> make.get());
  }

  private @Nullable Path fileOrWarning(TextureMap map, MtlMaterial material) {
    Path file = libraries.fileOf(map, material);
    if (file == null) {
      files.warnMissing(material.library, map.name());
    }
    return file;
  }

  private @Nullable Path fileIfAllowed(TextureMap map, MtlMaterial material) {
    try {
      return libraries.fileOf(map, material);
    } catch (InputException e) {
      return null; // The refusal comes again if the material turns out to be used.
    }
  }
}
