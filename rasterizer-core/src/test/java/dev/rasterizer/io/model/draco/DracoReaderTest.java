package dev.rasterizer.io.model.draco;

import static dev.rasterizer.io.codec.draco.RawDraco.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import dev.rasterizer.io.codec.draco.RawDraco;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DracoReaderTest {
  /** The linear light of sRGB level 128. */
  private static final float MID_GREY = 0.21586f;

  private static Part read(RawDraco stream) {
    Sources sources = Sources.of(null, warning -> {});
    return DracoReader.read(Path.of("a.drc"), stream.toBytes(), sources, Workers.SERIAL)
        .parts()
        .get(0);
  }

  private static RawDraco triangle() {
    return RawDraco.mesh(3, 0, 1, 2).floats(Kind.POSITION, 3, 0, 0, 0, 1, 0, 0, 0, 1, 0);
  }

  private static RawDraco point() {
    return RawDraco.cloud(1).floats(Kind.POSITION, 3, 1, 2, 3);
  }

  @Test
  void aMeshWithNoColoursIsPlainGrey() {
    Part part = read(triangle());
    assertThat(part.mesh().topology()).isEqualTo(Topology.TRIANGLES);
    assertThat(part.mesh().positions()).containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 0);
    assertThat(part.material()).isSameAs(PlainMaterials.GREY);
  }

  @Test
  void aCloudAndAMeshWithNoFacesArePoints() {
    assertThat(read(point()).mesh().topology()).isEqualTo(Topology.POINTS);
    Mesh mesh = read(RawDraco.mesh(2).floats(Kind.POSITION, 3, 0, 0, 0, 1, 1, 1)).mesh();
    assertThat(mesh.topology()).isEqualTo(Topology.POINTS);
    assertThat(mesh.indices()).containsExactly(0, 1);
  }

  @Test
  void textureCoordinatesCountFromTheBottom() {
    Mesh mesh = read(point().floats(Kind.TEX_COORD, 3, 0.5f, 0.25f, 9)).mesh();
    assertThat(mesh.values(Attribute.UV0)).containsExactly(0.5f, 0.75f);
  }

  @Test
  void coloursAreSrgbInBytesOrFloats() {
    for (RawDraco stream :
        new RawDraco[] {
          point().add(Kind.COLOR, DataType.UINT8, 3, true, bytes(255, 128, 0)),
          point().add(Kind.COLOR, DataType.UINT16, 3, false, bytes(255, 255, 128, 128, 0, 0)),
          point().floats(Kind.COLOR, 3, 1, 128 / 255f, 0)
        }) {
      Part part = read(stream);
      assertThat(part.mesh().values(Attribute.COLOR))
          .containsExactly(new float[] {1, MID_GREY, 0, 1}, within(1e-4f));
      assertThat(part.material()).isSameAs(PlainMaterials.WHITE);
    }
  }

  @Test
  void alphaBlendsUnlessItIsZeroThroughout() {
    Part faint = read(point().add(Kind.COLOR, DataType.UINT8, 4, true, bytes(0, 0, 0, 51)));
    assertThat(faint.mesh().values(Attribute.COLOR)).containsExactly(0, 0, 0, 0.2f);
    assertThat(faint.material().alphaMode()).isEqualTo(AlphaMode.BLEND);
    Part unset = read(point().add(Kind.COLOR, DataType.UINT8, 4, true, bytes(0, 0, 0, 0)));
    assertThat(unset.mesh().values(Attribute.COLOR)).containsExactly(0, 0, 0, 1);
  }

  @Test
  void normalizedNormalsAreScaledAndZeroNormalsDropped() {
    Mesh scaled = read(point().add(Kind.NORMAL, DataType.INT8, 3, true, bytes(0, -127, 0))).mesh();
    assertThat(scaled.values(Attribute.NORMAL)).containsExactly(0, -1, 0);
    Mesh zero = read(triangle().floats(Kind.NORMAL, 3, new float[9])).mesh();
    assertThat(zero.has(Attribute.NORMAL)).isFalse();
  }

  @Test
  void aFileWithNoPositionsIsRefused() {
    assertThatThrownBy(() -> read(RawDraco.cloud(1).floats(Kind.GENERIC, 3, 1, 2, 3)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("a.drc: there is nothing to draw");
  }
}
