package dev.rasterizer.cli;

import dev.rasterizer.Hit;
import dev.rasterizer.Scene;
import dev.rasterizer.tool.data.Picker;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Says what one pixel shows. */
@Command(
    name = "pick",
    description = "Print the object, triangle and point that a pixel shows, as JSON.",
    modelTransformer = NegativeParameters.class)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class PickCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "SCENE", description = "A scene or model file.")
  private Path input;

  @Parameters(
      index = "1",
      paramLabel = "X,Y",
      converter = PixelConverter.class,
      description = "The pixel; 0,0 is the top-left one.")
  private Pixel pixel;

  @Mixin private SceneOptions options = new SceneOptions();

  record Pixel(int x, int y) {}

  static final class PixelConverter implements ITypeConverter<Pixel> {
    @Override
    public Pixel convert(String text) {
      int comma = text.indexOf(',');
      try {
        return new Pixel(
            Integer.parseInt(text.substring(0, Math.max(0, comma)).strip()),
            Integer.parseInt(text.substring(comma + 1).strip()));
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not two whole numbers like 640,360");
      }
    }
  }

  @Override
  public Integer call() {
    Scene scene = options.load(input);
    int width = scene.width();
    int height = scene.height();
    Usage.require(
        spec,
        pixel.x() >= 0 && pixel.x() < width && pixel.y() >= 0 && pixel.y() < height,
        "pixel "
            + pixel.x()
            + ","
            + pixel.y()
            + " is outside the "
            + width
            + "x"
            + height
            + " image");
    Optional<Hit> hit = options.renderer().pick(scene, pixel.x(), pixel.y());
    spec.commandLine().getOut().println(Picker.describePixel(pixel.x(), pixel.y(), hit));
    return 0;
  }
}
