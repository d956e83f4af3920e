package dev.rasterizer.render.texture;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** Prepares textures, and remembers their mip chains for as long as their images live. */
public final class MipChainCache {
  private final Map<Image, Map<Integer, MipChain>> chains =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Returns the texture for a material slot; {@code withAlpha} says whether its alpha will be read.
   */
  public MipmappedTexture prepare(
      TextureSpec spec, boolean srgb, boolean withAlpha, Workers workers) {
    boolean halved =
        spec.filter() == TextureSpec.Filter.TRILINEAR
            || spec.filter() == TextureSpec.Filter.ANISOTROPIC;
    MipBuilder.Form form =
        new MipBuilder.Form(
            srgb,
            halved,
            withAlpha,
            spec.wrapU() == TextureSpec.Wrap.REPEAT,
            spec.wrapV() == TextureSpec.Wrap.REPEAT);
    Map<Integer, MipChain> forms =
        chains.computeIfAbsent(spec.image(), image -> new ConcurrentHashMap<>());
    MipChain chain = forms.get(form.code());
    if (chain == null) {
      chain = MipBuilder.build(spec.image(), form, workers);
      forms.put(form.code(), chain);
    }
    return new MipmappedTexture(spec, chain);
  }
}
