package dev.rasterizer.render.pipeline;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.render.fragment.Tile;
import dev.rasterizer.render.raster.CubeFaces;
import dev.rasterizer.render.raster.SamplePattern;
import dev.rasterizer.render.raster.ScatteredSamples;
import dev.rasterizer.render.raster.Viewport;
import dev.rasterizer.render.raster.VisibilityBuffer;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.RaySegment;
import dev.rasterizer.render.view.View;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The passes of a curved camera. Each sample's ray is followed to the cube face that it points at,
 * and triangles are rasterized in that face against the exact points where the rays cross it.
 */
final class CurvedPasses implements Passes {
  private static final int FACES = 6;

  /** A face's pixels per image pixel. More would only refine the snapping of vertices. */
  private static final double FINENESS = 4;

  /** Keeps a face inside the guard band. */
  private static final double LONGEST_FOCAL = 1 << 19;

  /** The near plane of every face, as a share of the distance to the far side of the scene. */
  private static final double NEAR_SHARE = 0x1p-28;

  private final Projection.Curved projection;
  private final SamplePattern pattern;
  private final ScatteredSamples samples;
  private final double focal;
  private final double[] nears;
  private final Viewport[] viewports;
  private final RaySegment segment = new RaySegment();

  /**
   * By sample, for the current segment: its face or -1, where it crosses, and what range it sees.
   */
  private final byte[] faces;

  private final double[] crossings;
  private final float[] nearnesses;
  private final double[] depthTerms;
  private int currentSegment;
  private int facesInUse;

  CurvedPasses(Eye eye, ScatteredSamples samples) {
    this(eye, samples, null);
  }

  private CurvedPasses(Eye eye, ScatteredSamples samples, @Nullable CurvedPasses spent) {
    Bounds scene = eye.geometry.bounds();
    this.projection = (Projection.Curved) eye.projection;
    this.pattern = samples.pattern;
    this.samples = samples;
    this.focal = Math.min(LONGEST_FOCAL, FINENESS / projection.pixelAngle());
    this.faces = spent != null ? spent.faces : new byte[samples.keys.length];
    this.crossings = spent != null ? spent.crossings : new double[2 * faces.length];
    this.nearnesses = spent != null ? spent.nearnesses : new float[2 * faces.length];
    this.depthTerms = spent != null ? spent.depthTerms : new double[2 * faces.length];
    this.nears = new double[projection.segments()];
    this.viewports = new Viewport[FACES * projection.segments()];
    for (int pass = 0; pass < viewports.length; pass++) {
      Vec3 centre = projection.centre(pass / FACES);
      double reach =
          scene.isEmpty()
              ? centre.length()
              : scene.centre().minus(centre).length() + scene.radius();
      nears[pass / FACES] = NEAR_SHARE * (reach > 0 ? reach : 1);
      viewports[pass] =
          new Viewport(
              new View(
                  CubeFaces.clipFromCentre(pass % FACES, focal, nears[pass / FACES])
                      .times(Mat4.translation(centre.times(-1)))),
              centre,
              focal * projection.pixelAngle());
    }
  }

  @Override
  public Passes through(Eye other) {
    return new CurvedPasses(other, samples, this);
  }

  @Override
  public VisibilityBuffer buffer() {
    return samples;
  }

  @Override
  public int count() {
    return viewports.length;
  }

  @Override
  public @Nullable Viewport begin(int pass, PixelRect tile, Open open) {
    int face = pass % FACES;
    if (face == 0) {
      traceSegment(pass / FACES, tile, open);
    }
    if ((facesInUse & (1 << face)) == 0) {
      return null;
    }
    samples.clear();
    for (int sample = 0; sample < faces.length; sample++) {
      if (faces[sample] == face) {
        samples.add(
            sample,
            crossings[2 * sample],
            crossings[2 * sample + 1],
            nearnesses[2 * sample],
            nearnesses[2 * sample + 1]);
      }
    }
    samples.finish();
    return viewports[pass];
  }

  private void traceSegment(int number, PixelRect tile, Open open) {
    currentSegment = number;
    facesInUse = 0;
    Arrays.fill(faces, (byte) -1);
    for (int row = 0; row < tile.height() * pattern.count; row++) {
      double left = tile.x() + (double) pattern.x(row % pattern.count);
      double y = tile.y() + (row >> pattern.bits) + (double) pattern.y(row % pattern.count);
      for (int column = 0; column < tile.width(); column++) {
        int sample = row * Tile.WIDTH + column;
        if ((number == 0 || open.isOpen(sample))
            && projection.trace(number, left + column, y, segment)) {
          cross(sample);
        }
      }
    }
  }

  /** Notes where the traced segment crosses its face, with axes turned as in {@link CubeFaces}. */
  private void cross(int sample) {
    int turns = CubeFaces.turns(segment.x, segment.y, segment.z);
    double axial = turns == 0 ? segment.z : turns == 1 ? segment.x : segment.y;
    double reciprocal = 1 / Math.abs(axial);
    int face = CubeFaces.face(turns, axial);
    faces[sample] = (byte) face;
    facesInUse |= 1 << face;
    crossings[2 * sample] =
        focal * reciprocal * (turns == 0 ? segment.x : turns == 1 ? segment.y : segment.z);
    crossings[2 * sample + 1] =
        focal * reciprocal * (turns == 0 ? segment.y : turns == 1 ? segment.z : segment.x);
    nearnesses[2 * sample] =
        segment.start > 0 ? (float) (nears[currentSegment] * reciprocal / segment.start) : 2;
    nearnesses[2 * sample + 1] = (float) (nears[currentSegment] * reciprocal / segment.end);
    depthTerms[2 * sample] = segment.depthOffset;
    depthTerms[2 * sample + 1] = segment.depthScale;
  }

  @Override
  public double depth(int sample, Vec3 point) {
    return depthTerms[2 * sample]
        + depthTerms[2 * sample + 1] * point.minus(projection.centre(currentSegment)).length();
  }

  @Override
  public int lookFar(int x, int y, float[][] direction, int at) {
    int mask = 0;
    Vec3 sum = Vec3.ZERO;
    for (int sample = 0; sample < pattern.count; sample++) {
      if (traceLast(x + (double) pattern.x(sample), y + (double) pattern.y(sample))) {
        mask |= 1 << sample;
        sum = sum.plus(new Vec3(segment.x, segment.y, segment.z));
      }
    }
    Vec3 mean = sum.length() > 0 ? sum.unit() : Vec3.UP;
    direction[0][at] = (float) mean.x();
    direction[1][at] = (float) mean.y();
    direction[2][at] = (float) mean.z();
    return mask;
  }

  private boolean traceLast(double x, double y) {
    for (int number = projection.segments() - 1; number >= 0; number--) {
      if (projection.trace(number, x, y, segment)) {
        return true;
      }
    }
    return false;
  }
}
