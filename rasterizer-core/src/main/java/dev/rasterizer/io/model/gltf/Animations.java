package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.ModelSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's animations, and the choice among them. */
final class Animations {
  /** The name that asks for the pose in which the file was saved. */
  private static final String NONE = "none";

  private final GltfDocument document;
  private final GltfTable table;
  private final Accessors accessors;
  private final NodeTree tree;

  private record Channel(int node, Property property, JsonObject sampler) {}

  Animations(GltfDocument document, Accessors accessors, NodeTree tree) {
    this.document = document;
    this.table = document.table("animations");
    this.accessors = accessors;
    this.tree = tree;
  }

  /**
   * Returns the motion of the named animation. With no name, each is played unless it competes with
   * an earlier one: files hold either one animation for each moving part, all meant to run
   * together, or alternatives for the same parts, such as walking and running.
   */
  Motion choose(@Nullable String name) {
    Motion motion = new Motion();
    if (name == null) {
      for (int i = 0; i < table.size(); i++) {
        List<Channel> channels = channels(i);
        if (!competes(channels, motion)) {
          play(channels, motion);
        }
      }
    } else if (!name.equals(NONE) || table.find(NONE) >= 0) {
      play(channels(table.choose(name)), motion);
    }
    return motion;
  }

  List<ModelSpec.Animation> summaries() {
    List<ModelSpec.Animation> summaries = new ArrayList<>();
    for (int i = 0; i < table.size(); i++) {
      double seconds = 0;
      for (Json sampler : table.get(i).list("samplers")) {
        seconds = Math.max(seconds, lastTime(sampler.object().get("input")));
      }
      summaries.add(new ModelSpec.Animation(table.name(i), seconds));
    }
    return summaries;
  }

  private double lastTime(Json input) {
    Json declared = accessors.description(input).find("max");
    if (declared != null) {
      return declared.doubles(1)[0];
    }
    float[] times = accessors.get(input, "SCALAR").floats();
    return times.length > 0 && Float.isFinite(times[times.length - 1])
        ? times[times.length - 1]
        : 0;
  }

  private List<Channel> channels(int index) {
    JsonObject animation = table.get(index);
    GltfTable samplers =
        new GltfTable(document.file().toString(), "samplers", animation.list("samplers"));
    List<Channel> channels = new ArrayList<>();
    for (Json json : animation.list("channels")) {
      JsonObject channel = json.object();
      JsonObject target = channel.get("target").object();
      Property property = Property.named(target.get("path").string());
      if (property != null && target.has("node")) {
        int node = tree.index(target.get("node"));
        channels.add(new Channel(node, property, samplers.get(channel.get("sampler"))));
      }
    }
    return channels;
  }

  private static boolean competes(List<Channel> channels, Motion motion) {
    for (Channel channel : channels) {
      if (motion.track(channel.node(), channel.property()) != null) {
        return true;
      }
    }
    return false;
  }

  private void play(List<Channel> channels, Motion motion) {
    for (Channel channel : channels) {
      Track track = new Track(channel.sampler(), channel.property(), accessors);
      motion.put(channel.node(), channel.property(), track);
    }
  }
}
