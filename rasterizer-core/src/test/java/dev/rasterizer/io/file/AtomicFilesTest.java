package dev.rasterizer.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void missingFoldersAreMade() {
    AtomicFiles.write(folder.resolve("a/b/c.png"), NEW);

    assertThat(folder.resolve("a/b/c.png")).hasContent("new");
  }

  @Test
  void aFullDiskLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out.png"), "old");
    AtomicFiles.Body failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };

    assertThatThrownBy(() -> AtomicFiles.write(file, failing))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("out.png", "the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.png");
  }

  @Test
  void aFileWhereAFolderShouldBeIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("plain"), "old");

    assertThatThrownBy(() -> AtomicFiles.write(file.resolve("out.png"), NEW))
        .hasMessageContaining("plain is not a folder");
    assertThatThrownBy(() -> AtomicFiles.write(folder, NEW)).hasMessageContaining("is a folder");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAreOrdinaryForANewFileAndKeptForAnOldOne() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "old");
    AtomicFiles.write(folder.resolve("new"), NEW);
    assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
        .isEqualTo(Files.getPosixFilePermissions(old));

    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-rw----"));
    AtomicFiles.write(old, NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-rw----");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsWrittenThroughEvenIfItDangles() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));

    AtomicFiles.write(link, NEW);

    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("new");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPipeIsWrittenToAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();

    AtomicFiles.write(pipe, NEW);

    assertThat(reader.getInputStream().readAllBytes()).isEqualTo(NEW);
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }
}
