package dev.rasterizer.io.model.threemf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.model.threemf.LayerStack.LoadedTexture;
import dev.rasterizer.model.image.Image;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pictures of a package's textures, decoded in parallel and each once. */
final class ThreeMfPictures {
  private final OpcPackage opc;
  private final Filaments filaments;
  private final Map<String, Decoded> byName = new HashMap<>();

  /**
   * A fault is reported only if the picture is asked for. A picture with no colours to show has
   * neither an image nor a fault.
   */
  private record Decoded(@Nullable Image image, @Nullable InputException fault) {}

  ThreeMfPictures(OpcPackage opc, List<ModelPart> parts, Filaments filaments, Workers workers) {
    this.opc = opc;
    this.filaments = filaments;
    Set<String> distinct = new LinkedHashSet<>();
    for (ModelPart part : parts) {
      for (Texture2d texture : part.properties.textures.values()) {
        Optional.ofNullable(opc.find(part.name, texture.path())).ifPresent(distinct::add);
      }
    }
    List<String> names = List.copyOf(distinct);
    List<Decoded> decoded = InParallel.map(workers, names, this::decode);
    for (int i = 0; i < names.size(); i++) {
      byName.put(names.get(i), decoded.get(i));
    }
  }

  /** Returns a texture, or null, with a warning, if it is missing or cannot be read. */
  @Nullable LoadedTexture texture(ModelPart part, int id) {
    Texture2d texture = part.properties.textures.get(id);
    Decoded decoded = texture == null ? null : byName.get(opc.find(part.name, texture.path()));
    if (texture == null || decoded == null) {
      String name = texture == null ? Integer.toString(id) : Texts.quoted(texture.path());
      opc.warn("the texture " + name + " is missing; drawing without it");
      return null;
    } else if (decoded.fault != null) {
      if (texture.path().matches("(?i).*\\.(png|jpe?g)")) {
        throw decoded.fault;
      }
      opc.sources().warn(decoded.fault.getMessage() + "; drawing without this texture");
    }
    return decoded.image == null ? null : new LoadedTexture(texture, decoded.image);
  }

  private Decoded decode(String name) {
    try {
      byte[] bytes = opc.read(name);
      Image image = Pictures.decode(bytes, opc.archive().where(name));
      CuraPaint paint = CuraPaint.of(bytes);
      return new Decoded(paint == null ? image : paint.colored(image, filaments), null);
    } catch (InputException e) {
      return new Decoded(null, e);
    }
  }
}
