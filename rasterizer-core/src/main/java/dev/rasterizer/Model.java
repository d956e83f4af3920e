package dev.rasterizer;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.BezierPatch;
import dev.rasterizer.model.shape.Shapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Geometry with its materials: a model file, a mesh or a shape. Objects that place one model share
 * its memory. The shapes are centred on the origin, and one unit across.
 */
public final class Model {
  private final ModelSpec spec;
  private final List<String> warnings;

  Model(ModelSpec spec, List<String> warnings) {
    this.spec = spec;
    this.warnings = List.copyOf(warnings);
  }

  static Model of(Mesh mesh) {
    return new Model(ModelSpec.of(mesh), List.of());
  }

  /** Reads a model file, as {@link Loader#model} does by default. */
  public static Model load(Path file) {
    return Loader.create().model(file);
  }

  /** Starts a mesh of triangles from x, y and z of each vertex. Fronts wind counter-clockwise. */
  public static MeshBuilder triangles(float... positions) {
    return new MeshBuilder(Topology.TRIANGLES, positions);
  }

  /** Starts a mesh of separate line segments from x, y and z of each vertex. */
  public static MeshBuilder lines(float... positions) {
    return new MeshBuilder(Topology.LINES, positions);
  }

  /** Starts a cloud of points from x, y and z of each. */
  public static MeshBuilder points(float... positions) {
    return new MeshBuilder(Topology.POINTS, positions);
  }

  /** Returns a cube with the whole texture on each face. */
  public static Model box() {
    return of(Shapes.box());
  }

  /** Returns a sphere that takes a texture by longitude and latitude. */
  public static Model sphere() {
    return of(Shapes.sphere());
  }

  /** Returns a closed cylinder along Y. */
  public static Model cylinder() {
    return of(Shapes.cylinder());
  }

  /** Returns a closed cone with its tip towards +Y. */
  public static Model cone() {
    return of(Shapes.cone());
  }

  /** Returns a pyramid on a square base, with its tip towards +Y. */
  public static Model pyramid() {
    return of(Shapes.pyramid());
  }

  /** Returns a ring that lies round the Y axis. */
  public static Model torus() {
    return of(Shapes.torus());
  }

  /** Returns a square in y = 0 that faces +Y. */
  public static Model plane() {
    return of(Shapes.plane());
  }

  /** Returns the whole plane y = 0, out to the horizon. Its texture coordinates are x and z. */
  public static Model ground() {
    return of(Shapes.ground());
  }

  /**
   * Returns bicubic Bézier patches, at their own coordinates. Those that share a side's four points
   * meet without a crack.
   *
   * @param patches each is four rows of four control points; seen from the front, a row runs to the
   *     right and the next lies above it
   * @param segments the steps along each side, from 1 to 1,024; a scene file's default is 16
   */
  public static Model bezier(List<? extends List<Vec3>> patches, int segments) {
    Arguments.within("segments", segments, 1, Limits.SHAPE_SEGMENTS);
    List<BezierPatch> checked = new ArrayList<>();
    for (List<Vec3> points : patches) {
      for (Vec3 point : points) {
        Arguments.finite("a control point", point.x() + point.y() + point.z());
      }
      checked.add(new BezierPatch(points));
    }
    BezierPatch.checkSize(checked.size(), segments);
    return of(BezierPatch.tessellate(checked, segments));
  }

  /** Returns the faults that did not stop its file from being read, such as a missing texture. */
  public List<String> warnings() {
    return warnings;
  }

  ModelSpec spec() {
    return spec;
  }
}
