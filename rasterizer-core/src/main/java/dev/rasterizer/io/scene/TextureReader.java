package dev.rasterizer.io.scene;

import dev.rasterizer.io.json.ColorReader;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a texture: a file's name, or an object with a file or a pattern. */
final class TextureReader {
  private static final int PATTERN_SIZE = 512;
  private static final int MAX_PATTERN_SIZE = 4096;

  private TextureReader() {}

  static Supplier<TextureSpec> read(Json json, SceneResources assets) {
    if (json.isString()) {
      Supplier<Image> image = assets.picture(json);
      return () -> TextureSpec.of(image.get());
    }
    JsonObject texture = json.object();
    Supplier<Image> image = image(texture, assets);
    List<Wrap> wraps = wraps(texture.find("wrap"));
    Filter filter = texture.choice("filter", Filter.TRILINEAR, Filter.values());
    boolean blocky = texture.bool("blocky", false);
    Attribute uvSet = texture.integer("uvSet", 0, 0, 1) == 0 ? Attribute.UV0 : Attribute.UV1;
    UvTransform transform = transform(texture);
    texture.rejectUnknownKeys();
    if (image == null) {
      throw json.error(json.path() + " needs a \"file\" or a \"pattern\"");
    }
    return () ->
        new TextureSpec(image.get(), wraps.get(0), wraps.get(1), filter, blocky, uvSet, transform);
  }

  private static @Nullable Supplier<Image> image(JsonObject texture, SceneResources assets) {
    Json file = texture.find("file");
    Json pattern = texture.find("pattern");
    if (pattern == null) {
      return file == null ? null : assets.picture(file);
    }
    if (file != null) {
      throw pattern.error("a texture has a \"file\" or a \"pattern\", not both");
    }
    TexturePattern.Kind kind = pattern.choice(TexturePattern.Kind.values());
    List<Color> colors = colors(texture.find("colors"));
    int size = texture.integer("size", PATTERN_SIZE, 1, MAX_PATTERN_SIZE);
    int count = texture.integer("count", Math.min(size, colors.size()), 1, size);
    return assets.pattern(pattern, new TexturePattern(kind, colors, count, size));
  }

  private static List<Color> colors(@Nullable Json json) {
    if (json == null) {
      return List.of(Color.WHITE, Color.BLACK);
    }
    List<Color> colors = new ArrayList<>();
    for (Json color : json.list()) {
      colors.add(ColorReader.read(color));
    }
    if (colors.size() < 2) {
      throw json.mustBe("a list of 2 or more colours");
    }
    return colors;
  }

  private static List<Wrap> wraps(@Nullable Json json) {
    if (json == null) {
      return List.of(Wrap.REPEAT, Wrap.REPEAT);
    }
    List<Json> both = json.isList() ? json.list() : List.of(json, json);
    if (both.size() != 2) {
      throw json.mustBe("one word, or a list of two for u and v");
    }
    return List.of(both.get(0).choice(Wrap.values()), both.get(1).choice(Wrap.values()));
  }

  /** Scales, then turns, then shifts the coordinates, as KHR_texture_transform does. */
  private static UvTransform transform(JsonObject texture) {
    double[] scale = pair(texture.find("scale"), 1);
    Mat4 turn = Mat4.rotation(new Vec3(0, 0, texture.number("rotate", 0)));
    double[] offset = pair(texture.find("offset"), 0);
    double cos = turn.get(0, 0);
    double sin = turn.get(1, 0);
    // Subtracting from zero avoids -0, which would make an identity unequal to IDENTITY.
    return new UvTransform(
        cos * scale[0], sin * scale[1], offset[0], 0 - sin * scale[0], cos * scale[1], offset[1]);
  }

  private static double[] pair(@Nullable Json json, double absent) {
    if (json != null && !json.isNumber()) {
      return json.doubles(2);
    }
    double both = json == null ? absent : json.number();
    return new double[] {both, both};
  }
}
