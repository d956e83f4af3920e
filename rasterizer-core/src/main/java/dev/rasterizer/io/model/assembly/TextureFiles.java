package dev.rasterizer.io.model.assembly;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.model.image.Image;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The pictures of one model, each decoded once. Faults are reported only when a picture is asked
 * for, so that messages come in the file's order however the decoding was shared out.
 */
public final class TextureFiles {
  private static final List<String> ENDINGS =
      List.of("png", "jpg", "jpeg", "tga", "bmp", "webp", "tif", "tiff", "gif", "ktx2");

  private final Sources sources;
  private final Workers workers;
  private final Map<Path, Image> decoded = new ConcurrentHashMap<>();

  public TextureFiles(Sources sources, Workers workers) {
    this.sources = sources;
    this.workers = workers;
  }

  /** Decodes files in parallel. */
  public void decode(List<Path> files) {
    workers.forEach(files.size(), (worker, index) -> tryDecoding(files.get(index)));
  }

  /** Runs other work, and until it ends has the idle threads decode files that may be wanted. */
  public void decodeDuring(Runnable work, List<Path> files) {
    AtomicBoolean ended = new AtomicBoolean();
    workers.forEach(
        1 + files.size(),
        (worker, index) -> {
          if (index == 0) {
            work.run();
            ended.set(true);
          } else if (!ended.get()) {
            tryDecoding(files.get(index - 1));
          }
        });
  }

  /**
   * Returns a file's picture, or null, with a warning, if its format is not one that can be read.
   *
   * @throws InputException if the file is damaged
   */
  public @Nullable Image picture(Path file) {
    try {
      return decodeOnce(file);
    } catch (InputException e) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      if (ENDINGS.contains(name.substring(name.lastIndexOf('.') + 1))
          && !Pictures.isUnsupportedKind(e)) {
        throw e;
      }
      sources.warn(e.getMessage() + "; drawing without this texture");
      return null;
    }
  }

  public void warnMissing(Path referrer, String name) {
    sources.warn(
        referrer + ": the texture " + Texts.quoted(name) + " is missing; drawing without it");
  }

  private void tryDecoding(Path file) {
    try {
      decodeOnce(file);
    } catch (InputException e) {
      // It is thrown again if the picture is asked for.
    }
  }

  private Image decodeOnce(Path file) {
    Image image = decoded.get(file);
    if (image == null) {
      image = Pictures.read(file, sources);
      decoded.put(file, image);
    }
    return image;
  }
}
