package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.render.environment.EnvironmentSampler;
import dev.rasterizer.render.film.Film;
import dev.rasterizer.render.film.LayeredFilm;
import dev.rasterizer.render.film.OpaqueFilm;
import dev.rasterizer.render.fragment.FragmentBatch;
import dev.rasterizer.render.fragment.FragmentBatcher;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.geometry.Appearance;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.geometry.InstanceBvh;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import dev.rasterizer.render.shade.Shader;
import dev.rasterizer.render.shadow.ShadowPageCache;
import dev.rasterizer.render.view.Projection;
import org.jspecify.annotations.Nullable;

/**
 * Takes one tile at a time through the pipeline. It is a thread's workspace, and serves frame after
 * frame of one placement.
 */
final class TilePainter implements FragmentBatcher.Sink, Passes.Open {
  private final Geometry geometry;
  private final ImageSpec image;
  private final VisibilityBuffer buffer;
  private final Rasterizer rasterizer;
  private final FragmentBatch fragments = new FragmentBatch();
  private final FragmentBatcher batcher;
  private final Shader shader = new Shader(fragments);
  private final OpaqueFilm opaqueFilm;
  private Passes passes;
  private boolean visibilityOnly;
  private @Nullable EnvironmentSampler sky;
  private @Nullable LayeredFilm layeredFilm;
  private @Nullable DepthPeeler peeler;
  private Film film;
  private Tile tile;

  /** Makes a painter for an eye, and for others that it {@link #suits}. */
  TilePainter(Eye eye) {
    this.geometry = eye.geometry;
    this.image = eye.image;
    this.passes = Passes.of(eye, image.samples());
    this.buffer = passes.buffer();
    this.rasterizer = new Rasterizer(buffer, Rasterizer.Purpose.PICTURE);
    this.batcher =
        new FragmentBatcher(geometry, buffer, fragments, this, FragmentBatcher.LARGE_TRIANGLE);
    this.opaqueFilm = new OpaqueFilm(image);
    this.film = opaqueFilm;
    this.tile = Tile.at(image, 0, 0);
  }

  /** Returns whether its buffers and its film are those that another eye needs. */
  boolean suits(Eye eye) {
    return (eye.projection instanceof Projection.Curved) == (passes instanceof CurvedPasses)
        && eye.image.samples() == image.samples()
        && eye.image.toneMap() == image.toneMap()
        && eye.image.exposure() == image.exposure()
        && eye.image.background().equals(image.background());
  }

  /** Starts on the tiles of a pass. */
  void begin(ColorPass pass, ShadowPageCache shadowPages) {
    passes = passes.through(pass.eye());
    visibilityOnly = pass.visibilityOnly();
    sky = pass.illumination().newBackgroundSampler();
    shader.begin(pass.illumination(), shadowPages);
  }

  /** Releases everything that belongs to the frame. */
  void end() {
    sky = null;
    shader.end();
  }

  /** Returns a tile's pixels, in rows of {@link Tile#WIDTH}; they last until the next call. */
  int[] paint(Tile newTile) {
    tile = newTile;
    opaqueFilm.clear();
    film = opaqueFilm;
    if (sky != null || passes.count() > 1) {
      useLayers();
    }
    for (int pass = 0; pass < passes.count(); pass++) {
      Viewport viewport = passes.begin(pass, tile.region(), this);
      if (viewport != null) {
        paintPass(viewport);
      }
    }
    if (sky != null) {
      paintSky(sky);
    }
    return film.develop(tile.region());
  }

  private void paintPass(Viewport viewport) {
    shader.aim(viewport, buffer);
    boolean drew = rasterizer.draw(geometry.opaque(), viewport);
    long[] opaque = geometry.blended().isEmpty() ? buffer.keys : paintBlended(viewport);
    if (drew) {
      batcher.emit(opaque, tile.region(), viewport);
    }
  }

  /** Paints the blended layers, and returns the keys of the opaque surfaces behind them. */
  private long[] paintBlended(Viewport viewport) {
    if (peeler == null) {
      peeler = new DepthPeeler(buffer, rasterizer);
    }
    DepthPeeler layers = peeler;
    InstanceBvh blended = geometry.blended();
    boolean found = layers.first(blended, viewport);
    while (found) {
      LayeredFilm layered = useLayers();
      batcher.emit(layers.layer, tile.region(), viewport);
      found = layers.next(blended, viewport, layered);
    }
    return layers.opaque;
  }

  /**
   * Switches to the layered film. This always happens before anything is written to the opaque one.
   */
  private LayeredFilm useLayers() {
    if (layeredFilm == null) {
      layeredFilm = new LayeredFilm(image, buffer);
    }
    if (film != layeredFilm) {
      layeredFilm.clear();
      film = layeredFilm;
    }
    return layeredFilm;
  }

  private void paintSky(EnvironmentSampler environment) {
    PixelRect region = tile.region();
    for (int y = 0; y < region.height(); y++) {
      for (int pixel = y * Tile.WIDTH; pixel < y * Tile.WIDTH + region.width(); pixel++) {
        if (hasOpenSample(pixel)) {
          fragments.pixel[fragments.count] = pixel;
          fragments.mask[fragments.count] =
              passes.lookFar(tile.xOf(pixel), tile.yOf(pixel), fragments.normal, fragments.count);
          fragments.count++;
        }
      }
      environment.background(fragments.count, fragments.normal, fragments.color);
      film.expose(fragments, fragments.color, false);
      fragments.count = 0;
    }
  }

  private boolean hasOpenSample(int pixel) {
    for (int sample = 0; sample < buffer.pattern.count; sample++) {
      if (isOpen(buffer.firstSample(pixel) + sample * Tile.WIDTH)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isOpen(int sample) {
    return !(film instanceof LayeredFilm layered) || layered.isOpen(sample);
  }

  @Override
  public void accept(Appearance appearance) {
    float[][] color =
        visibilityOnly ? shader.shadeVisibility(appearance) : shader.shade(appearance, tile);
    film.expose(fragments, color, appearance.isBlended());
  }
}
