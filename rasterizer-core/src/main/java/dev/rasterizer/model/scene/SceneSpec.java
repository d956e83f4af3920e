package dev.rasterizer.model.scene;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Everything that decides a picture.
 *
 * @param namedShots other shots on offer, in the order they were written
 */
public record SceneSpec(
    ImageSpec image,
    Shot shot,
    Lighting lighting,
    List<ObjectSpec> objects,
    Map<String, Shot> namedShots) {
  public SceneSpec {
    objects = List.copyOf(objects);
    namedShots = Collections.unmodifiableMap(new LinkedHashMap<>(namedShots));
  }

  public SceneSpec(ImageSpec image, Shot shot, Lighting lighting, List<ObjectSpec> objects) {
    this(image, shot, lighting, objects, Map.of());
  }

  public SceneSpec withImage(ImageSpec newImage) {
    return new SceneSpec(newImage, shot, lighting, objects, namedShots);
  }

  public SceneSpec withShot(Shot newShot) {
    return new SceneSpec(image, newShot, lighting, objects, namedShots);
  }

  public SceneSpec withLighting(Lighting newLighting) {
    return new SceneSpec(image, shot, newLighting, objects, namedShots);
  }

  public SceneSpec withObjects(List<ObjectSpec> newObjects) {
    return new SceneSpec(image, shot, lighting, newObjects, namedShots);
  }
}
