package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.format.hdr.HdrReader;
import dev.rasterizer.format.model.ModelFiles;
import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.format.picture.Pictures;
import dev.rasterizer.format.scene.InputOptions;
import dev.rasterizer.format.scene.LoadedScene;
import dev.rasterizer.format.scene.SceneFiles;
import dev.rasterizer.image.HdrImage;
import dev.rasterizer.io.Sources;
import dev.rasterizer.limits.Limits;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.EnvironmentSpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads files, with options. No network address is ever opened. By default a scene file may name
 * any path, and a model only files under the parent of its own folder. A file that cannot be used
 * gives an {@link dev.rasterizer.error.InputException}.
 */
public final class Loader {
  private final @Nullable Path root;
  private final ModelOptions options;
  private final Workers workers;

  private Loader(@Nullable Path root, ModelOptions options, Workers workers) {
    this.root = root;
    this.options = options;
    this.workers = workers;
  }

  /** Returns a loader with the default options, and one thread for each processor. */
  public static Loader create() {
    return new Loader(null, ModelOptions.DEFAULT, Renderer.allProcessors());
  }

  /**
   * Returns a loader that reads nothing outside a folder, links included, and lets models read
   * anything in it. Use one for files from strangers.
   */
  public Loader withRoot(Path folder) {
    return new Loader(requireNonNull(folder), options, workers);
  }

  /** Returns a loader that poses animated models this many seconds in; the default is 0. */
  public Loader withTime(double seconds) {
    return with(Arguments.finite("time", seconds), options.animation(), options.variant());
  }

  /** Returns a loader that plays the glTF animation of this name. */
  public Loader withAnimation(String name) {
    return with(options.time(), requireNonNull(name), options.variant());
  }

  /** Returns a loader that dresses glTF models in the material variant of this name. */
  public Loader withVariant(String name) {
    return with(options.time(), options.animation(), requireNonNull(name));
  }

  /** Returns a loader that uses this many threads, the caller's among them. */
  public Loader withThreads(int threads) {
    return new Loader(root, options, Workers.of(threads));
  }

  /** Reads a scene file, or makes a framed and lit scene of a model file, as the command does. */
  public Scene scene(Path file) {
    List<String> warnings = new ArrayList<>();
    InputOptions usual = InputOptions.DEFAULT;
    InputOptions input = new InputOptions(options, usual.worldFromModel(), usual.lights());
    return wrap(SceneFiles.load(file, sources(warnings), input, workers), file, warnings);
  }

  /**
   * Reads a scene from its JSON text, which gives animations and variants itself.
   *
   * @param file where the text would be: paths are relative to it, and it need not exist
   */
  public Scene parseScene(String json, Path file) {
    List<String> warnings = new ArrayList<>();
    return wrap(SceneFiles.parse(json, file, sources(warnings), workers), file, warnings);
  }

  /** Reads a glTF, OBJ, STL or PLY file, to be placed in a scene. */
  public Model model(Path file) {
    List<String> warnings = new ArrayList<>();
    return new Model(ModelFiles.read(file, sources(warnings), options, workers), sorted(warnings));
  }

  /** Reads a PNG, JPEG, TGA, BMP or WebP file's stored values; colour profiles are ignored. */
  public Picture picture(Path file) {
    return new Picture(Pictures.decode(bytes(file), file.toString(), Limits.IMAGE_SIDE));
  }

  /** Reads an equirectangular Radiance .hdr file, whose middle lies towards -Z. */
  public Environment environment(Path file) {
    HdrImage map = HdrReader.read(bytes(file), file.toString());
    return new Environment(new EnvironmentSpec(map, 1, 0, false));
  }

  private Loader with(double time, @Nullable String animation, @Nullable String variant) {
    return new Loader(root, new ModelOptions(time, animation, variant, null), workers);
  }

  private byte[] bytes(Path file) {
    return sources(new ArrayList<>()).read(file);
  }

  private Sources sources(List<String> warnings) {
    return Sources.of(root, warnings::add);
  }

  private Scene wrap(LoadedScene loaded, Path file, List<String> warnings) {
    return Scene.of(
        loaded.scene(), new Scene.Origin(file, root, loaded.verify(), sorted(warnings)));
  }

  /** Files are read on several threads, so warnings come in no fixed order. */
  private static List<String> sorted(List<String> warnings) {
    Collections.sort(warnings);
    return List.copyOf(warnings);
  }
}
