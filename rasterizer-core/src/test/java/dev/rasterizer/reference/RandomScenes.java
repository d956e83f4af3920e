package dev.rasterizer.reference;

import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.Arrays;
import java.util.Random;

/** Seeded scenes of a floor with boxes, spheres and loose triangles, in every kind of material. */
final class RandomScenes {
  private final Random random;

  RandomScenes(long seed) {
    // The first numbers of neighbouring seeds would otherwise be nearly equal.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Returns the objects, seen from a random side, with no lights. */
  Stage stage() {
    Stage stage =
        new Stage()
            .look(above(between(7, 9), between(20, 45)), new Vec3(0, 0.5, 0), between(40, 55));
    TextureSpec tiles = texture(Filter.BILINEAR, false);
    stage.add(
        Solids.SQUARE,
        material().texture(Slot.BASE_COLOR, tiles).build(),
        Stage.place(5, Vec3.ZERO));
    for (int i = 0; i < 3; i++) {
      stage.add(Solids.BOX, material().build(), placement());
    }
    stage.add(Solids.SPHERE, material().build(), placement());
    stage.add(Solids.SPHERE, material().texture(Slot.BASE_COLOR, tiles).build(), placement());
    for (int i = 0; i < 3; i++) {
      stage.add(colouredTriangle(), material().doubleSided(i > 0).build(), placement());
    }
    return stage;
  }

  Light light(String type, Shadow shadow) {
    Vec3 position = above(between(6, 8), between(35, 70));
    Vec3 inwards = vector(1).minus(position);
    Color color = color(0.6);
    return switch (type) {
      case "directional" -> new Light.Directional(inwards, color, between(1, 2), shadow);
      case "point" -> new Light.Point(position, color, between(40, 80), shadow);
      case "spot" ->
          new Light.Spot(
              position, inwards, between(0, 25), between(30, 50), color, between(50, 90), shadow);
      case "area" ->
          new Light.Area(
              position,
              new Vec3(1.5, 0, 0.3),
              new Vec3(0, 0.4, 1.2),
              16,
              color,
              between(50, 90),
              shadow);
      default -> throw new IllegalArgumentException(type);
    };
  }

  /** Returns a small texture of random texels, a third of them clear if it is to have holes. */
  TextureSpec texture(Filter filter, boolean holes) {
    int[] argb = new int[7 * 5];
    Arrays.setAll(
        argb, i -> random.nextInt(1 << 24) | 0x404040 | (holes && i % 3 == 0 ? 0 : 0xff000000));
    Wrap[] wraps = Wrap.values();
    return TextureSpec.of(new Image(7, 5, argb))
        .withFilter(filter)
        .withWrap(wraps[random.nextInt(wraps.length)], wraps[random.nextInt(wraps.length)]);
  }

  /** Returns a point within a cube round the origin. */
  Vec3 vector(double reach) {
    return new Vec3(between(-reach, reach), between(-reach, reach), between(-reach, reach));
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  Color color(double least) {
    return Color.linear(between(least, 1), between(least, 1), between(least, 1));
  }

  private Vec3 above(double distance, double elevation) {
    return Mat4.rotation(new Vec3(-elevation, between(0, 360), 0)).point(new Vec3(0, 0, distance));
  }

  /** Stretches, turns and moves, and half of the time mirrors. */
  private Mat4 placement() {
    double mirror = random.nextBoolean() ? -1 : 1;
    Vec3 scale = new Vec3(mirror * between(0.4, 0.9), between(0.4, 0.9), between(0.4, 0.9));
    return Stage.place(
        scale, vector(180), new Vec3(between(-3, 3), between(0.3, 1.5), between(-3, 3)));
  }

  private MaterialSpec.Builder material() {
    return new MaterialSpec.Builder()
        .shading(random.nextInt(3) == 0 ? Shading.LAMBERT : Shading.PBR)
        .baseColor(color(0.2))
        .metallic(random.nextBoolean() ? 0 : between(0, 1))
        .roughness(between(0.3, 1))
        .emissive(random.nextInt(5) == 0 ? Color.linear(0.1, 0.02, 0) : Color.BLACK);
  }

  private Mesh colouredTriangle() {
    float[] colors = new float[12];
    for (int i = 0; i < colors.length; i++) {
      colors[i] = i % 4 == 3 ? 1 : (float) between(0.1, 1);
    }
    return Solids.triangles(vector(2), vector(2), vector(2)).with(Attribute.COLOR, colors);
  }
}
