package dev.rasterizer.io.scene;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.image.hdr.HdrReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.Poses;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Finish;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The models and pictures of one scene, each loaded once however often it is named. The suppliers
 * that it hands out work after {@link #load}.
 */
final class SceneResources {
  private final Path sceneFile;
  private final Sources sources;
  private final Workers workers;
  private final List<Asset<?>> inOrder = new ArrayList<>();
  private final Map<String, Path> identities = new HashMap<>();
  private final Map<Object, Asset<PosedModel>> models = new HashMap<>();
  private final Map<Object, Asset<Image>> pictures = new HashMap<>();

  SceneResources(Path sceneFile, Sources sources, Workers workers) {
    this.sceneFile = sceneFile;
    this.sources = sources;
    this.workers = workers;
  }

  Path sceneFile() {
    return sceneFile;
  }

  Sources sources() {
    return sources;
  }

  /** Returns assets that are never loaded, for checking text that nothing uses. */
  SceneResources scratch() {
    return new SceneResources(sceneFile, sources, workers);
  }

  Supplier<PosedModel> model(Json name, ModelOptions options) {
    Object key =
        Arrays.asList(
            identity(name),
            options.animation(),
            options.variant(),
            options.scene(),
            options.finish().isNone() ? null : options.finish());
    Function<Sources, PosedModel> loader =
        from -> PosedModel.read(locate(name, from), from, options, workersPerModel());
    return models.computeIfAbsent(key, unused -> add(name, loader));
  }

  /** Returns a mesh made by formula; equal keys must stand for equal meshes. */
  Supplier<PosedModel> shape(Json mention, Object key, Supplier<Mesh> maker) {
    return models.computeIfAbsent(
        key, unused -> add(mention, from -> PosedModel.still(maker.get())));
  }

  /** Returns a mesh that the scene spells out. */
  PosedModel inline(Mesh mesh, Finish finish) {
    return PosedModel.of(Poses.still(ModelSpec.of(mesh)).finished(finish, workers));
  }

  Supplier<Image> picture(Json name) {
    return pictures.computeIfAbsent(
        identity(name), unused -> add(name, from -> Pictures.read(locate(name, from), from)));
  }

  Supplier<Image> pattern(Json mention, TexturePattern pattern) {
    return pictures.computeIfAbsent(pattern, unused -> add(mention, from -> pattern.paint()));
  }

  Supplier<HdrImage> environment(Json name) {
    return add(name, from -> readHdr(locate(name, from), from));
  }

  /** Loads everything, and then reports warnings and the first failure in the scene's order. */
  void load() {
    AtomicInteger firstFailure = new AtomicInteger(inOrder.size());
    workers.forEach(
        inOrder.size(),
        (worker, index) -> {
          if (index < firstFailure.get() && !inOrder.get(index).load(sources)) {
            firstFailure.accumulateAndGet(index, Math::min);
          }
        });
    for (Asset<?> asset : inOrder) {
      asset.report(sources);
    }
  }

  private <T> Asset<T> add(Json mention, Function<Sources, T> loader) {
    Asset<T> asset = new Asset<>(mention, loader);
    inOrder.add(asset);
    return asset;
  }

  /** Many models keep the threads busy by themselves; a few need threads of their own. */
  private Workers workersPerModel() {
    return models.size() <= 2 * workers.count() ? workers : Workers.SERIAL;
  }

  private static HdrImage readHdr(Path file, Sources from) {
    return HdrReader.read(from.read(file), file.toString());
  }

  /** A scene from another system may differ in slashes or letter case: forgive that, but say so. */
  private Path locate(Json name, Sources from) {
    Path written = written(name);
    if (Files.exists(written) || ModelFiles.isInArchive(written)) {
      return written;
    }
    Optional<Path> found = from.find(sceneFile, name.string());
    if (found.isPresent()) {
      from.warn(name.where() + ": there is no " + written + "; using " + found.get());
    }
    return found.orElse(written);
  }

  /** Returns a path that is the same for every way of naming one file. */
  private Path identity(Json name) {
    return identities.computeIfAbsent(name.string(), unused -> realPath(written(name)));
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  private Path written(Json name) {
    // In "maps\tile.png", JSON reads a tab.
    if (hasControlCharacter(name.string())) {
      throw name.mustBe("a file name with / or \\\\ between its folders");
    }
    try {
      if (!name.string().isEmpty()) {
        return sceneFile.resolveSibling(name.string());
      }
    } catch (InvalidPathException e) {
      throw name.mustBe("a file name that this system and its locale can hold");
    }
    throw name.mustBe("a file name");
  }

  private static boolean hasControlCharacter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ') {
        return true;
      }
    }
    return false;
  }
}
