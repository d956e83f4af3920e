package dev.rasterizer.cli;

import dev.rasterizer.math.Color;
import dev.rasterizer.mesh.EdgeStyle;
import dev.rasterizer.mesh.EdgeStyle.Mode;
import dev.rasterizer.mesh.Edges;
import dev.rasterizer.scene.ObjectSpec;
import dev.rasterizer.shape.Floors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

  /** Returns the floor that belongs under these objects, if one was asked for. */
  Optional<ObjectSpec> floorUnder(List<ObjectSpec> objects) {
    return floor ? Optional.of(Floors.under(objects)) : Optional.empty();
  }

  /** Returns a copy of the list, with edges added if they were asked for. */
  List<ObjectSpec> withEdges(List<ObjectSpec> objects) {
    List<ObjectSpec> result = new ArrayList<>(objects);
    if (wireframe || edges || features) {
      result.replaceAll(new Edges(style())::apply);
    }
    return result;
  }

  private EdgeStyle style() {
    EdgeStyle usual = EdgeStyle.of(wireframe ? Mode.WIREFRAME : edges ? Mode.ALL : Mode.FEATURES);
    return new EdgeStyle(
        usual.mode(),
        Objects.requireNonNullElse(color, usual.color()),
        Objects.requireNonNullElse(width, usual.pixelWidth()),
        usual.creaseAngle());
  }
}
