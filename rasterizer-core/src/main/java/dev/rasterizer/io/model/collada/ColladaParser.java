package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.xml.XmlReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the XML into a tree of elements, leaving out the libraries that are never drawn. */
final class ColladaParser {
  /** Real files average 40 bytes or more an element; this keeps the tree in step with the file. */
  private static final int BYTES_PER_ELEMENT = 24;

  private static final String[] NO_ATTRIBUTES = {};

  private final XmlReader xml;
  private final String file;
  private int elementsLeft;

  private ColladaParser(byte[] bytes, String file) {
    this.xml = XmlReader.open(bytes, file);
    this.file = file;
    this.elementsLeft = Limits.LIST_ENTRIES + bytes.length / BYTES_PER_ELEMENT;
  }

  static ColladaElement parse(byte[] bytes, String file) {
    ColladaParser parser = new ColladaParser(bytes, file);
    String name = parser.xml.name();
    if (!name.equalsIgnoreCase("COLLADA")) {
      throw parser.xml.error("this is not COLLADA: its root element is " + Texts.quoted(name));
    }
    return parser.element(null);
  }

  private ColladaElement element(@Nullable ColladaElement parent) {
    if (--elementsLeft < 0) {
      throw xml.error("there are more elements than the limit for a file of this size");
    }
    ColladaElement element = new ColladaElement(file, xml.line(), xml.name(), attributes(), parent);
    if (element.is("vcount") || element.is("v")) {
      element.indices().append(xml.text(), false, xml);
    } else if (holdsText(element.name()) || (parent != null && isSamplerSetting(element, parent))) {
      element.setText(xml.text().strip());
    } else {
      readChildren(element);
    }
    return element;
  }

  private void readChildren(ColladaElement element) {
    List<ColladaElement> children = new ArrayList<>();
    while (xml.nextChild()) {
      String name = xml.name();
      if (name.equals("p")) {
        element.indices().append(xml.text(), false, xml);
      } else if (name.equals("ph")) {
        while (xml.nextChild()) {
          boolean hole = xml.name().equals("h");
          element.indices().append(xml.text(), hole, xml);
        }
      } else if (isUnused(name, element)) {
        xml.skip();
      } else {
        children.add(element(element));
      }
    }
    element.setChildren(children);
  }

  private String[] attributes() {
    int count = xml.attributeCount();
    String[] pairs = count == 0 ? NO_ATTRIBUTES : new String[2 * count];
    for (int i = 0; i < count; i++) {
      pairs[2 * i] = xml.attributeName(i);
      pairs[2 * i + 1] = xml.attributeValue(i).strip();
    }
    return pairs;
  }

  private static boolean isSamplerSetting(ColladaElement element, ColladaElement parent) {
    return parent.is("sampler2D") && !element.is("instance_image");
  }

  private static boolean holdsText(String name) {
    return switch (name) {
      case "float_array", "int_array", "Name_array", "IDREF_array", "SIDREF_array" -> true;
      case "matrix", "translate", "rotate", "scale", "lookat", "skew" -> true;
      case "bind_shape_matrix", "skeleton", "author", "authoring_tool", "up_axis" -> true;
      case "color", "float", "float3", "float4", "init_from", "data" -> true;
      case "xfov", "yfov", "xmag", "ymag", "aspect_ratio", "znear", "zfar" -> true;
      case "repeatU", "repeatV", "offsetU", "offsetV" -> true;
      case "wrapU", "wrapV", "mirrorU", "mirrorV" -> true;
      default -> false;
    };
  }

  private static boolean isUnused(String name, ColladaElement parent) {
    return switch (name) {
      case "library_animations", "library_animation_clips", "library_lights" -> true;
      case "library_physics_models", "library_physics_scenes", "library_kinematics_models" -> true;
      case "extra" -> parent.is("node") || parent.is("geometry") || parent.parent() == null;
      default -> false;
    };
  }
}
