package dev.rasterizer.io.model.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads an STL file. Its stored normals are often wrong, so facets are shaded by their corners. */
public final class StlReader {
  private static final int SAMPLE_BYTES = 4096;

  private StlReader() {}

  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    byte[] text = isBinary(bytes) ? null : Texts.narrow(bytes);
    Part part =
        text != null && isText(text)
            ? new TextStl(text, file.toString(), sources).read()
            : new BinaryStl(bytes, file.toString()).read(sources, workers);
    if (part.mesh().primitiveCount() == 0) {
      throw new InputException(file.toString(), "there is nothing to draw: it has no facets");
    }
    return ModelSpec.of(Origin.recentred(List.of(part)));
  }

  /** Whether the size is that of a binary STL; the first word may be "solid" all the same. */
  public static boolean isBinary(byte[] bytes) {
    return BinaryStl.sizeMatchesCount(bytes);
  }

  private static boolean isText(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), ISO_8859_1);
    String lower = start.toLowerCase(Locale.ROOT);
    return start.indexOf(0) < 0 || (lower.contains("facet") && lower.contains("vertex"));
  }
}
