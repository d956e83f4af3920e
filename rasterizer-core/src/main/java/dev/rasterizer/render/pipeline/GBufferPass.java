package dev.rasterizer.render.pipeline;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.raster.Barycentrics;
import dev.rasterizer.render.raster.DepthKeys;
import dev.rasterizer.render.raster.Rasterizer;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import java.util.Arrays;
import java.util.Objects;

/**
 * Finds the nearest surface at each pixel's centre, blended or not, for a G-buffer. It interpolates
 * one point at a time in doubles, because picking needs more precision than shading. One thread
 * owns it.
 */
final class GBufferPass implements Passes.Open {
  private final Eye eye;
  private final Passes passes;
  private final VisibilityBuffer buffer;
  private final Rasterizer rasterizer;
  private final Barycentrics weights = new Barycentrics();
  private final boolean[] found;

  /** Takes the hit at a pixel of the eye's image. Threads call it at once, for different pixels. */
  interface Sink {
    void accept(int x, int y, SurfaceHit hit);
  }

  private GBufferPass(Eye eye, Rasterizer.Purpose purpose) {
    this.eye = eye;
    this.passes = Passes.of(eye, 1);
    this.buffer = passes.buffer();
    this.rasterizer = new Rasterizer(buffer, purpose);
    this.found = new boolean[buffer.keys.length];
  }

  /** Reports each pixel of a region that shows something. */
  static void scan(
      Eye eye, PixelRect region, Rasterizer.Purpose purpose, Workers workers, Sink sink) {
    Tiles tiles = new Tiles(eye.image.withSamples(1), region, workers.count());
    GBufferPass[] byWorker = new GBufferPass[workers.count()];
    workers.forEach(
        tiles.count(),
        (worker, task) -> {
          if (byWorker[worker] == null) {
            byWorker[worker] = new GBufferPass(eye, purpose);
          }
          byWorker[worker].scanTile(tiles.next(worker).region(), region, sink);
        });
  }

  private void scanTile(PixelRect tile, PixelRect wanted, Sink sink) {
    Arrays.fill(found, false);
    for (int pass = 0; pass < passes.count(); pass++) {
      Viewport viewport = passes.begin(pass, tile, this);
      if (viewport != null) {
        rasterizer.draw(eye.geometry.opaque(), viewport);
        rasterizer.draw(eye.geometry.blended(), viewport);
        report(viewport, tile, Objects.requireNonNull(Tiles.overlap(tile, wanted)), sink);
      }
    }
  }

  private void report(Viewport viewport, PixelRect tile, PixelRect part, Sink sink) {
    Instance instance = null;
    for (int y = part.y(); y < part.bottom(); y++) {
      for (int x = part.x(); x < part.right(); x++) {
        int pixel = (y - tile.y()) * Tile.WIDTH + x - tile.x();
        int tag = DepthKeys.tag(buffer.keys[pixel]);
        if (tag == 0) {
          continue;
        }
        if (instance == null || !instance.owns(tag)) {
          instance = eye.geometry.ownerOf(tag);
          weights.place(viewport, instance, buffer.left(), buffer.top());
        }
        weights.select(instance.primitiveOf(tag));
        weights.moveOnto(buffer.sampleX(pixel), buffer.sampleY(pixel));
        // Snapping can lift the horizon of an endless plane just over a ray that misses it.
        found[pixel] = weights.isBeforeHorizon();
        if (found[pixel]) {
          sink.accept(x, y, hit(viewport, instance, instance.primitiveOf(tag), pixel));
        }
      }
    }
  }

  private SurfaceHit hit(Viewport viewport, Instance instance, int primitive, int pixel) {
    Vec3 point =
        viewport.point(
            buffer.left() + buffer.sampleX(pixel),
            buffer.top() + buffer.sampleY(pixel),
            weights.range());
    float[] uvs = instance.mesh.values(Attribute.UV0);
    return new SurfaceHit(
        instance.origin.objectId(),
        instance.origin.firstInObject() + primitive,
        point,
        normal(instance),
        weights.attribute(uvs, 2, 0),
        weights.attribute(uvs, 2, 1),
        passes.depth(pixel, point));
  }

  private Vec3 normal(Instance instance) {
    Mesh mesh = instance.mesh;
    float[] normals = mesh.values(Attribute.NORMAL);
    Vec3 n =
        new Vec3(
            weights.attribute(normals, 3, 0),
            weights.attribute(normals, 3, 1),
            weights.attribute(normals, 3, 2));
    if (normals.length == 0) {
      Vec3 first = mesh.position(weights.vertex0);
      n =
          mesh.position(weights.vertex1)
              .minus(first)
              .cross(mesh.position(weights.vertex2).minus(first));
    }
    double[] m = instance.normalMatrix;
    Vec3 world =
        new Vec3(
            m[0] * n.x() + m[1] * n.y() + m[2] * n.z(),
            m[3] * n.x() + m[4] * n.y() + m[5] * n.z(),
            m[6] * n.x() + m[7] * n.y() + m[8] * n.z());
    // Adding zero turns -0 into 0.
    return world.unit().times(weights.facing).plus(Vec3.ZERO);
  }

  @Override
  public boolean isOpen(int sample) {
    return !found[sample];
  }
}
