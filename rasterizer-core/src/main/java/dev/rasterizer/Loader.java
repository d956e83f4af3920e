package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.image.hdr.HdrReader;
import dev.rasterizer.io.model.ModelFiles;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.io.scene.InputOptions;
import dev.rasterizer.io.scene.LoadedScene;
import dev.rasterizer.io.scene.SceneFiles;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Finish;
import dev.rasterizer.model.scene.ModelSpec;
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
  private final InputOptions input;
  private final Workers workers;

  /** What a tool reads through, in place of new sources for each file. */
  private final @Nullable Sources shared;

  /** The axis of a model file that points up. */
  public enum Axis {
    /** +X. */
    X(0, 90),
    /** +Y, as in glTF. */
    Y(0, 0),
    /** +Z, as in most CAD and printing files. */
    Z(-90, 0),
    /** −X. */
    MINUS_X(0, -90),
    /** −Y. */
    MINUS_Y(180, 0),
    /** −Z. */
    MINUS_Z(90, 0);

    /** The degrees about X and Z that take it to +Y. */
    private final double aboutX;

    private final double aboutZ;

    Axis(double aboutX, double aboutZ) {
      this.aboutX = aboutX;
      this.aboutZ = aboutZ;
    }
  }

  /** What lights the scene that is made of a model file. */
  public enum ModelLights {
    /** Its own lights, kept from dazzling, in a dimmed studio; the default rig if it has none. */
    AUTO,
    /** Its own lights exactly as written, and nothing else. */
    FILE,
    /** The default rig alone. */
    RIG
  }

  private Loader(
      @Nullable Path root, InputOptions input, Workers workers, @Nullable Sources shared) {
    this.root = root;
    this.input = input;
    this.workers = workers;
    this.shared = shared;
  }

  /** Returns a loader with the default options, and one thread for each processor. */
  public static Loader create() {
    return new Loader(null, InputOptions.DEFAULT, Renderer.allProcessors(), null);
  }

  /**
   * Returns a loader that reads nothing outside a folder, links included, and lets models read
   * anything in it. Use one for files from strangers.
   */
  public Loader withRoot(Path folder) {
    return new Loader(requireNonNull(folder), input, workers, null);
  }

  /** Returns a loader that poses animated models this many seconds in; the default is 0. */
  public Loader withTime(double seconds) {
    return with(input.model().withTime(Arguments.finite("time", seconds)));
  }

  /** Returns a loader that plays the glTF animation of this name. */
  public Loader withAnimation(String name) {
    return with(input.model().withAnimation(requireNonNull(name)));
  }

  /** Returns a loader that dresses glTF models in the material variant of this name. */
  public Loader withVariant(String name) {
    return with(input.model().withVariant(requireNonNull(name)));
  }

  /** Returns a loader that takes the glTF scene of this name, in place of the file's default. */
  public Loader withModelScene(String name) {
    return with(input.model().withScene(requireNonNull(name)));
  }

  /**
   * Returns a loader that turns a model file so that this axis is up, whatever the file says. The
   * models in a scene file are placed by that file, and are left alone.
   */
  public Loader withUp(Axis axis) {
    Mat4 turn = Mat4.rotation(new Vec3(axis.aboutX, 0, axis.aboutZ));
    return with(new InputOptions(input.model(), turn, input.lights()));
  }

  /** Returns a loader that lights the scene of a model file in this way; the default is AUTO. */
  public Loader withModelLights(ModelLights lights) {
    InputOptions.Lights chosen = InputOptions.Lights.valueOf(lights.name());
    return with(new InputOptions(input.model(), input.worldFromFile(), chosen));
  }

  /** Returns a loader that gives this colour to the surfaces for which a file has no material. */
  public Loader withColor(Color color) {
    return with(input.model().finish().withColor(requireNonNull(color)));
  }

  /**
   * Returns a loader that shades meshes with no normals smoothly, across each edge where the faces
   * turn by at most this many degrees.
   */
  public Loader withSmoothing(double degrees) {
    return with(input.model().finish().withSmoothDegrees(degrees));
  }

  /** Returns a loader whose models' points are this many pixels wide; the default is 2. */
  public Loader withPointSize(double pixels) {
    return with(input.model().finish().withPointSize(pixels));
  }

  /** Returns a loader that lights point clouds with no normals, so that their shape shows. */
  public Loader withShadedPoints() {
    return with(input.model().finish().withShadePoints(true));
  }

  /** Returns a loader that uses this many threads, the caller's among them. */
  public Loader withThreads(int threads) {
    return new Loader(root, input, Workers.of(threads), shared);
  }

  /** Reads a scene file, or makes a framed and lit scene of a model file, as the command does. */
  public Scene scene(Path file) {
    return animation(file).at(0);
  }

  /** Reads the same, to be shown at later times too. */
  public Animation animation(Path file) {
    List<String> warnings = new ArrayList<>();
    return wrap(SceneFiles.load(file, sources(warnings), input, workers), file, warnings);
  }

  /**
   * Reads a scene from its JSON text, which gives animations and variants itself.
   *
   * @param file where the text would be: paths are relative to it, and it need not exist
   */
  public Scene parseScene(String json, Path file) {
    List<String> warnings = new ArrayList<>();
    return wrap(SceneFiles.parse(json, file, sources(warnings), workers), file, warnings).at(0);
  }

  /**
   * Reads a model file, to be placed in a scene: glTF, OBJ, PLY, STL, 3MF, COLLADA, FBX, OFF, XYZ,
   * PTS or Draco, perhaps gzipped or in a ZIP archive. A path such as {@code kit.zip/chair.obj}
   * chooses among an archive's models.
   */
  public Model model(Path file) {
    List<String> warnings = new ArrayList<>();
    ModelSpec model = ModelFiles.read(file, sources(warnings), input.model(), workers);
    Mat4 turn = input.worldFromFile();
    return new Model(turn == null ? model : model.uprightedBy(turn), sorted(warnings));
  }

  /**
   * Reads the stored values of a PNG, JPEG, WebP, TIFF, GIF, TGA, BMP or KTX2 file; colour profiles
   * are ignored.
   */
  public Picture picture(Path file) {
    return new Picture(Pictures.decodeInFull(bytes(file), file.toString()));
  }

  /** Reads an equirectangular Radiance .hdr file, whose middle lies towards -Z. */
  public Environment environment(Path file) {
    HdrImage map = HdrReader.read(bytes(file), file.toString());
    return new Environment(new EnvironmentSpec(map, 1, 0, false));
  }

  Loader reading(Sources sources, Workers otherWorkers) {
    return new Loader(root, input, otherWorkers, sources);
  }

  int threads() {
    return workers.count();
  }

  Sources sources(List<String> warnings) {
    return shared != null ? shared : Sources.of(root, warnings::add);
  }

  private Loader with(InputOptions other) {
    return new Loader(root, other, workers, shared);
  }

  private Loader with(ModelOptions model) {
    return with(new InputOptions(model, input.worldFromFile(), input.lights()));
  }

  private Loader with(Finish finish) {
    return with(input.model().withFinish(finish));
  }

  private byte[] bytes(Path file) {
    return sources(new ArrayList<>()).read(file);
  }

  private Animation wrap(LoadedScene loaded, Path file, List<String> warnings) {
    Scene.Origin origin = new Scene.Origin(file, root, loaded.verify(), sorted(warnings));
    return new Animation(elapsed -> Scene.of(loaded.after(elapsed), origin), loaded.seconds());
  }

  /** Files are read on several threads, so warnings come in no fixed order. */
  static List<String> sorted(List<String> warnings) {
    Collections.sort(warnings);
    return List.copyOf(warnings);
  }
}
