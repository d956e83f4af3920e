package dev.rasterizer;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.golden.CriteriaReader;
import dev.rasterizer.tool.golden.GoldenAssertion;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Asserts that a scene or a picture matches its golden image, in any test framework.
 *
 * <pre>{@code
 * Golden.assertMatches(Scene.load(Path.of("scenes/chair.json")), Path.of("goldens/chair.png"));
 * }</pre>
 *
 * <p>A failure throws an {@link AssertionError} that says what changed, and leaves the actual and
 * diff pictures in {@code target/golden-failures} ({@code build/golden-failures} in a Gradle
 * project), or in the folder that the system property {@code rasterizer.failures} names. With
 * {@code -Drasterizer.update=true}, a golden that fails or is missing is written instead.
 */
public final class Golden {
  /** Shared so that scenes with the same meshes and textures prepare them once. */
  private static final Renderer RENDERER = Renderer.create();

  private Golden() {}

  /**
   * Renders a scene and compares it exactly, unless its file has a {@code verify} block.
   *
   * @param scene the scene
   * @param golden the PNG file
   */
  public static void assertMatches(Scene scene, Path golden) {
    assertMatches(scene, golden, Tolerance.EXACT);
  }

  /**
   * Renders a scene and compares it within a tolerance.
   *
   * @param scene the scene
   * @param golden the PNG file
   * @param tolerance holds wherever the scene's own {@code verify} block says nothing
   */
  public static void assertMatches(Scene scene, Path golden, Tolerance tolerance) {
    Criteria criteria = criteriaOf(scene).or(tolerance.criteria());
    Picture picture = RENDERER.render(scene);
    new GoldenAssertion(golden, picture.text())
        .check(picture.image(), criteria, inspection -> inspection.withObjects(scene, RENDERER));
  }

  /**
   * Compares a picture exactly.
   *
   * @param picture the picture, from anywhere
   * @param golden the PNG file
   */
  public static void assertMatches(Picture picture, Path golden) {
    assertMatches(picture, golden, Tolerance.EXACT);
  }

  /**
   * Compares a picture within a tolerance.
   *
   * @param picture the picture, from anywhere
   * @param golden the PNG file
   * @param tolerance how far they may differ
   */
  public static void assertMatches(Picture picture, Path golden, Tolerance tolerance) {
    new GoldenAssertion(golden, picture.text())
        .check(picture.inFull(), tolerance.criteria(), inspection -> inspection);
  }

  private static Criteria criteriaOf(Scene scene) {
    Path file = Objects.requireNonNullElse(scene.file(), Path.of("scene.json"));
    return CriteriaReader.read(scene.verify(), file, Sources.of(scene.root(), warning -> {}));
  }
}
