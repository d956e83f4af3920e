package dev.rasterizer.cli;

import dev.rasterizer.format.options.ModelOptions;
import dev.rasterizer.format.scene.InputOptions;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.scene.Finish;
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
  private @Nullable Mat4 worldFromFile;

  /** Gives the turn that takes an axis to +Y. */
  static final class UpConverter implements ITypeConverter<Mat4> {
    @Override
    public Mat4 convert(String axis) {
      return Mat4.rotation(
          switch (axis.toLowerCase(Locale.ROOT)) {
            case "x", "+x" -> new Vec3(0, 0, 90);
            case "-x" -> new Vec3(0, 0, -90);
            case "y", "+y" -> Vec3.ZERO;
            case "-y" -> new Vec3(180, 0, 0);
            case "z", "+z" -> new Vec3(-90, 0, 0);
            case "-z" -> new Vec3(90, 0, 0);
            default ->
                throw new TypeConversionException("'" + axis + "' is not x, y, z, -x, -y or -z");
          });
    }
  }

  InputOptions inputOptions(Finish finish, InputOptions.Lights lights) {
    return new InputOptions(
        new ModelOptions(time, animation, variant, scene, finish), worldFromFile, lights);
  }
}
