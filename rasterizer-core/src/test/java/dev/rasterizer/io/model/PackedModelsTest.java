package dev.rasterizer.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Expansion;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.ModelSpec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackedModelsTest {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";
  private static final String OBJ = "mtllib m.mtl\nusemtl m\n" + TRIANGLE;
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;

  /** Where a central header holds the entry's flags, method, checksum and expanded size. */
  private static final int FLAGS = 8;

  private static final int METHOD = 10;
  private static final int CHECKSUM = 16;
  private static final int SIZE = 24;

  private ModelFixture files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new ModelFixture(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "../maps/oak.png, kit/maps/oak.png",
    "OAK.PNG, kit/model/oak.png",
    "C:\\work\\maps\\oak.png, textures/oak.png",
    "../../../../etc/oak.png, oak.png",
    "old oak.jpg, textures/old_oak.png",
    "file:///C:/my%20maps/red%20oak.png, red oak.png",
    "chêne.png, kit/model/chêne.png"
  })
  void aTextureIsFoundWhereverTheArchiveHasIt(String written, String stored) throws IOException {
    byte[] zip =
        zip(
            "kit/model/m.obj",
            OBJ,
            "kit/model/m.mtl",
            mtl(written),
            stored,
            png(RED),
            "__MACOSX/kit/model/._m.obj",
            "attributes");

    assertThat(texel(files.read("Download.ZIP", zip))).isEqualTo(RED);
    assertThat(files.warnings).isEmpty();
  }

  @Test
  void ofTwoTexturesWithOneNameTheCloserMatchIsTaken() throws IOException {
    byte[] zip =
        zip(
            "m.obj",
            OBJ,
            "m.mtl",
            mtl("D:/x/high/t.png"),
            "a/low/t.png",
            png(BLUE),
            "b/high/t.png",
            png(RED));

    assertThat(texel(files.read("m.zip", zip))).isEqualTo(RED);
  }

  @Test
  void aFileBesideTheArchiveIsOutOfReach() throws IOException {
    files.picture("t.png", 1, RED);
    ModelSpec model = files.read("m.zip", zip("m.obj", OBJ, "m.mtl", mtl("../t.png")));

    assertThat(model.parts().get(0).material().textures()).isEmpty();
    assertThat(files.warnings).singleElement().asString().contains("m.zip", "t.png", "missing");
  }

  @Test
  void anInnerArchivesModelTakesTheOuterOnesTextures() throws IOException {
    byte[] inner = zip("m.obj", OBJ, "m.mtl", mtl("t.png"));
    Path file = files.write("site.zip", zip("source/m.zip", inner, "textures/t.png", png(RED)));

    assertThat(texel(files.read(file))).isEqualTo(RED);
    assertThat(texel(files.read(file.resolve("source/m.zip/m.obj")))).isEqualTo(RED);
  }

  @Test
  void severalModelsAreListedWithTheWayToChoose() throws IOException {
    Path file =
        files.write("kit.zip", zip("a.obj", TRIANGLE, "b/c.obj", TRIANGLE.replace("v 1", "v 4")));

    assertThatThrownBy(() -> files.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("2 models", "\"b/c.obj\"", "kit.zip/a.obj");
    assertThat(ModelFixture.area(files.read(file.resolve("B/c.obj")).parts().get(0).mesh()))
        .isEqualTo(2);
    assertThatThrownBy(() -> files.read(file.resolve("d.obj")))
        .hasMessageContainingAll("no \"d.obj\"", "\"a.obj\"");
  }

  @Test
  void aManifestChoosesAmongModels() throws IOException {
    byte[] zae =
        zip(
            "manifest.xml",
            "<dae_root>./the%20one.obj#scene</dae_root>",
            "a.obj",
            "",
            "the one.obj",
            TRIANGLE);

    assertThat(files.read("m.zae", zae).parts()).hasSize(1);
  }

  @Test
  void anArchiveOfUnreadFormatsNamesThem() throws IOException {
    assertRefused(zip("part.step", "x"), "only 1 model file (1 STEP)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../m.obj", "a/../../m.obj", "..\\m.obj"})
  void anEntryThatClimbsOutIsRefused(String name) throws IOException {
    assertRefused(zip("good.obj", TRIANGLE, name, TRIANGLE), "climbs out");
  }

  @Test
  void aDamagedArchiveIsRefusedWithTheCause() throws IOException {
    byte[] zip = zip("m.obj", TRIANGLE.repeat(20));

    assertRefused(Arrays.copyOf(zip, zip.length - 30), "cut short");
    assertRefused(patched(zip, SIZE, 2_000_000_000), "cannot expand to the 2000000000");
    assertRefused(patched(zip, SIZE, 100), "expands past the 100 bytes");
    assertRefused(patched(zip, SIZE, 2000), "ends after");
    assertRefused(patched(zip, CHECKSUM, 1), "checksum");
    assertRefused(patched(zip, FLAGS, 1), "password");
    assertRefused(patched(zip, METHOD, 14), "LZMA");
  }

  @Test
  void archivesNestedTooDeepAreNotSearched() throws IOException {
    byte[] zip = zip("m.obj", TRIANGLE);
    for (int i = 0; i < ArchivedModels.MOST_DEPTH; i++) {
      zip = zip("inner.zip", zip);
    }

    assertRefused(zip, "holds no model");
  }

  @Test
  void expansionIsLimitedInProportionToTheArchive() {
    Expansion expansion = new Expansion(1 << 20);
    expansion.charge(100 << 20, "a.zip/one");

    assertThatThrownBy(() -> expansion.charge(513 << 20, "a.zip/two"))
        .hasMessageContainingAll("a.zip/two", "out of all proportion");
  }

  @Test
  void aGzippedModelFindsItsGzippedLibrary() throws IOException {
    files.write("m.mtl.gz", gzip(mtl("t.png")));
    files.picture("t.png", 1, RED);

    assertThat(texel(files.read("m.OBJ.GZ", gzip(OBJ)))).isEqualTo(RED);
  }

  @Test
  void everyMemberOfAGzipFileIsRead() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(gzip(TRIANGLE + "#" + " ".repeat(100_000) + "\n"));
    both.writeBytes(gzip("f 3 2 1\n"));

    assertThat(files.read("m.obj.gz", both.toByteArray()).parts().get(0).mesh().primitiveCount())
        .isEqualTo(2);
  }

  @Test
  void aGzipFileThatIsCutShortIsRefused() throws IOException {
    byte[] gzip = gzip(TRIANGLE);

    assertThatThrownBy(() -> files.read("m.obj.gz", Arrays.copyOf(gzip, gzip.length - 9)))
        .hasMessageContainingAll("m.obj.gz", "cut short");
  }

  private void assertRefused(byte[] zip, String reason) {
    assertThatThrownBy(() -> files.read("m.zip", zip))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.zip", reason);
  }

  private static byte[] patched(byte[] zip, int field, int value) {
    ByteBuffer copy = ByteBuffer.wrap(zip.clone()).order(ByteOrder.LITTLE_ENDIAN);
    int at = copy.getInt(zip.length - 6) + field;
    return (field < CHECKSUM ? copy.putShort(at, (short) value) : copy.putInt(at, value)).array();
  }

  private static int texel(ModelSpec model) {
    return model
        .parts()
        .get(0)
        .material()
        .texture(MaterialSpec.Slot.BASE_COLOR)
        .image()
        .pixel(0, 0);
  }

  private static String mtl(String texture) {
    return "newmtl m\nmap_Kd " + texture + "\n";
  }

  private static byte[] png(int texel) {
    return PngWriter.encode(new Image(1, 1, new int[] {texel}), Map.of(), Workers.SERIAL);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Takes each name, then its text or bytes. */
  private static byte[] zip(Object... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry((String) entries[i]));
        zip.write(
            entries[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) entries[i + 1]);
      }
    }
    return bytes.toByteArray();
  }
}
