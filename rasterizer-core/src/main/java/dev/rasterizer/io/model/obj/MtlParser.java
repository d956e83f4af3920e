package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.obj.MtlMaterial.Amount;
import dev.rasterizer.io.model.obj.MtlMaterial.Role;
import dev.rasterizer.io.model.obj.MtlMaterial.Tint;
import dev.rasterizer.io.model.text.Tokens;
import dev.rasterizer.math.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a material library. A statement that makes no sense costs a warning, not the picture. */
final class MtlParser {
  private static final int MAX_WARNINGS = 5;

  private final Path file;
  private final Tokens tokens;
  private final Sources sources;
  private final List<MtlMaterial> materials = new ArrayList<>();

  /** Before the first "newmtl" this is a material that nothing can use. */
  private MtlMaterial current;

  /** Blender keeps its roughness and metalness in statements meant for other things. */
  private boolean fromBlender;

  private int warnings;

  private MtlParser(Path file, byte[] bytes, Sources sources) {
    this.file = file;
    this.tokens = new Tokens(Texts.narrow(bytes), file.toString());
    this.sources = sources;
    this.current = new MtlMaterial("", file);
  }

  static List<MtlMaterial> read(Path file, Sources sources) {
    MtlParser parser = new MtlParser(file, sources.read(file), sources);
    while (parser.tokens.nextWord()) {
      parser.readStatement();
      parser.tokens.skipLine();
    }
    return parser.materials;
  }

  private void readStatement() {
    if (tokens.skip('#')) {
      int start = tokens.position();
      tokens.skipLine();
      fromBlender |= tokens.textBetween(start, tokens.position()).trim().startsWith("Blender");
      return;
    }
    String keyword = tokens.keyword();
    switch (keyword) {
      case "newmtl" -> {
        current = new MtlMaterial(tokens.restOfLine(), file);
        materials.add(current);
      }
      case "kd" -> readColor(Tint.DIFFUSE);
      case "ks" -> readColor(Tint.SPECULAR);
      case "ke" -> readColor(Tint.EMISSIVE);
      case "d" -> readAmount(Amount.DISSOLVE);
      case "tr" -> readAmount(Amount.TRANSPARENCY);
      case "ns" -> readAmount(Amount.EXPONENT);
      case "pr" -> readAmount(Amount.ROUGHNESS);
      case "pm" -> readAmount(Amount.METALLIC);
      case "illum" -> readAmount(Amount.ILLUMINATION);
      case "bump", "norm", "disp", "decal", "refl" -> readMap(keyword);
      default -> {
        if (keyword.startsWith("map_") && !keyword.equals("map_aat")) {
          readMap(keyword.substring("map_".length()));
        }
      }
    }
  }

  private void readMap(String kind) {
    Role role =
        switch (kind) {
          case "kd" -> Role.DIFFUSE;
          case "d", "opacity" -> Role.ALPHA;
          case "ke", "emissive" -> Role.EMISSIVE;
          case "norm", "normal", "kn" -> Role.NORMAL;
          case "bump" -> Role.BUMP;
          case "pr" -> Role.ROUGHNESS;
          case "pm" -> Role.METALLIC;
          case "ns" -> fromBlender ? Role.ROUGHNESS : Role.UNUSED;
          case "refl" -> fromBlender ? Role.METALLIC : Role.UNUSED;
          default -> Role.UNUSED;
        };
    TextureMap map = new TextureMap(tokens);
    // Blender writes "." for a picture that was never saved.
    if (map.name().isEmpty() || map.name().equals(".")) {
      return;
    }
    if (role == Role.UNUSED) {
      current.unusedMaps.put(kind, map);
    } else {
      current.maps.put(role, map);
    }
  }

  /** One number stands for a grey. */
  private void readColor(Tint tint) {
    boolean xyz = tokens.nextOnLine() && tokens.skipKeyword("xyz");
    double a = number();
    double b = tokens.nextOnLine() ? number() : a;
    double c = tokens.nextOnLine() ? number() : a;
    if (Double.isNaN(a + b + c)) {
      warn();
    } else {
      current.colors.put(tint, xyz ? fromXyz(a, b, c) : color(a, b, c));
    }
  }

  private void readAmount(Amount amount) {
    if (tokens.nextOnLine()) {
      tokens.skipKeyword("-halo");
    }
    double value = number();
    if (Double.isNaN(value)) {
      warn();
    } else if (amount == Amount.EXPONENT && fromBlender) {
      current.amounts.putIfAbsent(Amount.ROUGHNESS, 1 - Math.sqrt(Math.max(0, value) / 1000));
    } else {
      current.amounts.put(amount, value);
    }
  }

  /** Returns NaN for anything but a number that a float can hold. */
  private double number() {
    double value = tokens.nextOnLine() ? tokens.numberOrStay() : Double.NaN;
    return Float.isFinite((float) value) ? value : Double.NaN;
  }

  private void warn() {
    if (warnings++ < MAX_WARNINGS) {
      sources.warn(tokens.notANumber().getMessage() + "; ignoring this line");
    }
  }

  private static Color fromXyz(double x, double y, double z) {
    return color(
        3.2406 * x - 1.5372 * y - 0.4986 * z,
        -0.9689 * x + 1.8758 * y + 0.0415 * z,
        0.0557 * x - 0.204 * y + 1.057 * z);
  }

  private static Color color(double red, double green, double blue) {
    return Color.linear(Math.max(0, red), Math.max(0, green), Math.max(0, blue));
  }
}
