package dev.rasterizer.render.shade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Srgb;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.shape.Shapes;
import dev.rasterizer.render.pipeline.Engine;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LightRangeTest {
  /** Without a range this light, one unit above a white floor, makes it white. */
  @ParameterizedTest
  @CsvSource({"Infinity, 1", "2, 0.9375", "1.25, 0.5904", "0.9, 0"})
  void lightFadesByTheFourthPowerOfTheShareOfItsRange(double range, float expected) {
    Light light = new Light.Point(Vec3.UP, Color.WHITE, Math.PI, Shadow.NONE, range);
    ObjectSpec floor =
        ObjectSpec.of("floor", ModelSpec.of(Shapes.plane()), Mat4.IDENTITY)
            .withMaterial(new MaterialSpec.Builder().shading(MaterialSpec.Shading.LAMBERT).build());
    Camera camera =
        new Camera.Perspective(
            new Pose(new Vec3(0, 2, 2), Vec3.ZERO, Vec3.UP), 1, DepthRange.FITTED);
    SceneSpec scene =
        new SceneSpec(
            ImageSpec.DEFAULT.withSize(1, 1),
            Shot.of(camera),
            Lighting.of(List.of(light), Color.BLACK),
            List.of(floor));
    assertThat(new Engine(Workers.SERIAL).frame(scene).render().pixel(0, 0) & 255)
        .isEqualTo(Srgb.encode(expected));
  }
}
