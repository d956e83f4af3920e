package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher in a small checkout, with scripts standing in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo built >> builds
      echo chatter
      if [ -f rasterizer-core/src/main/broken ]; then exit 1; fi
      mkdir -p rasterizer-cli/target && echo jar > rasterizer-cli/target/rasterizer.jar
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    source = write(checkout.resolve("rasterizer-core/src/main/A.java"), "");
    write(checkout.resolve("pom.xml"), "");
    Files.copy(
        Path.of("../rasterizer"),
        checkout.resolve("rasterizer"),
        StandardCopyOption.COPY_ATTRIBUTES);
    script(folder.resolve("tools/mvn"), MAVEN);
    environment.put("PATH", folder.resolve("tools") + ":/usr/bin:/bin");
    environment.put("JAVA_HOME", jdk("jdk", "17.0.1").toString());
    environment.put("HOME", folder.toString());
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static void script(Path file, String body) throws IOException {
    assertThat(write(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  private Path jdk(String name, String version) throws IOException {
    Path home = folder.resolve(name);
    script(home.resolve("bin/java"), "printf '%s\\n' " + version + " \"$LC_ALL\" \"$@\"");
    script(home.resolve("bin/javac"), "");
    write(home.resolve("release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"" + version + "\"\n");
    return home;
  }

  private Process start(Path launcher, String... args) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(launcher.toString()).directory(folder.toFile());
    builder.command().addAll(List.of(args));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.start();
  }

  private static Invocation finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  private Invocation launch(String... args) throws Exception {
    return finish(start(checkout.resolve("rasterizer"), args));
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  /** Moves everything into the past, so that the next change is later on the coarsest clock. */
  private void age() throws IOException {
    try (Stream<Path> files = Files.walk(checkout)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
      }
    }
  }

  @Test
  void buildsSilentlyAndOnlyAfterEditOrDeletion() throws Exception {
    Invocation first = launch().succeeded();
    assertThat(first.out() + first.err()).doesNotContain("chatter");
    launch().succeeded();
    assertThat(builds()).isEqualTo(1);
    age();
    write(source, "edited");
    launch().succeeded();
    assertThat(builds()).isEqualTo(2);
    age();
    Files.delete(source);
    launch().succeeded();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void failedBuildShowsItsLogOnStandardErrorAndRunsNothing() throws Exception {
    write(source.resolveSibling("broken"), "");
    Invocation run = launch();
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("chatter", "the build failed");
  }

  @Test
  void launchesThatStartTogetherShareOneBuild() throws Exception {
    script(folder.resolve("tools/mvn"), "sleep 1\n" + MAVEN);
    List<Process> processes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      processes.add(start(checkout.resolve("rasterizer")));
    }
    for (Process process : processes) {
      finish(process).succeeded();
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void lockLeftByKilledBuildIsTakenOver() throws Exception {
    Path state = Files.createDirectories(checkout.resolve("target/launcher"));
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(state.resolve("lock"), Path.of(String.valueOf(ended.pid())));
    launch().succeeded();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void argumentsAndJavaOptionsArriveIntactThroughLink() throws Exception {
    Path link =
        Files.createSymbolicLink(
            folder.resolve("tools/link"), Path.of("../my checkout/rasterizer"));
    environment.put("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
    List<String> seen = finish(start(link, "a b", "", "*")).succeeded().out().lines().toList();
    assertThat(seen)
        .contains("C.UTF-8")
        .containsSequence("-Xmx1g", "-XX:+UseG1GC", "-cp")
        .endsWith("a b", "", "*");
    assertThat(seen).filteredOn(flag -> flag.matches("-XX:\\+Use.*GC")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "render a.glb -o a.png, true",
    "render small.json -o a.png --size 1920x1080, true",
    "diff a.png b.png, true",
    "render a.glb b.glb -o pictures, false",
    "render a.glb -o a.png --turntable 9, false",
    "render a.glb -o a.png --size=16000x16000, false",
    "render poster.json -o a.png, false",
    "diff tools tools, false",
    "bench a.glb, false"
  })
  void onlyShortJobsGoWithoutTheOptimizingCompiler(String words, boolean isShort) throws Exception {
    write(folder.resolve("small.json"), "{ \"image\": { \"width\": 1280 } }");
    write(folder.resolve("poster.json"), "{ \"image\": { \"width\": 8000 } }");
    assertThat(launch(words.split(" ")).succeeded().out().contains("TieredStopAtLevel=1"))
        .isEqualTo(isShort);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JAVA_OPTS         | -Xmx1g\\n-XX:+UseG1GC\\n                       | -XX:+UseSerialGC
          JAVA_OPTS         | -Xmx1g\\t-XX:+UseParallelGC\\t-ea              | -XX:+UseSerialGC
          JAVA_OPTS         | @options                                     | -XX:+UseSerialGC
          JDK_JAVA_OPTIONS  | "-XX:+UseG1GC"                               | -XX:+UseSerialGC
          JDK_JAVA_OPTIONS  | @options                                     | -XX:MaxRAMPercentage=75
          _JAVA_OPTIONS     | -XX:+UseZGC                                  | -XX:+UseSerialGC
          JAVA_TOOL_OPTIONS | -XX:MaxRAMPercentage=10                      | -XX:MaxRAMPercentage=75
          JAVA_TOOL_OPTIONS | -XX:MaxRAMFraction=8                         | -XX:MaxRAMPercentage=75
          JAVA_TOOL_OPTIONS | -XX:VMOptionsFile=options                    | -XX:MaxRAMPercentage=75
          JAVA_TOOL_OPTIONS | -XX:-UseTransparentHugePages                 | -XX:+UseTransparentHugePages
          JAVA_TOOL_OPTIONS | -Xlog:gc:file=gc.log                         | -Xlog:disable
          """)
  void ourFlagGivesWayToTheUsers(String variable, String value, String ours) throws Exception {
    write(folder.resolve("options"), "# Ours\n-XX:+UseG1GC\n-XX:MaxRAMPercentage=10");
    environment.put(variable, "-XX:+UseCompressedOops -XX:+DisableExplicitGC");
    assertThat(launch().succeeded().out().lines()).contains(ours);
    environment.put(variable, value.translateEscapes());
    assertThat(launch().succeeded().out().lines())
        .doesNotContain(ours)
        .contains("-XX:-UsePerfData");
  }

  @Test
  void aNewBuildWithTheOldDateAndSizeGetsItsOwnCacheAndTheOldOnesGo() throws Exception {
    // This Java's cache is a copy of the jar, and it runs the cache if it is given one.
    Path home = jdk("jdk", "25.0.3");
    script(
        home.resolve("bin/java"),
        """
        for word; do
          case $word in
            -XX:AOTCacheOutput=*) made=${word#*=} ;;
            -XX:AOTCache=*) cache=${word#*=} ;;
            *.jar) jar=$word ;;
          esac
        done
        if [ -n "$made" ]; then cp "$jar" "$made"; else cat "${cache:-$jar}"; echo "${cache:+ cached}"; fi
        """);
    Path caches = folder.resolve(".cache/rasterizer");
    Path launcher = install("installed", "build 1");
    Path ofFirstRelease =
        write(Path.of(caches + "" + launcher.getParent() + home, "25.0.3"), "stale");
    Path kept = install("kept", "build 7");
    Path deleted = install("deleted", "build 8");
    awaitCache(kept, "build 7");
    awaitCache(deleted, "build 8");
    awaitCache(launcher, "build 1");
    assertThat(ofFirstRelease).doesNotExist();
    Files.move(folder.resolve("deleted"), folder.resolve("elsewhere"));

    install("installed", "build 2");
    awaitCache(folder.resolve("kept/../installed/bin/rasterizer"), "build 2");

    try (Stream<Path> files = Files.find(caches, 99, (file, facts) -> file.endsWith("25.0.3"))) {
      assertThat(files.map(file -> contentOf(file.toFile())))
          .containsExactlyInAnyOrder("build 2", "build 7");
    }
  }

  private Path install(String name, String jarContent) throws IOException {
    Path jar = write(folder.resolve(name + "/lib/rasterizer.jar"), jarContent);
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000_000_000L));
    Path launcher = folder.resolve(name + "/bin/rasterizer");
    script(launcher, Files.readString(Path.of("../rasterizer")));
    return launcher;
  }

  /** Launches until the cache is in use. Each run must be of one build. */
  private void awaitCache(Path launcher, String build) throws Exception {
    for (int tries = 0; tries < 500; tries++) {
      String out = finish(start(launcher)).succeeded().out();
      assertThat(out).startsWith(build);
      Thread.sleep(50);
      if (out.contains("cached")) {
        return;
      }
    }
    throw new AssertionError("no cache was made for " + build);
  }

  @Test
  void newestJdkIsUsedUnlessJavaHomeIsSet() throws Exception {
    jdk(".jdks/a", "98.0.2");
    jdk(".jdks/b", "101");
    jdk(".jdks/c", "1.8.0_402");
    assertThat(launch().out()).startsWith("17.0.1");
    environment.remove("JAVA_HOME");
    assertThat(launch().out()).startsWith("101");
    environment.put("JAVA_HOME", folder.resolve(".jdks/c").toString());
    assertThat(launch().err()).contains("Java 17 or newer is needed");
  }
}
