package dev.rasterizer.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourcesTest {
  @TempDir Path top;
  private final List<String> warnings = new ArrayList<>();
  private final Sources open = Sources.of(null, warnings::add);
  private Path model;

  @BeforeEach
  void writeModel() {
    model = write("kit/models/chair.obj");
  }

  private Path write(String name) {
    AtomicFiles.write(top.resolve(name), name.getBytes(UTF_8));
    return top.resolve(name);
  }

  private String follow(Sources sources, String name) {
    Sources confined = sources.forModel(model);
    return new String(confined.read(confined.find(model, name).orElseThrow()), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "maps/oak wood.png",
        "\"maps/oak wood.png\"",
        ".\\maps\\oak wood.png",
        "MAPS/Oak Wood.PNG",
        "C:\\Users\\author\\maps\\oak wood.png",
        "/home/author/work/maps/oak wood.png",
        "\\\\server\\share\\maps\\oak wood.png",
        "file:///C:/work/maps/oak wood.png",
        "..\\..\\..\\old\\maps\\oak wood.png"
      })
  void aNameIsFoundHoweverItsAuthorWroteIt(String name) {
    write("kit/models/maps/oak wood.png");

    assertThat(follow(open, name)).isEqualTo("kit/models/maps/oak wood.png");
  }

  @Test
  void aModelReachesTheFoldersBesideItsOwn() {
    write("kit/textures/oak.png");

    assertThat(follow(open, "../textures/oak.png")).isEqualTo("kit/textures/oak.png");
  }

  @Test
  void aModelReachesNoFurtherUnlessTheRootIsWider() {
    Path outside = write("outside.png");

    for (String name : List.of("../../outside.png", outside.toString())) {
      assertThatThrownBy(() -> follow(open, name))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("chair.obj", "outside.png", "--root");
      assertThat(follow(Sources.of(top, warnings::add), name)).isEqualTo("outside.png");
    }
  }

  @Test
  void aCopyBesideTheModelStandsInForAnAbsolutePathOutside() {
    Path outside = write("oak.png");
    write("kit/models/oak.png");

    assertThat(follow(open, outside.toString())).isEqualTo("kit/models/oak.png");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkIsJudgedByWhereItLeads() throws IOException {
    Path link = Files.createSymbolicLink(model.resolveSibling("link.png"), write("outside.png"));

    assertThatThrownBy(() -> follow(open, "link.png")).hasMessageContaining("--root");
    assertThatThrownBy(() -> Sources.of(top.resolve("kit"), warnings::add).read(link))
        .hasMessageContaining("--root");
  }

  @Test
  void aRootDoesNotAdmitAFolderWhoseNameMerelyStartsAlike() {
    Path neighbour = write("kit2/a.png");

    assertThatThrownBy(() -> Sources.of(top.resolve("kit"), warnings::add).read(neighbour))
        .hasMessageContaining("--root");
  }

  @Test
  void aNetworkUriIsRefused() {
    assertThatThrownBy(() -> open.find(model, "https://example.invalid/oak.png"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("network");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "absent.png", "..", "a\0b", "chair.obj/x"})
  void aNameThatLeadsToNoFileIsMissing(String name) {
    assertThat(open.forModel(model).find(model, name)).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void onlyOrdinaryFilesAreRead() throws Exception {
    Path pipe = top.resolve("pipe");
    assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0);

    assertThatThrownBy(() -> open.read(pipe)).hasMessageContaining("not an ordinary file");
    assertThatThrownBy(() -> open.read(top)).hasMessageContaining("a folder");
  }

  @Test
  void aWarningIsGivenOnceAndCannotSteerTheTerminal() {
    open.warn("a\033[2J");
    open.forModel(model).warn("a\033[2J");

    assertThat(warnings).containsExactly("a\\u001b[2J");
  }

  @Test
  void filesReadOnAModelsBehalfAreListed() {
    Path picture = write("kit/models/oak.png");
    open.read(model);
    follow(open, "oak.png");

    assertThat(open.filesRead()).containsExactly(model, picture);
  }

  @Test
  void aMissingFileIsListedSoThatItsArrivalCanBeWatchedFor() {
    assertThat(open.forModel(model).find(model, "maps\\oak.png")).isEmpty();

    assertThat(open.filesRead()).containsExactly(top.resolve("kit/models/maps/oak.png"));
  }
}
