package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.rasterizer.Picture;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the launcher with a real Java, for what only whole processes show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LaunchedJavaTest {
  private static final String SCENE =
      "{\"image\": {\"width\": 8, \"height\": 8}, \"objects\": [{\"shape\": \"box\"}]}";

  @TempDir Path folder;
  private final Map<String, String> environment = new HashMap<>();

  /** The jar only points to the classes under test, and no class cache can be written. */
  @BeforeEach
  void install() throws IOException {
    Files.copy(
        Path.of("../rasterizer"), folder.resolve("rasterizer"), StandardCopyOption.COPY_ATTRIBUTES);
    StringJoiner classPath = new StringJoiner(" ");
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      classPath.add(Path.of(entry).toUri().toString());
    }
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath.toString());
    new JarOutputStream(Files.newOutputStream(folder.resolve("rasterizer.jar")), manifest).close();
    environment.put("PATH", "/usr/bin:/bin");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", folder.resolve("rasterizer.jar/none").toString());
    Files.writeString(Files.createDirectory(folder.resolve("scenes")).resolve("a.json"), SCENE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx8gb", "-javaagent:absent.jar", "-agentlib:absent", "stray"})
  void aJavaThatCannotStartExitsWithThree(String options) throws Exception {
    environment.put("JAVA_OPTS", options);
    Invocation run = finish(command("--version").start());
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("error: Java could not run");
  }

  @Test
  void aDamagedJarExitsWithThree() throws Exception {
    Files.writeString(folder.resolve("rasterizer.jar"), "half a download");
    assertThat(finish(command("--version").start()).status()).isEqualTo(3);
  }

  @Test
  void theCommandsOwnStatusesArrive() throws Exception {
    Picture.of(1, 1, 0xff000000).write(folder.resolve("a.png"));
    Picture.of(1, 1, 0xffffffff).write(folder.resolve("b.png"));
    assertThat(finish(command("diff a.png a.png").start()).status()).isZero();
    assertThat(finish(command("diff a.png b.png").start()).status()).isEqualTo(1);
    assertThat(finish(command("diff a.png c.png").start()).status()).isEqualTo(2);
  }

  @Test
  void standardInputReachesJava() throws Exception {
    // Java reads this argument file itself.
    environment.put("JAVA_OPTS", "@/dev/stdin");
    Process process = command("--version").start();
    process.getOutputStream().write("-XshowSettings:properties -Dfrom=input\n".getBytes(UTF_8));
    process.getOutputStream().close();
    assertThat(finish(process).succeeded().err()).contains("from = input");
  }

  @Test
  void standardInputMayBeClosed() throws Exception {
    Process process = command("").command("sh", "-c", "./rasterizer --version <&-").start();
    assertThat(finish(process).succeeded().out()).startsWith("rasterizer ");
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "INT, 130", "HUP, 129", "KILL, 137"})
  void aSignalToTheLauncherStopsJava(String signal, int status) throws Exception {
    assumeTrue(isHeeded(signal), "the tests were started with this signal ignored");
    Process launcher = command("render scenes/a.json -o a.png --watch").start();
    BufferedReader err = launcher.errorReader(UTF_8);
    assertThat(err.readLine()).startsWith("Watching");
    ProcessHandle java = launcher.children().findFirst().orElseThrow();
    try {
      new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + launcher.pid()).start().waitFor();
      assertThat(launcher.waitFor()).isEqualTo(status);
      while (signal.equals("KILL") && java.info().command().isPresent()) {
        Thread.sleep(50);
      }
      assertThat(java.info().command()).isEmpty();
    } finally {
      java.destroyForcibly();
    }
  }

  @Test
  void aClosedPipeChangesNeitherTheStatusNorTheFiles() throws Exception {
    Invocation failing = unread("verify scenes --golden goldens --report report");
    assertThat(failing.status()).isEqualTo(1);
    assertThat(failing.err()).doesNotContain("error");
    assertThat(folder.resolve("report/results.json")).isNotEmptyFile();
    assertThat(unread("verify scenes --golden goldens --update").succeeded().err())
        .doesNotContain("error");
    assertThat(folder.resolve("goldens/a.png")).isNotEmptyFile();
  }

  @Test
  void aFullDiskOnStandardOutputIsAnError() throws Exception {
    File full = new File("/dev/full");
    assumeTrue(full.exists());
    Invocation run = finish(command("--help").redirectOutput(full).start());
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("cannot write to standard output");
  }

  private static boolean isHeeded(String signal) throws Exception {
    return new ProcessBuilder("sh", "-c", "kill -s " + signal + " $$").start().waitFor() != 0;
  }

  private ProcessBuilder command(String words) {
    ProcessBuilder builder = new ProcessBuilder("./rasterizer").directory(folder.toFile());
    builder.command().addAll(List.of(words.split(" ")));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private Invocation unread(String words) throws Exception {
    Process process = command(words).start();
    process.getInputStream().close();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), "", err);
  }

  private static Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }
}
