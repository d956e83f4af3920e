package dev.rasterizer.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ImageSpec.ToneMap;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.OcclusionSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.render.pipeline.Engine;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.Picking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Neither the number of threads nor the region drawn changes a pixel. */
class SamePixelsTest {
  private static final List<PixelRect> REGIONS =
      List.of(
          new PixelRect(37, 29, 71, 53),
          new PixelRect(80, 60, 1, 1),
          new PixelRect(0, 67, 161, 2),
          new PixelRect(129, 1, 32, 120));

  static List<Named<SceneSpec>> scenes() {
    SceneSpec busy = busyScene();
    List<Named<SceneSpec>> scenes = new ArrayList<>();
    scenes.add(Named.of("every light and material", busy));
    scenes.add(
        Named.of(
            "16 samples",
            busy.withImage(busy.image().withSamples(16).withBackground(Color.TRANSPARENT))));
    Lighting studio =
        new Lighting(
            true,
            List.of(),
            Color.BLACK,
            new EnvironmentSpec(null, 1, 20, true),
            new OcclusionSpec(0, 1));
    scenes.add(
        Named.of("framed, studio, occlusion", busy.withShot(Shot.FRAMED).withLighting(studio)));
    SceneSpec sunlit =
        busy.withLighting(Lighting.of(busy.lighting().lights().subList(0, 1), Color.BLACK));
    for (Stereo.Layout layout : Stereo.Layout.values()) {
      scenes.add(
          Named.of(
              layout.name(),
              sunlit.withShot(
                  new Shot(busy.shot().camera(), Framing.DEFAULT, new Stereo(layout, 0, 0)))));
    }
    for (Named<Camera> camera : Cameras.all()) {
      if (Set.of(
              "oblique",
              "fisheye, wide",
              "equirectangular",
              "multiPerspective",
              "calibrated, distorted")
          .contains(camera.getName())) {
        scenes.add(Named.of(camera.getName(), sunlit.withShot(Shot.of(camera.getPayload()))));
      }
    }
    return scenes;
  }

  @ParameterizedTest
  @MethodSource("scenes")
  void oneTwoAndSevenThreadsDrawTheSame(SceneSpec scene) {
    Image serial = Agreement.frame(scene).render();
    for (int threads : new int[] {2, 7}) {
      Image parallel = new Engine(Workers.of(threads)).frame(scene).render();

      assertThat(Arrays.mismatch(parallel.argb(), serial.argb()))
          .as("first differing pixel, %d threads", threads)
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @MethodSource("scenes")
  void aRegionIsTheCropOfTheWholePicture(SceneSpec scene) {
    Frame frame = Agreement.frame(scene);
    Image whole = frame.render();
    float[] depth = Picking.surfaces(frame, scene.image().whole()).depth();
    for (PixelRect region : REGIONS) {
      int[] places =
          IntStream.range(0, region.width() * region.height())
              .map(
                  i ->
                      (region.y() + i / region.width()) * whole.width()
                          + region.x()
                          + i % region.width())
              .toArray();
      int[] crop = Arrays.stream(places).map(i -> whole.argb()[i]).toArray();
      float[] regionDepth = Picking.surfaces(frame, region).depth();

      assertThat(Arrays.mismatch(frame.render(region).argb(), crop))
          .as("first differing pixel in %s", region)
          .isEqualTo(-1);
      assertThat(
              IntStream.range(0, places.length)
                  .filter(i -> regionDepth[i] != depth[places[i]])
                  .count())
          .as("differing depths in %s", region)
          .isZero();
    }
  }

  private static SceneSpec busyScene() {
    RandomScenes random = new RandomScenes(90);
    Stage stage =
        random.stage().size(161, 121, 4).image(image -> image.withTone(ToneMap.NEUTRAL, 0.6));
    MaterialSpec.Builder mapped = MaterialSpec.DEFAULT.toBuilder();
    for (Slot slot :
        List.of(Slot.BASE_COLOR, Slot.METALLIC_ROUGHNESS, Slot.NORMAL, Slot.OCCLUSION)) {
      mapped.texture(slot, random.texture(Filter.ANISOTROPIC, false));
    }
    MaterialSpec fence =
        Stage.MATTE.toBuilder()
            .alphaMode(AlphaMode.MASK)
            .texture(Slot.BASE_COLOR, random.texture(Filter.TRILINEAR, true))
            .build();
    MaterialSpec catcher = Stage.MATTE.toBuilder().shading(Shading.SHADOW_CATCHER).build();
    float[] corners = Solids.BOX.positions();
    stage
        .add(Solids.GROUND, mapped.build(), Stage.place(1, new Vec3(0, -0.2, 0)))
        .add(Solids.SQUARE, fence, Stage.place(1.3, new Vec3(1, 2, 0)))
        .add(Solids.SQUARE, catcher, Stage.place(2, new Vec3(-1, 0.1, 1)))
        .add(Solids.SPHERE, Stage.unlit(new Color(0.1, 0.5, 0.9, 0.4)), Stage.place(1.5, Vec3.UP))
        .add(
            new Mesh(Topology.LINES, corners, Solids.BOX.indices()),
            Stage.MATTE,
            Stage.place(2.2, Vec3.UP))
        .add(
            new Mesh(Topology.POINTS, corners, Solids.BOX.indices()),
            Stage.MATTE,
            Stage.place(1.7, Vec3.UP))
        .light(random.light("directional", Shadow.AUTO))
        .light(random.light("point", Shadow.AUTO))
        .light(random.light("spot", new Shadow(Shadow.Filter.HARD, 256)))
        .light(
            new Light.Area(
                new Vec3(0, 6, 2),
                new Vec3(2, 0, 0),
                new Vec3(0, 0, 2),
                4,
                Color.WHITE,
                30,
                Shadow.AUTO));
    return stage.scene();
  }
}
