package dev.rasterizer.tool.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Picking;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroundDepthTest {
  private static final int WIDTH = 257;

  /** It is odd, so that the horizon of a level camera runs through the centres of a row. */
  private static final int HEIGHT = 131;

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 5_000, 5_000_000})
  void aLevelCameraSeesTheGroundJustBelowTheHorizonWhereverItStands(int offset) {
    SceneSpec scene =
        Examples.parse(
            """
            {'image': {'width': %d, 'height': %d}, 'objects': [{'shape': 'ground'}],
             'camera': {'position': [%d, 2, %d], 'yaw': 20, 'fovY': 90}}
            """
                .formatted(WIDTH, HEIGHT, offset, -offset));

    float[] depth = Picking.surfaces(Examples.frame(scene), scene.image().whole()).depth();

    for (int pixel = 0; pixel < depth.length; pixel++) {
      int rowsBelow = pixel / WIDTH - HEIGHT / 2;
      float expected = rowsBelow > 0 ? (float) HEIGHT / rowsBelow : 0;
      assertThat(depth[pixel]).as("pixel %d", pixel).isCloseTo(expected, withinPercentage(0.001));
    }
  }
}
