package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.threemf.PropertyGroup.ColorGroup;
import dev.rasterizer.io.model.threemf.PropertyGroup.MultiGroup;
import dev.rasterizer.io.model.threemf.PropertyGroup.TextureGroup;
import dev.rasterizer.model.image.Image;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A property group with all that it refers to looked up. Any group but multiproperties is a stack
 * of one layer.
 */
final class LayerStack {
  /** In a larger group, entries are too many to have a material each. */
  private static final int MOST_MATERIALS = 4096;

  final List<Layer> layers;

  /** The layers that are textures. */
  final List<Layer> textures;

  /** What the first layer's display textures add, if it is the only one. */
  final @Nullable Maps maps;

  private final @Nullable MultiGroup multi;

  /** A layer of colours, or of a texture whose picture could be read. */
  record Layer(
      int number, PropertyGroup group, boolean multiplies, @Nullable LoadedTexture picture) {
    float coordinate(int index, int axis) {
      return ((TextureGroup) group).uv()[2 * index + axis];
    }

    int argb(int index) {
      return ((ColorGroup) group).argb()[index];
    }

    Texture2d texture() {
      return Objects.requireNonNull(picture).texture;
    }

    Image image() {
      return Objects.requireNonNull(picture).image;
    }
  }

  /** A texture resource and its pixels. */
  record LoadedTexture(Texture2d texture, Image image) {}

  /** Display textures and their pixels. */
  record Maps(DisplayTextures display, Image reflection, Image polish) {}

  LayerStack(List<Layer> layers, @Nullable MultiGroup multi, @Nullable Maps maps) {
    this.layers = layers;
    this.textures = layers.stream().filter(layer -> layer.picture != null).toList();
    this.multi = multi;
    this.maps = maps;
  }

  int size() {
    return multi == null ? layers.get(0).group.size() : multi.size();
  }

  /** Returns the index in a layer's own group of one of the stack's entries. */
  int index(int entry, Layer layer) {
    return multi == null ? entry : multi.indices()[entry * multi.groupIds().length + layer.number];
  }

  float coordinate(int entry, Layer layer, int axis) {
    return layer.coordinate(index(entry, layer), axis);
  }

  boolean startsWithMaterial() {
    return layers.get(0).group instanceof ColorGroup first && first.isMaterial();
  }

  /** Returns the first layer's index if it has a material of its own, and otherwise NONE. */
  int materialIndex(int entry) {
    if (layers.get(0).group instanceof ColorGroup first) {
      int index = index(entry, layers.get(0));
      boolean finished = first.displayIds()[index] != ThreeMfValues.NONE;
      if ((finished || first.isMaterial()) && first.size() <= MOST_MATERIALS) {
        return index;
      }
    }
    return ThreeMfValues.NONE;
  }

  /** Returns whether two entries have the same colour in each layer that is no texture. */
  boolean sameColors(int entry, int other) {
    for (int i = 0; entry != other && i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (layer.picture == null
          && layer.argb(index(entry, layer)) != layer.argb(index(other, layer))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether an entry names the same place in each texture, and they all tile alike. */
  boolean texturesCoincide(int entry) {
    Layer first = textures.get(0);
    for (int i = 1; i < textures.size(); i++) {
      Layer layer = textures.get(i);
      if (coordinate(entry, layer, 0) != coordinate(entry, first, 0)
          || coordinate(entry, layer, 1) != coordinate(entry, first, 1)
          || !layer.texture().tilesLike(first.texture())) {
        return false;
      }
    }
    return true;
  }
}
