package dev.rasterizer.cli;

import dev.rasterizer.Loader;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose which state of a model is loaded. */
final class PoseOptions {
  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "How far into the animation (default: 0).")
  private double time;

  @Option(
      names = "--animation",
      paramLabel = "NAME",
      description = "The animation to play, by name or by number from 0; none for the rest pose.")
  private @Nullable String animation;

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "The material variant, by name or by number.")
  private @Nullable String variant;

  @Option(
      names = "--scene",
      paramLabel = "NAME",
      description = "Which of a glTF file's scenes, by name or by number.")
  private @Nullable String scene;

  @Option(
      names = "--up",
      paramLabel = "AXIS",
      converter = UpConverter.class,
      description =
          "The axis that is up in a model file: x, y, z, -x, -y or -z (default: its own, or y).")
  private Loader.@Nullable Axis up;

  static final class UpConverter implements ITypeConverter<Loader.Axis> {
    @Override
    public Loader.Axis convert(String axis) {
      return switch (axis.toLowerCase(Locale.ROOT)) {
        case "x", "+x" -> Loader.Axis.X;
        case "-x" -> Loader.Axis.MINUS_X;
        case "y", "+y" -> Loader.Axis.Y;
        case "-y" -> Loader.Axis.MINUS_Y;
        case "z", "+z" -> Loader.Axis.Z;
        case "-z" -> Loader.Axis.MINUS_Z;
        default -> throw new TypeConversionException("'" + axis + "' is not x, y, z, -x, -y or -z");
      };
    }
  }

  Loader apply(Loader plain) {
    Loader loader = plain.withTime(time);
    loader = animation == null ? loader : loader.withAnimation(animation);
    loader = variant == null ? loader : loader.withVariant(variant);
    loader = scene == null ? loader : loader.withModelScene(scene);
    return up == null ? loader : loader.withUp(up);
  }
}
