package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Compiles the examples of docs/java-api.md as one method, and runs it in an empty folder. */
class JavaApiPageTest {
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
  void theExamplesRunAndGiveWhatTheirCommentsSay() throws Exception {
    String page = Files.readString(Path.of("../docs/java-api.md"));
    List<String> examples = EXAMPLE.matcher(page).results().map(match -> match.group(1)).toList();
    assertThat(examples).isNotEmpty();
    String body = RESULT.matcher(String.join("", examples)).replaceAll("$0\ncheck($1, $2);");
    compile(PROGRAM.replace("EXAMPLES", body.replace("Path.of(", "folder.resolve(")));
    Files.writeString(folder.resolve("chair.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");

    URL[] classes = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      loader.loadClass("Examples").getMethod("run", Path.class).invoke(null, folder);
    }
    assertThat(Picture.read(folder.resolve("chair.png")).width()).isEqualTo(1280);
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
