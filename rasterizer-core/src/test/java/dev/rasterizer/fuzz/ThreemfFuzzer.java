package dev.rasterizer.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.ZipArchive;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.model.threemf.ThreeMfReader;
import dev.rasterizer.model.image.Image;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Any bytes give a 3MF model or an InputException. Unless they are a ZIP archive already, they are
 * cut at form feeds into the parts of one, so that no checksum shields the XML.
 */
public final class ThreemfFuzzer {
  private static final List<String> PARTS =
      List.of(
          "3D/3dmodel.model",
          "3D/b.model",
          "Metadata/model_settings.config",
          "Metadata/project_settings.config",
          "Metadata/Slic3r_PE.config",
          "_rels/.rels",
          "Cura/a.extruder.cfg",
          "Cura/a.xml.fdm_material",
          "b.png");
  private static final byte[] PICTURE =
      PngWriter.encode(
          new Image(2, 2, new int[] {-1, 0, 0x80ff8000, 0xff102030}), Map.of(), Workers.SERIAL);

  private ThreemfFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path file = ModelFolder.file("model.3mf");
    Sources sources = ModelFolder.sources();
    try {
      ZipArchive archive = sources.unzip(ZipArchive.isZip(bytes) ? bytes : zipped(bytes), file);
      ThreeMfReader.read(file, archive, sources, Workers.SERIAL);
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }

  private static byte[] zipped(byte[] bytes) throws IOException {
    String[] contents = new String(bytes, ISO_8859_1).split("\f", PARTS.size());
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      zip.putNextEntry(new ZipEntry("a.png"));
      zip.write(PICTURE);
      for (int i = 0; i < contents.length; i++) {
        if (!contents[i].isEmpty()) {
          zip.putNextEntry(new ZipEntry(PARTS.get(i)));
          zip.write(contents[i].getBytes(ISO_8859_1));
        }
      }
    }
    return archive.toByteArray();
  }
}
