package dev.rasterizer.tool.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.png.PngReader;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.Image;
import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a golden's PNG says of where it came from.
 *
 * @param pixelRevision 0 if this renderer did not draw it
 * @param input the scene or model; null unless {@code verify} wrote it, in a release after 1.0.0
 */
record GoldenOrigin(int pixelRevision, @Nullable Path input) {
  /** Holds the way from the golden's folder to its input, so that the two can move together. */
  private static final String INPUT_KEY = "rasterizer:input";

  /** Reads only the start of the file. One that cannot be read has no origin. */
  static GoldenOrigin of(Path golden) {
    if (!Files.isRegularFile(golden)) {
      return new GoldenOrigin(0, null);
    }
    try (PngReader png = PngReader.open(golden)) {
      int revision = RenderStamp.of(png).map(RenderStamp::pixelRevision).orElse(0);
      String way = png.text().get(INPUT_KEY);
      return new GoldenOrigin(
          revision,
          way == null ? null : folderOf(golden).resolve(URLDecoder.decode(way, UTF_8)).normalize());
    } catch (InputException | IllegalArgumentException e) {
      return new GoldenOrigin(0, null);
    }
  }

  /** Returns the text entries of a new golden. */
  static Map<String, String> text(Path input, Path golden, Image picture) {
    Map<String, String> text =
        new LinkedHashMap<>(RenderStamp.whole(picture.width(), picture.height()).text());
    Path from = folderOf(golden);
    Path to = input.toAbsolutePath().normalize();
    // On Windows no way leads from one drive to another.
    if (Objects.equals(from.getRoot(), to.getRoot())) {
      String way = from.relativize(to).toString().replace(File.separatorChar, '/');
      text.put(INPUT_KEY, URLEncoder.encode(way, UTF_8).replace("%2F", "/"));
    }
    return text;
  }

  boolean isRendered() {
    return pixelRevision > 0;
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
  }
}
