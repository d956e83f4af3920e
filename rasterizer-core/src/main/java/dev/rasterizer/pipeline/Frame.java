package dev.rasterizer.pipeline;

import dev.rasterizer.fragment.Tile;
import dev.rasterizer.geometry.Geometry;
import dev.rasterizer.image.Image;
import dev.rasterizer.image.Region;
import dev.rasterizer.image.RowSink;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.occlusion.OcclusionMap;
import dev.rasterizer.parallel.Workers;
import dev.rasterizer.raster.Rasterizer;
import dev.rasterizer.rig.DefaultRig;
import dev.rasterizer.scene.ImageSpec;
import dev.rasterizer.scene.Lighting;
import dev.rasterizer.scene.SceneSpec;
import dev.rasterizer.scene.Stereo;
import dev.rasterizer.shade.Illumination;
import dev.rasterizer.shadow.Pages;
import dev.rasterizer.shadow.ShadowMaps;
import dev.rasterizer.shadow.ShadowPicture;
import dev.rasterizer.view.Projection;
import dev.rasterizer.view.Projections;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A scene that is ready to be drawn, whole or in part. Thread-safe. */
public final class Frame {
  /** About how many pixels are in memory at once while a picture is streamed. */
  private static final int STRIP_PIXELS = 1 << 22;

  /** The side of a shadow map's picture when the light gives no size. */
  private static final int SHADOW_PICTURE_SIDE = 1024;

  private final SceneSpec scene;
  private final Workers workers;
  private final Eye centre;
  private final Lighting lighting;

  /** The one eye, or the left and the right. */
  private final List<Eye> eyes = new ArrayList<>();

  private final boolean sideBySide;
  private final List<ColorPass> colorPasses = new ArrayList<>();
  private final Queue<int[]> sparePages = new ConcurrentLinkedQueue<>();

  Frame(SceneSpec scene, Geometry geometry, Workers workers) {
    this.scene = scene;
    this.workers = workers;
    this.centre = new Eye(scene.image(), Projections.of(scene), geometry);
    this.lighting = DefaultRig.resolve(scene.lighting(), centre.projection);
    Stereo stereo = scene.shot().stereo();
    this.sideBySide = stereo != null && stereo.layout() == Stereo.Layout.SIDE_BY_SIDE;
    if (stereo == null) {
      eyes.add(centre);
    } else {
      ImageSpec image = scene.image();
      for (Projection projection : Projections.eyes(scene)) {
        int half = eyes.isEmpty() ? image.width() / 2 : image.width() - image.width() / 2;
        eyes.add(
            new Eye(
                sideBySide ? image.withSize(half, image.height()) : image, projection, geometry));
      }
    }
  }

  /** Returns the camera; for a stereo pair, the one between the eyes. */
  public Projection projection() {
    return centre.projection;
  }

  /** Returns the lights, with those of the default rig if it is on. */
  public List<Light> lights() {
    return lighting.lights();
  }

  public Image render() {
    return render(scene.image().whole());
  }

  /** Returns exactly the pixels that the whole picture has in a region. */
  public Image render(Region region) {
    return paint(colorPasses(), region);
  }

  /** Passes a region on in strips, from the top, holding only one strip at a time. */
  public void render(Region region, RowSink sink) {
    render(region, STRIP_PIXELS, sink);
  }

  /** Passes a region on in strips of about {@code stripPixels}, and at least a row of tiles. */
  public void render(Region region, int stripPixels, RowSink sink) {
    checkInside(region);
    int tileRows = Tile.height(scene.image().samples());
    int rows = tileRows * Math.max(1, stripPixels / region.width() / tileRows);
    int[] argb = new int[region.width() * Math.min(rows, region.height())];
    Pages shadows = new Pages(sparePages);
    for (int top = region.y(); top < region.bottom(); ) {
      int bottom = Math.min(region.bottom(), top - top % tileRows + rows);
      paint(
          colorPasses(), new Region(region.x(), top, region.width(), bottom - top), argb, shadows);
      sink.accept(argb, bottom - top);
      top = bottom;
    }
    shadows.recycle();
  }

  /** Draws the whole picture into an array of its size, and takes no pass's result from before. */
  public void redraw(int[] argb) {
    List<ColorPass> passes = lighting.occlusion() == null ? colorPasses() : newColorPasses();
    paintAtOnce(passes, scene.image().whole(), argb);
  }

  private Image paint(List<ColorPass> passes, Region region) {
    checkInside(region);
    int[] argb = new int[pixelsIn(region, 1)];
    paintAtOnce(passes, region, argb);
    return new Image(region.width(), region.height(), argb);
  }

