package dev.rasterizer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Runs the everyday commands once on small files. The launcher has the JVM record this run, so that
 * later ones start with their classes loaded and linked.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Main.setProperties();
    LauncherLink.rehearse();
    perform(Path.of(args[0]));
    // Ending as Main does brings in the classes for that too.
    System.exit(0);
  }

  static void perform(Path folder) throws IOException {
    Path inputs = Files.createDirectories(folder.resolve("inputs"));
    String scene = inputs.resolve("scene.json").toString();
    String texture = inputs.resolve(SampleModels.TEXTURE).toString();
    String picture = folder.resolve("picture.png").toString();
    run(0, "init", scene);
    run(0, "render", scene, "--size", "512x512", "-o", texture);
    for (Path model : SampleModels.write(inputs)) {
      run(0, "render", model.toString(), "--size", "512x512", "-o", picture);
      run(0, "info", model.toString());
    }
    run(1, "diff", texture, picture);
    String golden = folder.resolve("golden").toString();
    run(0, "verify", inputs.toString(), "--golden", golden, "--size", "64x64", "--update");
    run(0, "verify", inputs.toString(), "--golden", golden, "--size", "64x64");
  }

  private static void run(int expectedStatus, String... args) {
    PrintWriter unread =
        new PrintWriter(new StandardOutput(OutputStream.nullOutputStream()), true, UTF_8);
    if (Main.runGuarded(args, unread, unread) != expectedStatus) {
      throw new IllegalStateException("the rehearsal failed at: " + String.join(" ", args));
    }
  }
}
