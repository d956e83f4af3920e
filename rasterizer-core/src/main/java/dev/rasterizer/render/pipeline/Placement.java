package dev.rasterizer.render.pipeline;

import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.render.geometry.Geometry;
import dev.rasterizer.render.shadow.ShadowCasters;
import dev.rasterizer.render.view.Scenery;
import java.util.List;

/**
 * The work that depends on where the objects are, and not on the camera or the lights. Frames of
 * the same objects share it, on any threads.
 */
final class Placement {
  final Geometry geometry;
  final Scenery scenery;
  final ShadowCasters casters;
  final TilePainterPool painters;
  private final List<ObjectSpec> objects;

  Placement(List<ObjectSpec> objects, Geometry geometry) {
    this.objects = objects;
    this.geometry = geometry;
    this.scenery = new Scenery(objects);
    this.casters = new ShadowCasters(geometry);
    this.painters = new TilePainterPool();
  }

  /** Returns whether these are the same model and material instances, with equal transforms. */
  @SuppressWarnings("ReferenceEquality") // Comparing their contents would cost more than it saves.
  boolean isOf(List<ObjectSpec> others) {
    if (others.size() != objects.size()) {
      return false;
    }
    for (int i = 0; i < objects.size(); i++) {
      ObjectSpec own = objects.get(i);
      ObjectSpec other = others.get(i);
      if (own != other
          && (own.model() != other.model()
              || own.material() != other.material()
              || own.castShadow() != other.castShadow()
              || own.receiveShadow() != other.receiveShadow()
              || !own.worldFromObject().equals(other.worldFromObject()))) {
        return false;
      }
    }
    return true;
  }
}