  private void paintAtOnce(List<ColorPass> passes, Region region, int[] argb) {
    Pages shadows = new Pages(sparePages);
    paint(passes, region, argb, shadows);
    shadows.recycle();
  }

  private void paint(List<ColorPass> passes, Region region, int[] argb, Pages shadows) {
    for (int i = 0; i < passes.size(); i++) {
      int channels = i == 0 || sideBySide ? Canvas.ALL : Canvas.CYAN;
      passes.get(i).paint(new Canvas(argb, region, leftOf(i), channels), shadows, workers);
    }
  }

  private int leftOf(int eye) {
    return sideBySide ? eye * (scene.image().width() / 2) : 0;
  }

  /** Lights are prepared on first use, since depth and picking need none. */
  private synchronized List<ColorPass> colorPasses() {
    if (colorPasses.isEmpty()) {
      colorPasses.addAll(newColorPasses());
    }
    return colorPasses;
  }

  private List<ColorPass> newColorPasses() {
    ShadowMaps maps = new ShadowMaps(centre.geometry);
    List<ColorPass> made = new ArrayList<>();
    for (Eye eye : eyes) {
      OcclusionMap occlusion = OcclusionPass.of(lighting.occlusion(), eye, workers);
      made.add(
          new ColorPass(
              eye, new Illumination(lighting, maps, eye.viewer, occlusion, workers), false));
    }
    return made;
  }

  /** Returns what is at each pixel's centre. An anaglyph is looked at from between the eyes. */
  public Surfaces surfaces(Region region) {
    checkInside(region);
    Surfaces surfaces = new Surfaces(region);
    probe(region, surfaces::put);
    return surfaces;
  }

  /** Returns what is at one pixel's centre. */
  public Optional<Hit> pick(int x, int y) {
    if (x < 0 || y < 0 || x >= scene.image().width() || y >= scene.image().height()) {
      throw new IllegalArgumentException(
          "pixel " + x + "," + y + " is outside the " + sizeText() + " image");
    }
    AtomicReference<@Nullable Hit> found = new AtomicReference<>();
    probe(new Region(x, y, 1, 1), (hitX, hitY, hit) -> found.set(hit));
    return Optional.ofNullable(found.get());
  }

  private void probe(Region region, Probe.Sink sink) {
    List<Eye> probed = sideBySide ? eyes : List.of(centre);
    for (int i = 0; i < probed.size(); i++) {
      int left = leftOf(i);
      Region wanted = Canvas.partOf(region, left, probed.get(i).image);
      if (wanted != null) {
        Probe.scan(
            probed.get(i),
            wanted,
            Rasterizer.Purpose.DATA,
            workers,
            (x, y, hit) -> sink.accept(x + left, y, hit));
      }
    }
  }

  /** Draws the depth that one of {@link #lights} sees; an area light looks from its centre. */
  public Image shadowMap(int index) {
    Light light = lights().get(index);
    int size = light.shadow().size() > 0 ? light.shadow().size() : SHADOW_PICTURE_SIDE;
    return ShadowPicture.of(
        new ShadowMaps(centre.geometry)
            .of(light, new Shadow(light.shadow().filter(), size), centre.viewer),
        size,
        workers);
  }

  /** Returns the picture in white where one of {@link #lights} reaches, and black elsewhere. */
  public Image shadowMask(int index) {
    ShadowMaps maps = new ShadowMaps(centre.geometry);
    Lighting one = Lighting.of(List.of(lights().get(index)), Color.BLACK);
    List<ColorPass> passes = new ArrayList<>();
    for (Eye eye : eyes) {
      ImageSpec plain = eye.image.withBackground(Color.BLACK).withTone(ImageSpec.ToneMap.NONE, 1);
      passes.add(
          new ColorPass(
              new Eye(plain, eye.projection, eye.geometry),
              new Illumination(one, maps, eye.viewer, null, workers),
              true));
    }
    return paint(passes, scene.image().whole());
  }

  private void checkInside(Region region) {
    if ((long) region.x() + region.width() > scene.image().width()
        || (long) region.y() + region.height() > scene.image().height()) {
      throw new IllegalArgumentException(
          "the region "
              + region.x()
              + ","
              + region.y()
              + ","
              + region.width()
              + ","
              + region.height()
              + " reaches outside the "
              + sizeText()
              + " image");
    }
  }

  private String sizeText() {
    return scene.image().width() + "x" + scene.image().height();
  }

  /** Returns a region's pixel count, if an array can hold that many times {@code numbersEach}. */
  public static int pixelsIn(Region region, int numbersEach) {
    if ((long) region.width() * region.height() * numbersEach > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          region.width()
              + "x"
              + region.height()
              + " pixels are too many to hold at once; write them to a file, or take a region");
    }
    return region.width() * region.height();
  }
}
