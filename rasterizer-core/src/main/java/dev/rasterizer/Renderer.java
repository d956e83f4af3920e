package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRevision;
import dev.rasterizer.model.image.RowSink;
import dev.rasterizer.model.scene.SceneFingerprint;
import dev.rasterizer.render.pipeline.Engine;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.Picking;
import dev.rasterizer.render.pipeline.Streaming;
import dev.rasterizer.render.view.Projections;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Draws scenes. The pixels depend on the scene alone: not on the threads, the machine or the JDK.
 *
 * <p>Any number of threads may use one renderer at once. It keeps the work done on meshes and
 * textures for as long as they are in use. For the last few sets of objects it also keeps their
 * arrangement, and the shadows of lights that have not moved, so another view of them is quicker;
 * Java takes that memory back if it runs short. It shares all this with the renderers that its
 * {@code with} methods return. Threads that a call starts have ended when it returns, so there is
 * nothing to close.
 *
 * <p>A call that draws throws {@link java.util.concurrent.CancellationException} if it is cancelled
 * or its thread is interrupted, and {@link IllegalArgumentException} if the scene is past a limit
 * or a region or pixel is outside the picture.
 */
public final class Renderer {
  /**
   * About how many times progress is reported; a poster's strips are kept small, so it has more.
   */
  private static final int REPORTS = 16;

  static {
    InternalAccess.open();
  }

  private final Engine engine;
  private final Workers workers;
  private final BooleanSupplier cancelled;
  private final @Nullable DoubleConsumer progress;

  private Renderer(
      Engine engine,
      Workers workers,
      BooleanSupplier cancelled,
      @Nullable DoubleConsumer progress) {
    this.workers = workers.cancelledWhen(cancelled);
    this.engine = engine.on(this.workers);
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** Returns a renderer that uses one thread for each processor. */
  public static Renderer create() {
    return on(allProcessors());
  }

  static Renderer on(Workers workers) {
    return new Renderer(new Engine(workers), workers, () -> false, null);
  }

  /** Returns a number that is raised by any release that changes the pixels of a scene. */
  public static int pixelRevision() {
    return PixelRevision.CURRENT;
  }

  /** Returns a renderer whose calls each use this many threads, the caller's among them. */
  public Renderer withThreads(int threads) {
    return new Renderer(engine, Workers.of(threads), cancelled, progress);
  }

  /**
   * Returns a renderer that starts no threads, but borrows them. The caller's thread does whatever
   * the executor does not, so a busy executor slows a call but cannot block it.
   *
   * @param threads how many each call may use, the caller's among them
   */
  public Renderer withExecutor(Executor executor, int threads) {
    return new Renderer(engine, Workers.on(requireNonNull(executor), threads), cancelled, progress);
  }

  /**
   * Returns a renderer that reports while it renders or writes a picture.
   *
   * @param listener gets the share of the rows done, rising to exactly 1, on the caller's thread
   */
  public Renderer withProgress(DoubleConsumer listener) {
    return new Renderer(engine, workers, cancelled, requireNonNull(listener));
  }

  /**
   * Returns a renderer that gives up once a condition holds.
   *
   * @param condition is asked often and from several threads, as {@code AtomicBoolean::get} may be
   */
  public Renderer withCancellation(BooleanSupplier condition) {
    return new Renderer(engine, workers, requireNonNull(condition), progress);
  }

  /** Returns a scene's picture. */
  public Picture render(Scene scene) {
    return render(scene, whole(scene));
  }

  /** Returns exactly the pixels that the whole picture has in a region. */
  public Picture render(Scene scene, Region region) {
    RenderStamp stamp = stamp(scene, region);
    Frame frame = frame(scene);
    Image image = progress == null ? frame.render(stamp.region()) : gather(frame, region);
    return new Picture(image, stamp.text());
  }

  /**
   * Renders straight to a PNG, holding only a strip of it in memory, so that it may be of any size.
   * The file appears whole or not at all.
   */
  public void write(Scene scene, Path file) {
    write(scene, whole(scene), file);
  }

  /**
   * Renders a region straight to a PNG that records its place and a fingerprint of its scene, for
   * the {@code stitch} command.
   */
  public void write(Scene scene, Region region, Path file) {
    write(scene, region, file, (argb, rows) -> {});
  }

  /** Does the same, and shows the rows to an observer as they go by. */
  void write(Scene scene, Region region, Path file, RowSink observer) {
    RenderStamp stamp = stamp(scene, region);
    Frame frame = frame(scene);
    boolean opaque = scene.spec().image().background().alpha() == 1;
    PngWriter.stream(
        file, stamp, opaque, workers, sink -> stream(frame, region, both(observer, sink)));
  }

  /** Returns the depth, object and normal at every pixel. */
  public Surfaces surfaces(Scene scene) {
    return surfaces(scene, whole(scene));
  }

  /** Returns the depth, object and normal at every pixel of a region. */
  public Surfaces surfaces(Scene scene, Region region) {
    return new Surfaces(Picking.surfaces(frame(scene), region.spec()));
  }

  /** Returns what is at a pixel's centre, unless it is the background. */
  public Optional<Hit> pick(Scene scene, int x, int y) {
    return Picking.pick(frame(scene), x, y).map(hit -> new Hit(hit, scene));
  }

  /**
   * Returns where a point of the world falls, unless the camera cannot see that way. Whether
   * something hides it is not tested. A stereo scene answers for its left eye.
   */
  public Optional<ImagePoint> project(Scene scene, Vec3 point) {
    return Projections.project(scene.spec(), point)
        .map(seen -> new ImagePoint(seen.x(), seen.y(), seen.z()));
  }

  static Workers allProcessors() {
    return Workers.of(Runtime.getRuntime().availableProcessors());
  }

  Frame frame(Scene scene) {
    return engine.frame(scene.spec());
  }

  private Image gather(Frame frame, Region region) {
    int[] pixels = new int[region.spec().pixelsToHold(1)];
    IntBuffer rest = IntBuffer.wrap(pixels);
    stream(frame, region, (argb, rows) -> rest.put(argb, 0, rows * region.width()));
    return new Image(region.width(), region.height(), pixels);
  }

  private void stream(Frame frame, Region region, RowSink sink) {
    DoubleConsumer listener = progress;
    if (listener == null) {
      Streaming.render(frame, region.spec(), Streaming.STRIP_PIXELS, sink);
      return;
    }
    int[] rowsDone = {0};
    Streaming.render(
        frame,
        region.spec(),
        (int) Math.min(Streaming.STRIP_PIXELS, (long) region.width() * region.height() / REPORTS),
        (argb, rows) -> {
          sink.accept(argb, rows);
          rowsDone[0] += rows;
          listener.accept((double) rowsDone[0] / region.height());
        });
  }

  private static RowSink both(RowSink first, RowSink second) {
    return (argb, rows) -> {
      first.accept(argb, rows);
      second.accept(argb, rows);
    };
  }

  private static Region whole(Scene scene) {
    return new Region(0, 0, scene.width(), scene.height());
  }

  private static RenderStamp stamp(Scene scene, Region region) {
    RenderStamp stamp = RenderStamp.of(region.spec(), scene.width(), scene.height());
    return stamp.isWhole()
        ? stamp
        : stamp.withFingerprint(SceneFingerprint.ofPicture(scene.spec()));
  }
}
