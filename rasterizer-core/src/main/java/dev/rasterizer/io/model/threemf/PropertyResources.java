package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.threemf.PropertyGroup.ColorGroup;
import dev.rasterizer.io.model.threemf.PropertyGroup.MultiGroup;
import dev.rasterizer.io.model.threemf.PropertyGroup.TextureGroup;
import dev.rasterizer.io.xml.XmlReader;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The resources of one part that say how surfaces look (3MF Materials Extension), by ID. */
final class PropertyResources {
  private static final int MOST_LAYERS = 32;
  private static final int WHITE = -1;

  final Map<Integer, PropertyGroup> groups = new HashMap<>();
  final Map<Integer, Texture2d> textures = new LinkedHashMap<>();
  final Map<Integer, List<DisplayProperty>> displays = new HashMap<>();
  final Map<Integer, DisplayTextures> displayTextures = new HashMap<>();

  /** Reads the resource just entered, or skips one of another kind. */
  void read(XmlReader xml) {
    switch (xml.name()) {
      case "basematerials" -> groups.put(id(xml), colors(xml, "base", "displaycolor"));
      case "colorgroup" -> groups.put(id(xml), colors(xml, "color", "color"));
      case "compositematerials" -> groups.put(id(xml), composites(xml));
      case "texture2dgroup" -> groups.put(id(xml), coordinates(xml));
      case "multiproperties" -> groups.put(id(xml), layers(xml));
      case "texture2d" -> textures.put(id(xml), Texture2d.read(xml));
      case "pbmetallicdisplayproperties",
          "pbspeculardisplayproperties",
          "translucentdisplayproperties" ->
          displays.put(id(xml), DisplayProperty.readAll(xml));
      case "pbmetallictexturedisplayproperties" ->
          displayTextures.put(id(xml), DisplayTextures.readMetallic(xml));
      case "pbspeculartexturedisplayproperties" ->
          displayTextures.put(id(xml), DisplayTextures.readSpecular(xml));
      default -> xml.skip();
    }
  }

  private static int id(XmlReader xml) {
    return ThreeMfValues.id(xml, "id");
  }

  private static int displayId(XmlReader xml) {
    return ThreeMfValues.optionalId(xml, "displaypropertiesid");
  }

  /** Drafts of the extension put the display properties on each entry, as its samples still do. */
  private static ColorGroup colors(XmlReader xml, String element, String attribute) {
    int groupDisplay = displayId(xml);
    IntArrayList argb = new IntArrayList();
    IntArrayList displayIds = new IntArrayList();
    List<String> names = new ArrayList<>();
    for (; xml.nextChild(); xml.skip()) {
      if (xml.name().equals(element)) {
        argb.add(ThreeMfValues.argb(xml, attribute, WHITE));
        displayIds.add(groupDisplay == ThreeMfValues.NONE ? displayId(xml) : groupDisplay);
        if (element.equals("base")) {
          names.add(ThreeMfValues.text(xml, "name"));
        }
      }
    }
    return new ColorGroup(argb.toIntArray(), names, displayIds.toIntArray());
  }

  private ColorGroup composites(XmlReader xml) {
    int display = displayId(xml);
    int[] constituents = constituents(xml);
    double[] equalShares = new double[constituents.length];
    Arrays.fill(equalShares, 1);
    int even = mix(constituents, equalShares, WHITE);
    IntArrayList argb = new IntArrayList();
    for (; xml.nextChild(); xml.skip()) {
      argb.add(mix(constituents, ThreeMfValues.numbers(xml, "values"), even));
    }
    int[] displayIds = new int[argb.size()];
    Arrays.fill(displayIds, display);
    return new ColorGroup(argb.toIntArray(), Collections.nCopies(argb.size(), ""), displayIds);
  }

  private int[] constituents(XmlReader xml) {
    int id = ThreeMfValues.id(xml, "matid");
    int[] argb = ThreeMfValues.indices(xml, "matindices");
    for (int i = 0; i < argb.length; i++) {
      if (!(groups.get(id) instanceof ColorGroup bases) || argb[i] >= bases.size()) {
        throw xml.error(
            "a composite mixes material " + argb[i] + " of " + id + ", which is missing");
      }
      argb[i] = bases.argb()[argb[i]];
    }
    return argb;
  }

  /** Mixes colours in linear light, or returns {@code even} if none has a share. */
  private static int mix(int[] argb, double[] shares, int even) {
    Vec3 light = Vec3.ZERO;
    double alpha = 0;
    double total = 0;
    for (int i = 0; i < Math.min(argb.length, shares.length); i++) {
      double share = shares[i] > 0 ? shares[i] : 0;
      Color color = ThreeMfValues.opaque(argb[i]);
      light = light.plus(new Vec3(color.red(), color.green(), color.blue()).times(share));
      alpha += share * (argb[i] >>> 24) / 255;
      total += share;
    }
    if (total == 0) {
      return even;
    }
    return ThreeMfValues.level(alpha / total) << 24
        | ThreeMfValues.rgb(light.x() / total, light.y() / total, light.z() / total);
  }

  private static TextureGroup coordinates(XmlReader xml) {
    int texture = ThreeMfValues.id(xml, "texid");
    int display = displayId(xml);
    FloatArrayList uv = new FloatArrayList();
    for (; xml.nextChild(); xml.skip()) {
      uv.add((float) ThreeMfValues.number(xml, ThreeMfValues.required(xml, "u")));
      uv.add((float) (1 - ThreeMfValues.number(xml, ThreeMfValues.required(xml, "v"))));
    }
    return new TextureGroup(texture, uv.toFloatArray(), display);
  }

  private static MultiGroup layers(XmlReader xml) {
    int[] ids = ThreeMfValues.indices(xml, "pids");
    if (ids.length == 0 || ids.length > MOST_LAYERS) {
      throw xml.error("multiproperties need 1 to " + MOST_LAYERS + " layers, not " + ids.length);
    }
    List<String> methods = ThreeMfValues.words(xml, "blendmethods");
    boolean[] multiplies = new boolean[ids.length];
    for (int layer = 1; layer < ids.length && layer <= methods.size(); layer++) {
      multiplies[layer] = methods.get(layer - 1).equals("multiply");
    }
    IntArrayList indices = new IntArrayList();
    for (; xml.nextChild(); xml.skip()) {
      int[] given = ThreeMfValues.indices(xml, "pindices");
      indices.addElements(indices.size(), Arrays.copyOf(given, ids.length));
    }
    return new MultiGroup(ids, multiplies, indices.toIntArray());
  }
}
