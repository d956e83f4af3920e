package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a page's Java examples as one method, and runs it in an empty folder. */
class JavaExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern RESULT = Pattern.compile("(?m)^\\w+ (\\w+) = .*; // gives (.*)$");

  private static final String PROGRAM =
      """
      import dev.rasterizer.*;
      import dev.rasterizer.camera.*;
      import dev.rasterizer.light.*;
      import dev.rasterizer.math.*;
      import java.awt.image.BufferedImage;
      import java.nio.file.Path;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.concurrent.atomic.*;

      public class Examples {
        public static void run(Path folder) throws Exception {
          EXAMPLES
        }

        static void check(Object actual, Object promised) {
          if (!actual.equals(promised)) {
            throw new AssertionError("the page says " + promised + ", but it is " + actual);
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void thoseOfTheApiPageRunAndGiveWhatTheirCommentsSay() throws Exception {
    Files.writeString(folder.resolve("chair.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    run(examplesOf("java-api.md"));
    assertThat(Picture.read(folder.resolve("chair.png")).width()).isEqualTo(1280);
  }

  @Test
  void thoseOfTheGoldenPagePassWithinTheirTolerance() throws Exception {
    Path scene = Files.createDirectory(folder.resolve("scenes")).resolve("chair.json");
    Files.writeString(
        scene, "{\"image\": {\"width\": 16, \"height\": 16}, \"objects\": [{\"shape\": \"box\"}]}");
    Renderer.create().write(Scene.load(scene), folder.resolve("goldens/chair.png"));
    Picture.of(1, 1, 0xff808080).write(folder.resolve("goldens/chart.png"));
    String examples =
        "Picture picture = Picture.of(1, 1, 0xff808082);\n" + examplesOf("golden-testing.md");
    assertThatNoException().isThrownBy(() -> run(examples));
  }

  private static String examplesOf(String page) throws IOException {
    String text = Files.readString(Path.of("../docs", page));
    List<String> examples = EXAMPLE.matcher(text).results().map(match -> match.group(1)).toList();
    assertThat(examples).isNotEmpty();
    return String.join("", examples);
  }

  private void run(String examples) throws Exception {
    String body = RESULT.matcher(examples).replaceAll("$0\ncheck($1, $2);");
    compile(PROGRAM.replace("EXAMPLES", body.replace("Path.of(", "folder.resolve(")));
    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      loader.loadClass("Examples").getMethod("run", Path.class).invoke(null, folder);
    }
  }

  private void compile(String program) throws IOException {
    Path source = Files.writeString(folder.resolve("Examples.java"), program);
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-cp", classPath, source.toString());
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
  }
}
