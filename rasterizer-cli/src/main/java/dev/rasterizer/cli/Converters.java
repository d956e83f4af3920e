package dev.rasterizer.cli;

import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.ImageSpec;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, in the same way in every locale. */
final class Converters {
  private Converters() {}

  static void register(CommandLine line) {
    register(line, Size.class, Converters::size);
    register(line, PixelRect.class, Converters::region);
    register(line, Vec3.class, Converters::vec3);
    register(line, Color.class, Converters::color);
    register(line, Path.class, Converters::path);
    register(line, Integer.class, Converters::integer);
    register(line, int.class, Converters::integer);
    register(line, Long.class, Converters::wholeNumber);
    register(line, Double.class, Converters::number);
    register(line, double.class, Converters::number);
  }

  private static <T> void register(CommandLine line, Class<T> type, Function<String, T> reader) {
    line.registerConverter(
        type,
        text -> {
          try {
            return reader.apply(text);
          } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
          }
        });
  }

  private static Size size(String text) {
    int[] sides = wholeNumbers(text.replace('X', 'x'), "x", 2, "a size like 1280x720");
    ImageSpec checked = ImageSpec.DEFAULT.withSize(sides[0], sides[1]);
    return new Size(checked.width(), checked.height());
  }

  private static PixelRect region(String text) {
    int[] parts = wholeNumbers(text, ",", 4, "a region like X,Y,W,H");
    return new PixelRect(parts[0], parts[1], parts[2], parts[3]);
  }

  private static Vec3 vec3(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 3) {
      throw isNot(text, "three numbers like X,Y,Z");
    }
    return new Vec3(number(parts[0]), number(parts[1]), number(parts[2]));
  }

  /** The "#" may be left out, since a shell takes it for the start of a comment. */
  private static Color color(String text) {
    try {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "transparent" -> Color.TRANSPARENT;
        case "white" -> Color.WHITE;
        case "black" -> Color.BLACK;
        default -> Color.hex(text.startsWith("#") ? text : "#" + text);
      };
    } catch (IllegalArgumentException e) {
      throw isNot(text, "#rrggbb, #rrggbbaa, white, black or transparent");
    }
  }

  /** An empty name is most likely an unset shell variable, and would mean the current folder. */
  private static Path path(String text) {
    if (text.isEmpty()) {
      throw isNot(text, "a file name; write . for the current folder");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw isNot(text, "a file name that this system can hold; try a UTF-8 locale");
    }
  }

  private static int integer(String text) {
    long number = wholeNumber(text);
    if (number != (int) number) {
      throw new IllegalArgumentException("'" + text + "' is out of range");
    }
    return (int) number;
  }

  private static long wholeNumber(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw isNot(text, "a whole number");
    }
  }

  private static double number(String text) {
    try {
      double number = Double.parseDouble(text);
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw isNot(text, "a number like 1.5");
    }
    throw isNot(text, "a finite number");
  }

  private static int[] wholeNumbers(String text, String separator, int count, String form) {
    String[] parts = text.split(separator, -1);
    if (parts.length != count) {
      throw isNot(text, form);
    }
    int[] numbers = new int[count];
    try {
      for (int i = 0; i < count; i++) {
        numbers[i] = Integer.parseInt(parts[i].strip());
      }
    } catch (NumberFormatException e) {
      throw isNot(text, form);
    }
    return numbers;
  }

  private static IllegalArgumentException isNot(String text, String form) {
    return new IllegalArgumentException("'" + text + "' is not " + form);
  }
}
