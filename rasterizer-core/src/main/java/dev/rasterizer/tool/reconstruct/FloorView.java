package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.model.shape.Shapes;
import dev.rasterizer.render.view.Projection;
import dev.rasterizer.render.view.Projections;
import dev.rasterizer.render.view.RaySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where the camera sees the floor, and where it might see the object instead. */
final class FloorView {
  private final CarvingJob job;
  private final Projection projection;
  private final Mat4 worldFromClip;

  /** The points {@code origin + t × direction}, for t from {@code start} to {@code end}. */
  private record Line(Vec3 origin, Vec3 direction, double start, double end) {
    boolean meets(Bounds box) {
      Vec3 low = box.min().minus(origin);
      Vec3 high = box.max().minus(origin);
      Line inside =
          between(low.x(), high.x(), direction.x())
              .between(low.y(), high.y(), direction.y())
              .between(low.z(), high.z(), direction.z());
      return !(inside.start > inside.end);
    }

    private Line between(double low, double high, double speed) {
      double enter = Math.min(low / speed, high / speed);
      double leave = Math.max(low / speed, high / speed);
      return new Line(origin, direction, Math.max(start, enter), Math.min(end, leave));
    }
  }

  FloorView(CarvingJob job) {
    this.job = job;
    ImageSpec image = ImageSpec.DEFAULT.withSize(job.width(), job.height());
    projection =
        Projections.of(
            new SceneSpec(image, Shot.of(job.camera()), Lighting.DEFAULT, standIns(job)));
    worldFromClip =
        projection instanceof Projection.Linear linear
            ? linear.view().clipFromWorld().inverse()
            : Mat4.IDENTITY;
  }

  /** Returns where in the picture a point is seen. */
  Optional<Vec3> project(Vec3 point) {
    return projection.project(point);
  }

  /** Returns the point of the floor at a pixel's centre, if there is one. */
  Optional<Vec3> floorAt(int pixel) {
    Floor floor = job.floor();
    for (Line line : sightLines(pixel)) {
      double descent = -line.direction.dot(floor.normal());
      double t = floor.heightOf(line.origin) / descent;
      if (descent > 0 && t >= line.start && t <= line.end) {
        return Optional.of(line.origin.plus(line.direction.times(t))).filter(floor::contains);
      }
    }
    return Optional.empty();
  }

  /** Returns the pixels that look through the volume: no other can show the object. */
  Mask throughVolume() {
    Bounds volume = job.grid().bounds();
    return Mask.of(
        job.width(),
        job.height(),
        pixel -> sightLines(pixel).stream().anyMatch(line -> line.meets(volume)));
  }

  private List<Line> sightLines(int pixel) {
    int row = pixel / job.width();
    double x = pixel % job.width() + 0.5;
    double y = row + 0.5;
    if (!(projection instanceof Projection.Curved curved)) {
      Vec3 near = worldFromClip.point(new Vec3(x, y, 1));
      Vec3 farther = worldFromClip.point(new Vec3(x, y, 0.5));
      return List.of(new Line(near, farther.minus(near), 0, Double.POSITIVE_INFINITY));
    }
    List<Line> lines = new ArrayList<>();
    RaySegment segment = new RaySegment();
    for (int i = 0; i < curved.segments() && curved.trace(i, x, y, segment); i++) {
      lines.add(
          new Line(
              curved.centre(i),
              new Vec3(segment.x, segment.y, segment.z),
              segment.start,
              segment.end));
    }
    return lines;
  }

  /** Returns stand-ins for the floor and the object, for near and far planes to be fitted to. */
  private static List<ObjectSpec> standIns(CarvingJob job) {
    Floor floor = job.floor();
    float[] corners = new float[12];
    for (int i = 0; i < 4; i++) {
      Vec3 corner = floor.edgeU().times((i & 1) - 0.5).plus(floor.edgeV().times((i >> 1) - 0.5));
      corners[3 * i] = (float) corner.x();
      corners[3 * i + 1] = (float) corner.y();
      corners[3 * i + 2] = (float) corner.z();
    }
    Mesh quad = new Mesh(Topology.TRIANGLES, corners, new int[] {0, 1, 2, 2, 1, 3});
    Bounds volume = job.grid().bounds();
    Mat4 worldFromBox =
        Mat4.translation(volume.centre()).times(Mat4.scaling(volume.max().minus(volume.min())));
    return List.of(
        ObjectSpec.of("floor", ModelSpec.of(quad), Mat4.translation(floor.centre())),
        ObjectSpec.of("volume", ModelSpec.of(Shapes.box()), worldFromBox));
  }
}
