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
import dev.rasterizer.math.Color;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.scene.EnvironmentSpec;
import dev.rasterizer.scene.Finish;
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

  /** Returns a loader that gives this colour to the surfaces for which a file has no material. */
  public Loader withColor(Color color) {
    return with(options.finish().withColor(requireNonNull(color)));
  }

  /**
   * Returns a loader that shades meshes with no normals smoothly, across each edge where the faces
   * turn by at most this many degrees.
   */
  public Loader withSmoothing(double degrees) {
    return with(options.finish().withSmoothDegrees(degrees));
  }

  /** Returns a loader whose models' points are this many pixels wide; the default is 2. */
  public Loader withPointSize(double pixels) {
    return with(options.finish().withPointSize(pixels));
  }

  /** Returns a loader that lights point clouds with no normals, so that their shape shows. */
  public Loader withShadedPoints() {
    return with(options.finish().withShadePoints(true));
  }

  /** Returns a loader that uses this many threads, the caller's among them. */
  public Loader withThreads(int threads) {
    return new Loader(root, options, Workers.of(threads));
  }

  /** Reads a scene file, or makes a framed and lit scene of a model file, as the command does. */
  public Scene scene(Path file) {
    List<String> warnings = new ArrayList<>();
    InputOptions input = new InputOptions(options, null, InputOptions.DEFAULT.lights());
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

  /**
   * Reads a model file, to be placed in a scene: glTF, OBJ, PLY, STL, 3MF, COLLADA, FBX, OFF, XYZ,
   * PTS or Draco, perhaps gzipped or in a ZIP archive. A path such as {@code kit.zip/chair.obj}
   * chooses among an archive's models.
   */
  public Model model(Path file) {
    List<String> warnings = new ArrayList<>();
    return new Model(ModelFiles.read(file, sources(warnings), options, workers), sorted(warnings));
  }

  /**
   * Reads the stored values of a PNG, JPEG, WebP, TIFF, GIF, TGA, BMP or KTX2 file; colour profiles
   * are ignored.
   */
  public Picture picture(Path file) {
    return new Picture(Pictures.decode(bytes(file), file.toString(), Limits.IMAGE_SIDE));
  }

  /** Reads an equirectangular Radiance .hdr file, whose middle lies towards -Z. */
  public Environment environment(Path file) {
    HdrImage map = HdrReader.read(bytes(file), file.toString());
    return new Environment(new EnvironmentSpec(map, 1, 0, false));
  }

  private Loader with(double time, @Nullable String animation, @Nullable String variant) {
    return new Loader(
        root, new ModelOptions(time, animation, variant, null, options.finish()), workers);
  }

  private Loader with(Finish finish) {
    return new Loader(root, options.withFinish(finish), workers);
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
