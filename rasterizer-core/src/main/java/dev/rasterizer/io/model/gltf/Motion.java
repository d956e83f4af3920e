package dev.rasterizer.io.model.gltf;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tracks that are being played, by node and property. */
final class Motion {
  private final Map<Integer, Map<Property, Track>> tracks = new HashMap<>();
  private double seconds;

  void put(int node, Property property, Track track) {
    tracks.computeIfAbsent(node, key -> new EnumMap<>(Property.class)).put(property, track);
    seconds = Math.max(seconds, track.seconds());
  }

  /** Returns when the longest track ends. */
  double seconds() {
    return seconds;
  }

  @Nullable Track track(int node, Property property) {
    Map<Property, Track> ofNode = tracks.get(node);
    return ofNode == null ? null : ofNode.get(property);
  }

  /** Returns a node's transform at a time. */
  Transform move(int node, Transform atRest, double time) {
    Transform moved = atRest;
    for (Map.Entry<Property, Track> entry : tracks.getOrDefault(node, Map.of()).entrySet()) {
      if (entry.getKey() != Property.WEIGHTS) {
        moved = moved.with(entry.getKey(), entry.getValue().at(time));
      }
    }
    return moved;
  }
}
