package dev.rasterizer.io.file;

import java.nio.file.Path;
import java.util.Optional;

/** The files round a gzipped model, which may each have been gzipped along with it. */
final class GzippedFiles implements PackedFiles {
  private final Sources outer;

  GzippedFiles(Sources outer) {
    this.outer = outer;
  }

  @Override
  public byte[] read(Path file) {
    byte[] bytes = outer.read(file);
    return Gzip.isNamed(file.toString()) && Gzip.isGzip(bytes) ? outer.gunzip(bytes, file) : bytes;
  }

  @Override
  public Optional<Path> find(Path referrer, String writtenName) {
    Optional<Path> plain = outer.find(referrer, writtenName);
    return plain.isPresent() ? plain : outer.find(referrer, writtenName.strip() + Gzip.ENDING);
  }
}
