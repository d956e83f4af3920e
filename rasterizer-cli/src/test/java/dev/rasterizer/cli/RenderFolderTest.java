package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders as people have them: with downloads, notes and formats that are not read. */
class RenderFolderTest {
  private static final String OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  private static final String OFF = "OFF\n3 1 0\n0 0 0\n1 0 0\n0 2 0\n3 0 1 2\n";

  @TempDir Path folder;

  @Test
  void onlyRealInputsAreCountedAndUnreadFormatsAreTallied() throws IOException {
    write("in/a.obj", OBJ);
    write("in/package.json", "{\"name\": \"x\", \"private\": true}");
    zip("in/notes.zip", "notes.txt", "hello");
    zip("in/b.zip", "b/b.obj", OBJ);
    for (String name : List.of("c.STEP", "d.stp", "e.usdz", "f.dxf", "readme.txt")) {
      write("in/" + name, "x");
    }

    Invocation run = run("render in -o out --size 8x8").succeeded();

    assertThat(run.err())
        .contains("Rendered 2 of 2 inputs", "Could not open 4 model files (1 DXF, 2 STEP, 1 USD)")
        .contains("notes.zip: this archive holds no model; skipped");
    assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.png", "b.png");
  }

  @Test
  void aFolderOfUnreadFormatsSaysWhichTheyAre() throws IOException {
    write("in/part.step", "ISO-10303-21;");

    Invocation run = run("render in -o out");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("1 model file (1 STEP)");
  }

  @Test
  void aModelInAnArchiveIsChosenByPathInCommandsAndScenes() throws IOException {
    zip("kit.zip", "parts/a.obj", OBJ, "b.off", OFF);
    write("a.obj", OBJ.replace("0 1 0", "0 9 0"));
    write("scene.json", "{\"objects\": [{\"model\": \"kit.zip/parts/a.obj\"}]}");

    assertThat(run("render kit.zip -o out.png").err()).contains("2 models", "kit.zip/b.off");
    assertThat(run("info kit.zip/parts/a.obj").succeeded().out()).contains("(1, 1, 0)");
    assertThat(run("render scene.json -o out.png --size 8x8").succeeded().err()).isEmpty();
  }

  @Test
  void aSuiteOfTheFirstReleasePassesBesideFilesThatItPassedOver() throws IOException {
    write("in/a.obj", OBJ);
    run("verify in --golden g --size 8x8 --update").succeeded();
    Path golden = folder.resolve("g/a.png");
    Image pixels = Pictures.decode(Files.readAllBytes(golden), "a.png");
    Files.write(
        golden, PngWriter.encode(pixels, Map.of("rasterizer:pixelRevision", "1"), Workers.SERIAL));
    write("in/a.off", OFF);

    assertThat(run("verify in --golden g --size 8x8").succeeded().err()).contains("a.off: skipped");

    run("verify in --golden g --size 8x8 --update").succeeded();
    assertThat(folder.resolve("g").toFile().list()).containsExactlyInAnyOrder("a.png", "a.off.png");
    write("in/b.off", OFF);
    assertThat(run("verify in --golden g --size 8x8").status()).isEqualTo(1);
  }

  private Invocation run(String line) {
    return new WorkingFolder(folder).run(line);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private void zip(String name, String... namesAndTexts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
        zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
      }
    }
  }
}
