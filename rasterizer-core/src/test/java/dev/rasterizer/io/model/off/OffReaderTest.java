package dev.rasterizer.io.model.off;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class OffReaderTest {
  private static final String VERTICES = "0 0 0\n1 0 0\n0 1 0\n";
  private static final String FACE = "3 0 1 2\n";
  private static final List<Vec3> TRIANGLE =
      List.of(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 1, 0));

  /** The linear light of sRGB 0.2, which is 51 of 255. */
  private static final float FIFTH = 0.0331f;

  private final List<String> warnings = new ArrayList<>();

  private List<Part> read(byte[] bytes) {
    return OffReader.read(Path.of("m.off"), bytes, Sources.of(null, warnings::add), Workers.SERIAL)
        .parts();
  }

  private Part part(String text) {
    List<Part> parts = read(text.getBytes(UTF_8));
    assertThat(parts).hasSize(1);
    return parts.get(0);
  }

  /** Returns the triangle, with the same numbers after each vertex. */
  private Part triangle(String keyword, String extras) {
    return part(keyword + "\n3 1 0\n" + VERTICES.replace("\n", " " + extras + "\n") + FACE);
  }

  private static List<Vec3> corners(Part part) {
    return Arrays.stream(part.mesh().indices())
        .mapToObj(vertex -> part.modelFromMesh().point(part.mesh().position(vertex)))
        .toList();
  }

  private static void assertCorner(Part part, int corner, Attribute attribute, float... expected) {
    int at = attribute.width() * part.mesh().indices()[corner];
    assertThat(Arrays.copyOfRange(part.mesh().values(attribute), at, at + attribute.width()))
        .containsExactly(expected, within(1e-3f));
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> part(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyFormOfHeaderGivesTheSameTriangle() {
    for (String header :
        List.of(
            "OFF\n3 1 0\n",
            "OFF3 1 0\n",
            "off 3 1 3\n",
            "OFF\n3 1\n",
            "3 1 0\n",
            "3\n3 1 0\n",
            "nOFF\n3\n3 1 0\n",
            "# made by hand\n\nOFF # keyword\n# counts\n3 1 0 # no edges\n\n",
            "appearance { material { kd 1 } }\n{ = OFF\n3 1 0\n")) {
      assertThat(corners(part(header + VERTICES + FACE))).as(header).isEqualTo(TRIANGLE);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void lineBreaksAndEncodingsMakeNoDifference() {
    String text = "OFF\n3 1 0\n" + VERTICES + FACE;
    for (String form :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r').replace(' ', '\t'),
            text.replace('\n', ' '),
            text.replace(' ', '\n'),
            text.replace("1 0 0", "1,0 0,0 0,0").strip())) {
      assertThat(corners(part(form))).as(form).isEqualTo(TRIANGLE);
    }
    assertThat(corners(read(text.getBytes(UTF_16)).get(0))).isEqualTo(TRIANGLE);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aHomogeneousCoordinateDividesTheOthers() {
    assertThat(corners(part("4OFF\n3 1 0\n0 0 0 1\n2 0 0 2\n0 4 0 4\n" + FACE)))
        .isEqualTo(TRIANGLE);
    assertThat(corners(part("4nOFF\n2\n3 1 0\n0 0 1\n2 0 2\n0 4 4\n" + FACE))).isEqualTo(TRIANGLE);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPolytopeIsDrawnWithoutItsFourthCoordinate() {
    assertThat(corners(part("4OFF\n3 1 3 0\n0 0 0 0\n1 0 0 -2\n0 1 0 2\n" + FACE)))
        .isEqualTo(TRIANGLE);
    assertThat(warnings).singleElement().asString().contains("4 coordinates");
  }

  @Test
  void normalsAndColoursMayComeInEitherOrder() {
    for (String extras : List.of("0 0 1 255 51 0 255", "255 51 0 255 0 0 1", "0 0 1 1.0 0.2 0.0")) {
      Part part = triangle("CNOFF", extras);
      assertCorner(part, 0, Attribute.NORMAL, 0, 0, 1);
      assertCorner(part, 0, Attribute.COLOR, 1, FIFTH, 0, 1);
    }
    assertCorner(triangle("NOFF", "0.6 0 0.8"), 2, Attribute.NORMAL, 0.6f, 0, 0.8f);
    assertCorner(triangle("COFF", "255 51 0"), 2, Attribute.COLOR, 1, FIFTH, 0, 1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void textureCoordinatesComeLastAndCountFromTheBottom() {
    assertCorner(triangle("STOFF", "0.5 0.25"), 0, Attribute.UV0, 0.5f, 0.75f);
    assertCorner(triangle("STCNOFF", "0 0 1 1 1 1 1 0.5 0.25"), 0, Attribute.UV0, 0.5f, 0.75f);
  }

  @Test
  void columnsThatTheKeywordLacksAreGuessedAloud() {
    assertCorner(triangle("OFF", "255 51 0"), 0, Attribute.COLOR, 1, FIFTH, 0, 1);
    assertThat(warnings).singleElement().asString().contains("taking them for colours");
  }

  @Test
  void faceColoursAreBytesOrDecimals() {
    Part part = part("OFF\n3 2 0\n" + VERTICES + "3 0 1 2 255 51 0\n3 2 1 0 0.0 0.2 1.0 0.5\n");
    assertCorner(part, 0, Attribute.COLOR, 1, FIFTH, 0, 1);
    assertCorner(part, 3, Attribute.COLOR, 0, FIFTH, 1, 0.5f);
    assertThat(part.material().alphaMode()).isEqualTo(AlphaMode.BLEND);
    assertCorner(part("OFF\n3 1 0\n" + VERTICES + "3 0 1 2 1 0 0"), 0, Attribute.COLOR, 1, 0, 0, 1);
  }

  @Test
  void indicesIntoAColourMapGetStandIns() {
    Part part = part("OFF\n3 2 0\n" + VERTICES + "3 0 1 2 0\n3 2 1 0 5\n");
    float[] colors = part.mesh().values(Attribute.COLOR);
    int[] indices = part.mesh().indices();
    assertThat(Arrays.copyOfRange(colors, 4 * indices[0], 4 * indices[0] + 3))
        .isNotEqualTo(Arrays.copyOfRange(colors, 4 * indices[3], 4 * indices[3] + 3));
    assertThat(warnings).singleElement().asString().contains("colour map");
  }

  @Test
  void aConcavePolygonIsFilledExactly() {
    List<Vec3> corners =
        corners(part("OFF\n5 1 0\n0 2 0\n0 0 0\n2 0 0\n2 2 0\n1 0.5 0\n5 0 1 2 3 4"));
    double area = 0;
    for (int at = 0; at < corners.size(); at += 3) {
      Vec3 first = corners.get(at);
      area += corners.get(at + 1).minus(first).cross(corners.get(at + 2).minus(first)).length() / 2;
    }
    assertThat(area).isEqualTo(2.5);
  }

  @Test
  void smallFacesAreLinesAndPointsAndNoFacesMakeACloud() {
    assertThat(read(("OFF\n3 3 0\n" + VERTICES + FACE + "2 0 1\n1 2\n").getBytes(UTF_8)))
        .extracting(part -> part.mesh().topology())
        .containsExactly(Topology.TRIANGLES, Topology.LINES, Topology.POINTS);
    Part cloud = part("OFF\n3 0 0\n" + VERTICES);
    assertThat(cloud.mesh().topology()).isEqualTo(Topology.POINTS);
    assertThat(corners(cloud)).isEqualTo(TRIANGLE);
  }

  @Test
  void aFarModelKeepsItsMillimetres() {
    Part part = part("OFF\n3 1 0\n5412345.001 0 0\n5412346 0 0\n5412345 1 0\n" + FACE);
    assertThat(corners(part).get(0).x()).isCloseTo(5412345.001, within(1e-6));
  }

  @Test
  void aBinaryFileIsBigEndianAndMustBeWhole() {
    ByteBuffer data = ByteBuffer.allocate(91).put("OFF BINARY\n".getBytes(UTF_8));
    data.putInt(3).putInt(1).putInt(0);
    for (Vec3 corner : TRIANGLE) {
      data.putFloat((float) corner.x()).putFloat((float) corner.y()).putFloat(0);
    }
    data.putInt(3).putInt(0).putInt(1).putInt(2).putInt(3).putFloat(1).putFloat(0.2f).putFloat(0);
    Part part = read(data.array()).get(0);
    assertThat(corners(part)).isEqualTo(TRIANGLE);
    assertCorner(part, 0, Attribute.COLOR, 1, FIFTH, 0, 1);
    for (int length = 10; length < data.capacity(); length++) {
      byte[] cut = Arrays.copyOf(data.array(), length);
      assertThatThrownBy(() -> read(cut)).hasMessageContaining("cut short");
    }
  }

  @Test
  void cornersCountedFromOneAndSurplusDataAreWarnedOf() {
    assertThat(corners(part("OFF\n3 1 0\n" + VERTICES + "3 1 2 3\n" + FACE))).isEqualTo(TRIANGLE);
    assertThat(String.join("\n", warnings)).contains("from 1", "more data");
  }

  @Test
  void faultsAreNamed() {
    assertRefused("LIST\n", "m.off:1: expected the keyword OFF");
    assertRefused("OFF\n2000000000 1 0\n" + VERTICES + FACE, "cannot fit");
    assertRefused("OFF\n3 2000000000 0\n" + VERTICES + FACE, "cannot fit");
    assertRefused("OFF\n3 2 0\n" + VERTICES + FACE, "it holds 1 of its 2 faces");
    assertRefused("OFF\n3 1 0\n" + VERTICES + "2000000000 0 1 2\n", "cut short");
    assertRefused("OFF\n3 1 0\n" + VERTICES + "3 0 1 3\n", "face 0 names vertex 3");
    assertRefused("OFF\n3 1 0\n0 0 0\n1 x 0\n0 1 0\n" + FACE, "m.off:4: expected a number");
    assertRefused("OFF\n0 0 0\n", "nothing to draw");
  }
}
