package dev.rasterizer.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
  @TempDir Path folder;
  private final List<Process> writers = new ArrayList<>();

  /** Starts on a file, says so, and never finishes it. */
  static final class StuckWriter {
    private StuckWriter() {}

    public static void main(String[] args) {
      AtomicFiles.write(
          Path.of(args[0]),
          out -> {
            System.out.println();
            while (!Thread.interrupted()) {
              LockSupport.park();
            }
          });
    }
  }

  @AfterEach
  void endTheWriters() throws InterruptedException {
    for (Process writer : writers) {
      writer.destroyForcibly().waitFor();
    }
  }

  private Process startWriter() throws IOException, URISyntaxException {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                placeOf(StuckWriter.class) + File.pathSeparator + placeOf(AtomicFiles.class),
                StuckWriter.class.getName(),
                folder.resolve("stuck.png").toString())
            .start();
    writers.add(writer);
    assertThat(writer.getInputStream().read()).isNotNegative();
    return writer;
  }

  private static Path placeOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private void file(String name, int hoursOld) throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(folder.resolve(name), "x"),
        FileTime.from(Instant.now().minus(Duration.ofHours(hoursOld))));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.WINDOWS})
  void theNextWriteClearsAKilledRunsDraftButNotALiveOnesHoweverOld() throws Exception {
    startWriter();
    String live = folder.toFile().list()[0];
    Files.setLastModifiedTime(folder.resolve(live), FileTime.fromMillis(0));
    startWriter().destroyForcibly().waitFor();
    assertThat(folder.toFile().list()).hasSize(2);

    AtomicFiles.write(folder.resolve("a.png"), new byte[1]);

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(live, "a.png");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProgramThatIsTerminatedInTheMiddleOfAWriteLeavesNothing() throws Exception {
    Process writer = startWriter();
    assertThat(folder).isNotEmptyDirectory();
    writer.destroy();
    writer.waitFor();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void draftsOfOtherHostsAndOfTheFirstReleaseGoAfterADay() throws IOException {
    file(".rasterizer-0-999999999-ab-0.tmp", 23);
    file(".rasterizer-0-999999999-ab-1.tmp", 25);
    file(".rasterizer-1f2e3d4c5b6a7980.tmp", 23);
    file(".rasterizer-1f2e3d4c5b6a7981.tmp", 25);
    file(".rasterizer-notes.tmp", 25);

    AtomicFiles.write(folder.resolve("a.png"), new byte[1]);

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            ".rasterizer-0-999999999-ab-0.tmp",
            ".rasterizer-1f2e3d4c5b6a7980.tmp",
            ".rasterizer-notes.tmp",
            "a.png");
  }

  @Test
  void threadsThatWriteInOneFolderKeepToTheirOwnDrafts() {
    int files = 400;
    Workers.of(8)
        .forEach(
            files,
            (worker, i) ->
                AtomicFiles.write(
                    folder.resolve(i + ".bin"), new byte[] {(byte) (i >> 8), (byte) i}));
    assertThat(folder.toFile().list()).hasSize(files);
    for (int i = 0; i < files; i++) {
      assertThat(folder.resolve(i + ".bin"))
          .hasBinaryContent(new byte[] {(byte) (i >> 8), (byte) i});
    }
  }
}
