package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Texture object that names a file, and the way it is laid on a surface.
 *
 * @param fileNames the names that it and its Video give, the most likely to be found first
 */
record FbxTexture(FbxObject object, List<String> fileNames, UvTransform transform) {
  /** Shader graphs may loop, and real ones are small. */
  private static final int MOST_VISITS = 64;

  /**
   * Returns the first file texture that an input leads to, or null. That is the bottom layer of a
   * layered texture, and the picture behind a node such as a colour correction or a normal bump.
   */
  static @Nullable FbxTexture of(FbxObject input, FbxDocument document) {
    List<FbxObject> queue = new ArrayList<>(List.of(input));
    for (int i = 0; i < queue.size(); i++) {
      FbxObject object = queue.get(i);
      if (!object.type().endsWith("Texture")) {
        continue;
      }
      document.input.chargeVisit(object);
      object.members("Video").forEach(document.input::chargeVisit);
      List<String> names = fileNames(object);
      if (!names.isEmpty() || !object.members("Video").isEmpty()) {
        return new FbxTexture(object, names, transform(object, document.isFromBlender()));
      }
      enqueue(object.members("Texture"), queue);
      enqueue(object.members("LayeredTexture"), queue);
      enqueue(object.inputs().values(), queue);
    }
    return null;
  }

  private static void enqueue(Collection<FbxObject> objects, List<FbxObject> queue) {
    objects.stream().limit(MOST_VISITS - queue.size()).forEach(queue::add);
  }

  /** Returns the file names of a Texture or a Video. */
  static List<String> fileNames(FbxObject object) {
    Set<String> names = new LinkedHashSet<>();
    for (String field : List.of("RelativeFilename", "FileName", "Filename")) {
      names.add(object.record.child(field).text(0));
    }
    List<FbxObject> videos = object.members("Video");
    if (!videos.isEmpty() && !object.type().equals("Video")) {
      names.addAll(fileNames(videos.get(0)));
    }
    names.removeIf(String::isBlank);
    return List.copyOf(names);
  }

  String uvSetName() {
    return object.properties.text("UVSet");
  }

  TextureSpec lay(Image image, Attribute uvSet) {
    TextureSpec usual = TextureSpec.of(image);
    return new TextureSpec(
        image,
        wrap("WrapModeU"),
        wrap("WrapModeV"),
        usual.filter(),
        usual.blocky(),
        uvSet,
        transform);
  }

  private Wrap wrap(String property) {
    return object.properties.integer(property, 0) == 1 ? Wrap.CLAMP : Wrap.REPEAT;
  }

  /** FBX counts v upwards, so v is flipped before its transform and again after. */
  private static UvTransform transform(FbxObject texture, boolean fromBlender) {
    Mat4 map = fromBlender ? blenderMapping(texture.properties) : mapping(texture);
    int u = texture.properties.flag("UVSwap", false) ? 1 : 0;
    int v = 1 - u;
    if (!Double.isFinite(map.determinant()) || (u == 0 && map.equals(Mat4.IDENTITY))) {
      return UvTransform.IDENTITY;
    }
    return new UvTransform(
        map.get(0, u),
        -map.get(0, v),
        map.get(0, v) + map.get(0, 3),
        -map.get(1, u),
        map.get(1, v),
        1 - map.get(1, v) - map.get(1, 3));
  }

  private static Mat4 mapping(FbxObject texture) {
    FbxProperties properties = texture.properties;
    Vec3 shift = placement(texture, "Translation", "ModelUVTranslation", 0);
    Vec3 scale = placement(texture, "Scaling", "ModelUVScaling", 1);
    Mat4 turn = Mat4.rotation(properties.vector("Rotation", 0));
    return Mat4.translation(shift)
        .times(about(properties.vector("TextureRotationPivot", 0), turn))
        .times(about(properties.vector("TextureScalingPivot", 0), Mat4.scaling(scale)));
  }

  /** Older exporters give the translation and scaling in records of their own. */
  private static Vec3 placement(FbxObject texture, String property, String older, double usual) {
    FbxRecord record = texture.record.child(older);
    Vec3 given = new Vec3(record.number(0, usual), record.number(1, usual), usual);
    boolean unused = given.length() == 0 || (given.x() == usual && given.y() == usual);
    return unused || texture.properties.stated().contains(property)
        ? texture.properties.vector(property, usual)
        : given;
  }

  /** Blender writes its Mapping node with the scale inverted, and the angles negated in radians. */
  private static Mat4 blenderMapping(FbxProperties properties) {
    Vec3 inverse = properties.vector("Scaling", 1);
    return Mat4.translation(properties.vector("Translation", 0))
        .times(Mat4.rotation(properties.vector("Rotation", 0).times(-180 / Math.PI)))
        .times(Mat4.scaling(new Vec3(1 / inverse.x(), 1 / inverse.y(), 1)));
  }

  private static Mat4 about(Vec3 pivot, Mat4 transform) {
    return Mat4.translation(pivot).times(transform).times(Mat4.translation(pivot.times(-1)));
  }
}
