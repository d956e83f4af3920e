package dev.rasterizer.io.model.threemf;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.xml.XmlReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the colour of each filament in a slicer's project, as it is written there or as "". */
final class FilamentColors {
  private static final int MOST_FILAMENTS = 256;

  private FilamentColors() {}

  static List<String> read(OpcPackage opc) {
    String bambu = opc.archive().find("Metadata/project_settings.config");
    String prusa = opc.archive().find("Metadata/Slic3r_PE.config");
    List<String> colors = bambu == null ? List.of() : ofBambu(opc, bambu);
    if (colors.isEmpty()) {
      colors = prusa == null ? ofCura(opc) : ofPrusa(settings(opc, prusa));
    }
    return colors.subList(0, Math.min(colors.size(), MOST_FILAMENTS));
  }

  private static List<String> ofBambu(OpcPackage opc, String part) {
    Json settings = Json.parseStrict(Texts.utf8(opc.read(part)), opc.archive().where(part));
    Json colors = settings.object().find("filament_colour");
    if (colors == null) {
      return List.of();
    }
    return colors.isString()
        ? split(colors.string())
        : colors.list().stream().map(Json::string).toList();
  }

  /** An extruder's own colour, if it has one, hides its filament's. */
  private static List<String> ofPrusa(Map<String, String> settings) {
    List<String> extruders = split(settings.getOrDefault("extruder_colour", ""));
    List<String> filaments = split(settings.getOrDefault("filament_colour", ""));
    List<String> colors = new ArrayList<>();
    for (int i = 0; i < Math.max(extruders.size(), filaments.size()); i++) {
      String own = i < extruders.size() ? extruders.get(i) : "";
      colors.add(own.isEmpty() && i < filaments.size() ? filaments.get(i) : own);
    }
    return colors;
  }

  /** Each extruder lists its profiles, and a material's ID starts with the name of its file. */
  private static List<String> ofCura(OpcPackage opc) {
    List<String> extruders = opc.namesEndingIn(".extruder.cfg");
    String ending = ".xml.fdm_material";
    TreeMap<String, String> colorsByFile = new TreeMap<>();
    for (String part : opc.namesEndingIn(ending)) {
      String file = part.substring(part.lastIndexOf('/') + 1, part.length() - ending.length());
      colorsByFile.put(file, colorCode(opc.xml(part)));
    }
    List<String> colors = new ArrayList<>();
    for (String part : extruders) {
      Map<String, String> settings = settings(opc, part);
      int position = Math.min(MOST_FILAMENTS, SlicerVolume.whole(settings.get("position")));
      while (colors.size() <= position) {
        colors.add("");
      }
      for (Map.Entry<String, String> setting : settings.entrySet()) {
        String color = colorOfProfile(setting.getValue(), colorsByFile);
        if (position >= 0 && SlicerVolume.whole(setting.getKey()) >= 0 && color != null) {
          colors.set(position, color);
        }
      }
    }
    return colors;
  }

  private static @Nullable String colorOfProfile(String id, Map<String, String> colorsByFile) {
    int longestName = 255;
    for (int end = Math.min(id.length(), longestName);
        end > 0;
        end = id.lastIndexOf('_', end - 1)) {
      String color = colorsByFile.get(id.substring(0, end));
      if (color != null) {
        return color;
      }
    }
    return null;
  }

  private static String colorCode(XmlReader xml) {
    while (xml.nextChild()) {
      if (xml.name().equals("metadata")) {
        return colorCode(xml);
      } else if (xml.name().equals("color_code")) {
        return xml.text().strip();
      }
      xml.skip();
    }
    return "";
  }

  /** Reads lines of "key = value", which PrusaSlicer starts with a semicolon. */
  private static Map<String, String> settings(OpcPackage opc, String part) {
    Map<String, String> settings = new LinkedHashMap<>();
    new String(Texts.utf8(opc.read(part)), UTF_8)
        .lines()
        .filter(line -> line.contains("="))
        .forEach(
            line ->
                settings.put(
                    line.substring(0, line.indexOf('=')).replace(';', ' ').strip(),
                    line.substring(line.indexOf('=') + 1).strip()));
    return settings;
  }

  private static List<String> split(String list) {
    return Arrays.stream(list.replace("\"", "").split(";", MOST_FILAMENTS))
        .map(String::strip)
        .toList();
  }
}
