package dev.rasterizer.cli;

import dev.rasterizer.Edges;
import dev.rasterizer.SceneObject;
import dev.rasterizer.math.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that add things to a scene: lines along edges, and a floor. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class OverlayOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--floor",
      description = "Put an invisible floor under the objects, which shows their shadow.")
  private boolean floor;

  @Option(names = "--wireframe", description = "Draw every edge, and no surfaces.")
  private boolean wireframe;

  @Option(names = "--edges", description = "Draw every edge over the surfaces.")
  private boolean edges;

  @Option(names = "--feature-edges", description = "Draw creases and borders over the surfaces.")
  private boolean features;

  @Option(names = "--edge-color", paramLabel = "COLOR", description = "The colour of edges.")
  private @Nullable Color color;

  @Option(names = "--edge-width", paramLabel = "PIXELS", description = "The width of edges.")
  private @Nullable Double width;

  void check() {
    int modes = (wireframe ? 1 : 0) + (edges ? 1 : 0) + (features ? 1 : 0);
    String choices = "one of --wireframe, --edges and --feature-edges";
    Usage.require(spec, modes <= 1, "give only " + choices);
    Usage.require(
        spec,
        modes == 1 || (color == null && width == null),
        "--edge-color and --edge-width need " + choices);
    Usage.require(
        spec,
        width == null || (width > 0 && width <= 256),
        "--edge-width must be above 0 and at most 256");
  }

  /** Returns what adds the edges to a scene's objects, and a floor that lies under these. */
  UnaryOperator<List<SceneObject>> over(List<SceneObject> first) {
    List<SceneObject> floors = floor ? List.of(SceneObject.floorUnder(first)) : List.of();
    Edges lines = wireframe || edges || features ? style() : null;
    return objects -> {
      List<SceneObject> result = new ArrayList<>();
      for (SceneObject object : objects) {
        result.add(lines == null ? object : object.withEdges(lines));
      }
      result.addAll(floors);
      return result;
    };
  }

  private Edges style() {
    Edges style = wireframe ? Edges.wireframe() : edges ? Edges.all() : Edges.features();
    style = color == null ? style : style.withColor(color);
    return width == null ? style : style.withWidth(width);
  }
}
