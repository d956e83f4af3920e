package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.GoldenSuite;
import dev.rasterizer.SuiteResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds each release's scenes to that release's golden images, exactly. They are kept in archives,
 * so that updating today's goldens cannot move them.
 */
class ReleasedScenesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = "1.0.0")
  void onlyCorrectedFaultsChangeAPicture(String release) throws IOException {
    long goldens = unpack(RELEASED.resolve(release + ".zip"));
    Map<String, String> excused = excuses(RELEASED.resolve(release + "-corrected.txt"));
    SuiteResult result =
        GoldenSuite.of(folder.resolve("scenes"), folder.resolve("golden-images")).verify();
    assertThat(result.failures())
        .as(result.toString())
        .containsExactlyInAnyOrderElementsOf(excused.keySet());
    assertThat(result.toString()).startsWith((goldens - excused.size()) + " passed");
    String notes = ManualPage.read("docs/upgrading.md").text();
    assertThat(excused.values()).allMatch(notes::contains, "is named in the upgrade notes");
  }

  /** Returns how many golden images there were. */
  private long unpack(Path archive) throws IOException {
    long goldens = 0;
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.isDirectory()) {
          Files.createDirectories(folder.resolve(entry.getName()));
        } else {
          Files.copy(zip.getInputStream(entry), folder.resolve(entry.getName()));
          goldens += entry.getName().matches("golden-images/.*\\.png") ? 1 : 0;
        }
      }
    }
    return goldens;
  }

  private static Map<String, String> excuses(Path list) throws IOException {
    Map<String, String> faults = new TreeMap<>();
    for (String line : Files.readAllLines(list)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.split(":", 2);
        faults.put(parts[0].strip(), parts[1].strip());
      }
    }
    return faults;
  }
}
