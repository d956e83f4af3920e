package dev.rasterizer.model.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.image.Image;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SceneFingerprintTest {
  private static final Mat4 MOVED = Mat4.translation(new Vec3(0, 0, 1e-9));
  private static final Vec3 EYE = new Vec3(0, 0, 5);

  @Test
  void everyChangeThatCanShowGivesAnotherFingerprint() {
    SceneSpec plain = scene(triangle(1), MaterialSpec.DEFAULT);
    ObjectSpec object = plain.objects().get(0);
    ObjectSpec moved = ObjectSpec.of("", object.model(), MOVED);
    BitSet first = BitSet.valueOf(new long[] {1});
    Stream<SceneSpec> scenes =
        Stream.of(
            plain,
            scene(triangle(Math.nextUp(1f)), MaterialSpec.DEFAULT),
            scene(
                new Mesh(Topology.TRIANGLES, triangle(1).positions(), new int[] {0, 2, 1}),
                MaterialSpec.DEFAULT),
            scene(
                new Mesh(Topology.POINTS, triangle(1).positions(), new int[] {0, 1, 2}),
                MaterialSpec.DEFAULT),
            scene(triangle(1).with(Attribute.UV0, new float[6]), MaterialSpec.DEFAULT),
            scene(triangle(1).with(Attribute.UV1, new float[6]), MaterialSpec.DEFAULT),
            scene(
                triangle(1).withSides(new Sides(first, new BitSet(), false)), MaterialSpec.DEFAULT),
            scene(
                triangle(1).withSides(new Sides(new BitSet(), first, false)), MaterialSpec.DEFAULT),
            scene(triangle(1), new MaterialSpec.Builder().doubleSided(true).build()),
            scene(triangle(1), textured(MaterialSpec.Slot.BASE_COLOR, new Image(2, 1, new int[2]))),
            scene(triangle(1), textured(MaterialSpec.Slot.BASE_COLOR, new Image(1, 2, new int[2]))),
            scene(
                triangle(1),
                textured(MaterialSpec.Slot.BASE_COLOR, new Image(2, 1, new int[] {0, 1}))),
            scene(triangle(1), textured(MaterialSpec.Slot.EMISSIVE, new Image(2, 1, new int[2]))),
            plain.withObjects(List.of(moved)),
            plain.withObjects(List.of(object, moved)),
            plain.withObjects(List.of(moved, object)),
            plain.withObjects(
                List.of(object.withMaterial(new MaterialSpec.Builder().metallic(1).build()))),
            plain.withObjects(
                List.of(new ObjectSpec("", object.model(), null, Mat4.IDENTITY, false, true))),
            plain.withObjects(
                List.of(new ObjectSpec("", object.model(), null, Mat4.IDENTITY, true, false))),
            plain.withImage(ImageSpec.DEFAULT.withSamples(8)),
            plain.withShot(Shot.of(Camera.perspective(EYE, Vec3.ZERO, 45))),
            plain.withShot(Shot.of(Camera.orthographic(EYE, Vec3.ZERO, 45))),
            plain.withShot(Shot.FRAMED.withLayout(Stereo.Layout.ANAGLYPH)),
            plain.withLighting(lamp(Shadow.AUTO)),
            plain.withLighting(lamp(Shadow.NONE)),
            plain.withLighting(sky(1)),
            plain.withLighting(sky(2)));
    assertThat(scenes.map(SceneFingerprint::ofPicture)).doesNotHaveDuplicates();
  }

  @Test
  void namesAndSharingDoNotCount() {
    ModelSpec model = ModelSpec.of(triangle(1));
    SceneSpec empty = new SceneSpec(ImageSpec.DEFAULT, Shot.FRAMED, Lighting.DEFAULT, List.of());
    ObjectSpec shared = ObjectSpec.of("a", model, MOVED);
    MaterialSpec named = new MaterialSpec.Builder().name("b").build();
    ModelSpec copy =
        ModelSpec.of(List.of(new Part(triangle(1), named, Mat4.IDENTITY, new Node("b", null))));
    assertThat(SceneFingerprint.ofPicture(empty.withObjects(List.of(shared, shared))))
        .isEqualTo(
            SceneFingerprint.ofPicture(
                empty.withObjects(List.of(shared, ObjectSpec.of("b", copy, MOVED)))));
  }

  /** Stored regions carry such values. If this one has to change, raise the scheme with it. */
  @Test
  void theFingerprintIsTheSameEverywhereAndInEveryReleaseOfItsScheme() {
    MaterialSpec.Builder material = new MaterialSpec.Builder();
    for (MaterialSpec.Slot slot : MaterialSpec.Slot.values()) {
      material.texture(slot, TextureSpec.of(new Image(1, 1, new int[] {slot.name().length()})));
    }
    SceneSpec scene =
        scene(triangle(Float.intBitsToFloat(0xffc00000)), material.build())
            .withShot(Shot.of(Camera.perspective(EYE, Vec3.ZERO, 45)))
            .withLighting(
                new Lighting(
                    true,
                    lamp(Shadow.AUTO).lights(),
                    Color.BLACK,
                    sky(1).environment(),
                    new OcclusionSpec(0, 1)));
    assertThat(SceneFingerprint.ofPicture(scene)).isEqualTo("1:f4c5ed7ca056ab70");
  }

  /** A field that is added to one of these must be hashed, unless it cannot change a pixel. */
  @Test
  void theClassesThatAreNotWalkedByReflectionHaveNoNewFields() {
    assertThat(fieldsOf(SceneSpec.class))
        .containsOnly("image", "shot", "lighting", "objects", "namedShots");
    assertThat(fieldsOf(ObjectSpec.class))
        .containsOnly(
            "name", "model", "material", "worldFromObject", "castShadow", "receiveShadow");
    assertThat(fieldsOf(ModelSpec.class))
        .containsOnly("parts", "cameras", "lights", "animations", "variants", "uprighting");
    assertThat(fieldsOf(Part.class)).containsOnly("mesh", "material", "modelFromMesh", "nodes");
    assertThat(fieldsOf(Mesh.class))
        .containsOnly("topology", "positions", "indices", "attributes", "bounds", "sides");
  }

  private static Stream<String> fieldsOf(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .map(field -> field.getName());
  }

  private static Mesh triangle(float height) {
    return new Mesh(
        Topology.TRIANGLES, new float[] {0, 0, 0, 1, 0, 0, 0, height, 0}, new int[] {0, 1, 2});
  }

  private static MaterialSpec textured(MaterialSpec.Slot slot, Image image) {
    return new MaterialSpec.Builder().texture(slot, TextureSpec.of(image)).build();
  }

  private static Lighting lamp(Shadow shadow) {
    return Lighting.of(List.of(new Light.Point(EYE, Color.WHITE, 1, shadow)), Color.BLACK);
  }

  private static Lighting sky(float blue) {
    HdrImage map = new HdrImage(1, 1, new float[] {0, 0, blue});
    return new Lighting(false, List.of(), Color.BLACK, new EnvironmentSpec(map, 1, 0, false), null);
  }

  private static SceneSpec scene(Mesh mesh, MaterialSpec material) {
    ModelSpec model = ModelSpec.of(List.of(new Part(mesh, material, Mat4.IDENTITY)));
    return new SceneSpec(
        ImageSpec.DEFAULT,
        Shot.FRAMED,
        Lighting.DEFAULT,
        List.of(ObjectSpec.of("", model, Mat4.IDENTITY)));
  }
}
