package dev.rasterizer.render.view;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps the framing steady over a sequence of pictures. An automatically framed camera orbits the
 * objects and does not follow their movement. If the camera has a fixed pose, the objects turn
 * instead.
 */
public final class Turntable {
  private final Scenery scenery;
  private final SceneSpec sweep;
  private final boolean turning;

  /** Takes a scene that holds the objects in every place where they will be. */
  public Turntable(SceneSpec sweep, boolean turning) {
    this.scenery = new Scenery(sweep.objects());
    this.sweep = sweep;
    this.turning = turning;
  }

  /** Returns one pose of the sweep, seen from this many degrees further round. */
  public SceneSpec show(SceneSpec scene, double degrees) {
    Shot shot = sweep.shot();
    Framing from = shot.framing();
    Framing framing =
        new Framing(from.azimuth() + degrees, from.elevation(), from.orthographic(), turning);
    SceneSpec turned = sweep.withShot(new Shot(shot.camera(), framing, shot.stereo()));
    Camera camera = new Projections(turned, scenery).resolved();
    boolean placed = camera.equals(shot.camera());
    if (placed) {
      return degrees == 0 ? scene : scene.withObjects(turned(scene.objects(), -degrees));
    }
    return scene.withShot(new Shot(camera, framing, shot.stereo()));
  }

  private List<ObjectSpec> turned(List<ObjectSpec> objects, double degrees) {
    Bounds bounds = Bounds.EMPTY;
    for (ObjectSpec object : sweep.objects()) {
      bounds = bounds.union(object.model().bounds(object.worldFromObject()));
    }
    Vec3 pivot = bounds.isEmpty() ? Vec3.ZERO : bounds.centre();
    Mat4 turn =
        Mat4.translation(pivot)
            .times(Mat4.rotation(new Vec3(0, degrees, 0)))
            .times(Mat4.translation(pivot.times(-1)));
    List<ObjectSpec> turned = new ArrayList<>();
    for (ObjectSpec object : objects) {
      turned.add(
          new ObjectSpec(
              object.name(),
              object.model(),
              object.material(),
              turn.times(object.worldFromObject()),
              object.castShadow(),
              object.receiveShadow()));
    }
    return turned;
  }
}
