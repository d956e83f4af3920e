package dev.rasterizer.io.model.off;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.text.Tokens;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Reads an OFF file (Geomview manual, section 4.2.5): its faces, or else its vertices as points.
 */
public final class OffReader {
  private OffReader() {}

  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    byte[] narrow = Texts.narrow(bytes);
    Tokens tokens = new Tokens(narrow, file.toString());
    OffHeader header = OffHeader.read(tokens);
    Consumer<String> warnings = message -> sources.warn(file + ": " + message);
    OffBody body =
        header.binary()
            ? new BinaryOff(narrow, tokens.position(), file.toString()).read(header)
            : new TextOff(tokens, narrow.length, warnings).read(header);
    if (body.vertices().count == 0) {
      throw new InputException(file.toString(), "there is nothing to draw: it has no vertices");
    }
    body.faces().checkCorners(body.vertices().count, file.toString(), warnings);
    return ModelSpec.of(new OffMeshes(body, file.toString(), warnings).parts());
  }
}
