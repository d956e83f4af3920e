package dev.rasterizer.io.model.threemf;

import static dev.rasterizer.io.model.threemf.ThreeMfSample.ROOT;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.TRIANGLE;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.areaOf;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.component;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.corners;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.item;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.model;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.object;
import static dev.rasterizer.io.model.threemf.ThreeMfSample.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.error.InputException;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreeMfBuildTest {
  private static final String PLAIN = model(object(1, "name='é'", TRIANGLE), item(1, ""));

  private final ThreeMfSample sample = new ThreeMfSample();

  private void assertRefused(String root, String message) {
    assertThatThrownBy(() -> sample.with(ROOT, root).read())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("m.3mf")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "micron, 1e-6",
    "millimeter, 1e-3",
    "'', 1e-3",
    "centimeter, 0.01",
    "Inch, 0.0254",
    "foot, 0.3048",
    "meter, 1"
  })
  void unitsBecomeMetresAndZBecomesY(String unit, double m) {
    String root = PLAIN.replace("meter", unit).replace("y='1' z='0'", "y='1' z='2'");
    ModelSpec read = sample.with(ROOT, root).read();
    assertThat(corners(read.parts().get(0)))
        .containsExactly(new double[] {0, 0, 0, m, 0, 0, 0, 2 * m, -m}, within(1e-12));
    assertThat(read.uprighting().point(new Vec3(0, 0, 1)).y()).isEqualTo(1);
  }

  @Test
  void componentsShareTheirMeshAndKeepTheirNames() {
    String quarterTurn = "transform='0 1 0 -1 0 0 0 0 1 0 0 5'";
    String root =
        model(
            object(1, "name='leg'", TRIANGLE)
                + object(2, "name='table'", component(1, "transform='1 0 0 0 1 0 0 0 1 10 0 0'")),
            item(2, quarterTurn) + item(1, ""));
    List<Part> parts = sample.with(ROOT, root).read().parts();
    assertThat(parts).extracting(part -> path(part)).containsExactly("table/leg", "leg");
    assertThat(parts.get(0).mesh().positions()).isSameAs(parts.get(1).mesh().positions());
    assertThat(corners(parts.get(0)))
        .containsExactly(new double[] {0, 5, -10, 0, 5, -11, -1, 5, -10}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "3D/Objects/a.model, /3D/Objects/a.model",
    "3d/objects/A.MODEL, /3D/Objects/a.model",
    "3D\\Objects\\a.model, Objects/a.model",
    "3D/a é.model, /3D/a%20%C3%A9.model",
    "3D/a%20%C3%A9.model, /3D/a é.model"
  })
  void objectsAreFoundInOtherPartsHoweverTheyAreSpelled(String entry, String uri) {
    sample.with(entry, model(object(1, "name='inner'", TRIANGLE), item(1, "")));
    Part part = sample.part(object(1, "name='outer'", component(1, "q:path='" + uri + "'")));
    assertThat(path(part)).isEqualTo("outer/inner");
  }

  @Test
  void theRelationshipNamesTheRoot() {
    sample
        .with(ROOT, "not this one")
        .with("x/y.xml", PLAIN)
        .with(
            "_rels/.rels",
            "<Relationships><Relationship Target='/t.png' Type='a/thumbnail'/>"
                + "<Relationship Target='/X/y.xml' Type='a/3dmodel'/></Relationships>");
    assertThat(sample.read().parts()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "ISO-8859-1"})
  void encodingsLineEndingsAndPrefixesChangeNothing(String encoding) {
    String root = PLAIN.replaceAll("<(/?)", "<$1c:").replace(" ", "\r\n\t").replace(">\n", ">\r");
    Part part =
        sample
            .with("3d/3DMODEL.model", root.getBytes(Charset.forName(encoding)))
            .read()
            .parts()
            .get(0);
    assertThat(path(part)).isEqualTo("é");
    assertThat(areaOf(part)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {".5", "+0.5", "5E-1", " 0.5 ", "0,5", "0.50000000000000000000000001"})
  void numbersAreReadInAnySpelling(String half) {
    Part part = sample.part(object(1, "", TRIANGLE.replace("x='1'", "x='" + half + "'")));
    assertThat(areaOf(part)).isEqualTo(0.25);
  }

  @Test
  void anEmptyBuildShowsTheObjectsThatNoOtherHolds() {
    sample.with(ROOT, model(object(1, "", TRIANGLE) + object(2, "", component(1, "")), ""));
    assertThat(sample.read().parts()).hasSize(1);
    assertThat(sample.warnings).singleElement().asString().contains("its build is empty");
  }

  @Test
  void aLatticeIsLeftOutWithAWarning() {
    sample.part(object(1, "", TRIANGLE.replace("</mesh>", "<b:beamlattice/></mesh>")));
    assertThat(sample.warnings).singleElement().asString().contains("beam lattice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          v3='2' | v3='3' | 3dmodel.model:2: a triangle names vertex 3, but its mesh has 3
          v3='2' | v3='-1' | expected a whole number
          v3='2' | v3='4294967298' | expected a whole number
          v3='2' | a='' | lacks its attribute v1, v2 or v3
          x='1' | x='1mm' | expected a number in <vertex>
          meter | ell | expected the unit
          objectid='1' | objectid='7' | object 7 is used but missing
          objectid='1' | objectid='1' transform='1 0 0' | a transform of 12 finite numbers
          objectid='1' | objectid='1' p:path='../../a.model' | which is missing
          </resources> | <object id='1'/></resources> | two objects have the ID 1
          <model | <model xmlns:z='urn:z' requiredextensions='z' | requires the 3MF extension
          <model | <!DOCTYPE model [<!ENTITY a 'b'>]><model | never expanded
          <model | %3McF | it is encrypted
          </model> | "" | cut short
          """)
  void faultsAreNamed(String sound, String faulty, String message) {
    assertRefused(PLAIN.replace(sound, faulty), message);
  }

  @Test
  void aCycleOfComponentsIsRefused() {
    sample.with("b.model", model(object(1, "", component(1, "p:path='/" + ROOT + "'")), ""));
    assertRefused(
        model(object(1, "", component(1, "p:path='/b.model'")), item(1, "")),
        "object 1 is among its own components");
  }

  @ParameterizedTest
  @CsvSource({"2, 80, more than the limit", "1, 20000, nested deeper than the limit"})
  void componentsThatMultiplyOrNestWithoutEndAreRefused(int copies, int levels, String message) {
    StringBuilder objects = new StringBuilder(object(0, "", TRIANGLE));
    for (int id = 1; id <= levels; id++) {
      objects.append(object(id, "", component(id - 1, "").repeat(copies)));
    }
    assertRefused(model(objects.toString(), item(levels, "")), message);
  }

  @Test
  void anEntryThatClimbsOutIsRefused() {
    sample.with("3D/../../a.png", "");
    assertRefused(PLAIN, "climbs out");
  }

  @Test
  void aSlicedJobSaysWhatItIs() {
    sample.with("Metadata/plate_1.gcode", "G28");
    assertRefused(model("", ""), "this is a sliced job");
  }
}
