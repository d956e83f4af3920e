package dev.rasterizer.io.model.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PointListReaderTest {
  private static final String TWO = "1.5 -2 3\n4 5.25 6\n";
  private static final double[] TWO_POSITIONS = {1.5, -2, 3, 4, 5.25, 6};

  /** The linear light of sRGB 0.2, which is 51 of 255. */
  private static final float FIFTH = 0.0331f;

  private static final float[] COLORS = {1, FIFTH, 0, 1, 0, 1, 1, 1};
  private static final float[] NORMALS = {0, 0, -1, 0.6f, 0.8f, 0};

  private final List<String> warnings = new ArrayList<>();

  private Part read(String name, String text) {
    warnings.clear();
    Sources sources = Sources.of(null, warnings::add);
    return PointListReader.read(Path.of(name), text.getBytes(UTF_8), sources, Workers.of(2))
        .parts()
        .get(0);
  }

  private Part xyz(String text) {
    return read("m.xyz", text);
  }

  /** Returns the two points, each followed by more columns. */
  private static String two(String first, String second) {
    return "1.5 -2 3 " + first + "\n4 5.25 6 " + second + "\n";
  }

  private static double[] positions(Part part) {
    double[] positions = new double[part.mesh().positions().length];
    for (int at = 0; at < positions.length; at += 3) {
      Vec3 point = part.modelFromMesh().point(part.mesh().position(at / 3));
      positions[at] = point.x();
      positions[at + 1] = point.y();
      positions[at + 2] = point.z();
    }
    return positions;
  }

  private static void assertValues(Part part, Attribute attribute, float... expected) {
    assertThat(part.mesh().values(attribute)).containsExactly(expected, within(1e-3f));
  }

  private void assertWarned(String message) {
    assertThat(warnings).singleElement().asString().contains(message);
  }

  private void assertRefused(String text, String message) {
    assertThatThrownBy(() -> xyz(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void separatorsAndNotationsMakeNoDifference() {
    for (String text :
        List.of(
            TWO,
            TWO.replace(' ', '\t').replace("\n", "\r\n"),
            TWO.replace(' ', ',').replace('\n', '\r'),
            TWO.replace(" ", ", ").strip(),
            TWO.replace('.', ','),
            TWO.replace('.', ',').replace(' ', ';'),
            "\ufeff" + TWO.replace(' ', '|'),
            "\"1,5\",\"-2\",\"3\"\n\"4\",\"5,25\",\"6\"\n",
            "(1.5, -2, 3)\n(4, 5.25, 6)\n",
            "  +.15E1  -2.  3D0\n\n# note\n4 525e-2 6 // note\n",
            "Site plan\n\n" + TWO,
            "A1 1.5 -2 3 tree\nA2 4 5.25 6 wall\n")) {
      assertThat(positions(xyz(text))).as(text).containsExactly(TWO_POSITIONS);
      assertThat(warnings).as(text).isEmpty();
    }
  }

  @Test
  void numbersAreReadAsASpreadsheetShowsThem() {
    for (String line :
        List.of(
            "\"1,234.5\",\"-2.5\",\"1,000,000\",255,51,0",
            "1,234.5\t(2.5)\t1,000,000.00",
            "1.234,5;\u22122,5;1.000.000",
            "1\u00a0234,5;-2,5;1\u202f000\u202f000",
            "1'234.5;-2.5;1'000'000")) {
      assertThat(positions(xyz(line))).as(line).containsExactly(1234.5, -2.5, 1e6);
    }
  }

  @Test
  void marksWithTwoMeaningsAreRefused() {
    assertRefused(
        "1.5\t2\t3\n1,234\t2\t3\n", "m.xyz:2: with \"1,234 2 3\", both points and commas");
    assertRefused("1,5,2,05,3,25\n4,5,5,75,6,5\n", "both decimals and columns");
    assertRefused("512 345,5;2,5;3,5\n", "thousands or columns");
  }

  @Test
  void aHeaderNamesTheColumnsInAnyOrder() {
    Part part =
        xyz(
            """
            //Nx;Ny;Nz;Z [m];X [m];Y [m];Red;Green;Blue;Return number
            0;0;-1;3;1.5;-2;255;51;0;1
            0.6;0.8;0;6;4;5.25;0;255;255;2
            """);
    assertThat(positions(part)).containsExactly(TWO_POSITIONS);
    assertValues(part, Attribute.NORMAL, NORMALS);
    assertValues(part, Attribute.COLOR, COLORS);
    assertWarned("ignoring the columns \"Return number\"");
  }

  @Test
  void theRowNamesOfSurveyorsPandasAndRAreNoCoordinates() {
    for (String text :
        List.of(
            "Point,Northing,Easting,Elevation\n7,-2,1.5,3\n5,5.25,4,6\n",
            ",x,y,z\n7,1.5,-2,3\n5,4,5.25,6\n",
            "# y x z\nP7 -2 1.5 3\nP5 5.25 4 6\n",
            "\"x\" \"y\" \"z\"\n\"7\" 1.5 -2 3\n\"5\" 4 5.25 6\n")) {
      assertThat(positions(xyz(text))).as(text).containsExactly(TWO_POSITIONS);
    }
    assertThat(positions(xyz("1,1.5,-2,3,9\n2,4,5.25,6,9\n5,7,8,9,9\n"))).startsWith(TWO_POSITIONS);
    assertWarned("first column for the points' numbers");
  }

  @Test
  void coloursAndNormalsAreToldApartByTheirValues() {
    for (String text :
        List.of(
            two("255 51 0 0 0 -1", "0 255 255 0.6 0.8 0"),
            two("0 0 -1 255 51 0", "0.6 0.8 0 0 255 255"),
            two("0 0 -1 1.0 0.2 0.0", "0.6 0.8 0 0.0 1.0 1.0"),
            two("255 51 0 255 0 0 -1", "0 255 255 255 0.6 0.8 0"))) {
      Part part = xyz(text);
      assertValues(part, Attribute.COLOR, COLORS);
      assertValues(part, Attribute.NORMAL, NORMALS);
      assertThat(warnings).as(text).isEmpty();
    }
  }

  @Test
  void aDoubtfulGuessIsNeverSilent() {
    xyz(two("1 0 0", "0 1 0"));
    assertWarned("taking columns 4 to 6 for normals");
    xyz(two("120 1 2", "80 2 2"));
    assertWarned("taking columns 4 to 6 for colours");
    xyz(two("90 255 51 0", "80 0 255 255"));
    assertThat(warnings.get(0)).contains("taking columns 5 to 7 for colours");
    assertValues(xyz(two("65535 13107 0", "0 65535 65535")), Attribute.COLOR, COLORS);
    assertWarned("taking columns 4 to 6 for colours");
    xyz(two("7", "9"));
    assertWarned("taking column 4 for intensity");
    xyz(two("7 -3", "9 2"));
    assertWarned("ignoring the columns 4, 5");
    xyz("1,2,,3\n4,5,,6\n");
    assertWarned("taking columns 1, 2 and 4 for x, y and z");
  }

  @Test
  void open3dsEndingsSettleTheColumns() {
    String text = two("1 0 0", "0 1 0");
    assertValues(read("m.XYZN", text), Attribute.NORMAL, 1, 0, 0, 0, 1, 0);
    assertValues(read("m.xyzrgb.gz", text), Attribute.COLOR, 1, 0, 0, 1, 0, 1, 0, 1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aPtsFileHoldsScansWithIntensityBeforeColour() {
    Part part = read("m.pts", "1\n1.5 -2 3 -1200 255 51 0\n1\n4 5.25 6 300 0 255 255\n");
    assertThat(positions(part)).containsExactly(TWO_POSITIONS);
    assertValues(part, Attribute.COLOR, COLORS);
    assertThat(warnings).isEmpty();
  }

  @Test
  void intensityIsGreyWhereThereIsNoColour() {
    for (String color : List.of("", " 0 0 0")) {
      Part part = read("m.pts", "2\n" + two("-1200" + color, "300" + color));
      assertValues(part, Attribute.COLOR, FIFTH, FIFTH, FIFTH, 1, 1, 1, 1, 1);
      assertThat(warnings).isEmpty();
    }
  }

  @Test
  void aCountLargerThanTheDataIsRefused() {
    assertThatThrownBy(() -> read("m.pts", "2000000000\n" + TWO))
        .hasMessageContaining("cut short: it declares 2000000000 points, but holds 2");
  }

  @Test
  void aLargeSurveyKeepsItsOrderAndItsMillimetres() {
    StringBuilder text = new StringBuilder("0 0 0\n");
    int count = 100_000;
    for (int i = 1; i < count; i++) {
      text.append(512_345_000 + i).append("e-3 ").append(5_412_345_000L - i).append("e-3 312\n");
    }
    double[] positions = positions(xyz(text.toString()));
    double worst = 0;
    for (int i = 1; i < count; i++) {
      worst = Math.max(worst, Math.abs(positions[3 * i] - (512_345 + i / 1e3)));
      worst = Math.max(worst, Math.abs(positions[3 * i + 1] - (5_412_345 - i / 1e3)));
    }
    assertThat(positions).hasSize(3 * count);
    assertThat(worst).isLessThan(1e-5);
  }

  @Test
  void linesThatAreLeftOutAreWarnedOf() {
    for (String text : List.of("#N/A,1,2\n", "#DIV/0!,1,2\n", "n/a,1,2\n", ",1,2\n")) {
      assertThat(positions(xyz(text + TWO.replace(' ', ',')))).containsExactly(TWO_POSITIONS);
      assertThat(warnings).singleElement().asString().contains("m.xyz:1: ignoring");
    }
    assertThat(positions(xyz(TWO + "7 8"))).containsExactly(TWO_POSITIONS);
    assertWarned("m.xyz:3: the last line is cut short");
    assertThat(positions(xyz(TWO + "END\n"))).containsExactly(TWO_POSITIONS);
    assertWarned("m.xyz:3: ignoring \"END\"");
  }

  @Test
  void faultsAndOtherKindsOfFileAreNamed() {
    assertRefused(TWO + "7 x 9\n" + TWO, "m.xyz:3: expected a point's x, y and z");
    assertRefused("x,y,z,r,g,b\n1,2,,255,0,0\n", "do not all hold numbers");
    assertRefused("2\nwater\nO 0.0 0.0 0.1\nH 0.0 0.7 -0.4\n", "chemistry");
    assertRefused("version: 1\nn_points: 2\n{\n1 2\n3 4\n}\n", "2D landmarks");
    assertRefused("x y z\n", "nothing to draw");
  }
}
