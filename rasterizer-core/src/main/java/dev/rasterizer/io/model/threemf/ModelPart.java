package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.xml.XmlReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One model part of a package, as it is written (3MF Core Specification, chapter 3). */
final class ModelPart {
  final String name;
  final double metres;
  final PropertyResources properties = new PropertyResources();
  final Map<Integer, ObjectResource> objects = new LinkedHashMap<>();
  final List<ObjectReference> items = new ArrayList<>();

  /** The required extensions that are known, but whose content is not drawn. */
  final List<ThreeMfExtension> undrawnRequirements = new ArrayList<>();

  ModelPart(String name, OpcPackage opc) {
    this.name = name;
    XmlReader xml = opc.xml(name);
    if (!xml.name().equals("model")) {
      throw xml.error("expected a 3MF <model>, but found " + ThreeMfValues.quoted(xml.name()));
    }
    metres = metres(xml);
    readRequirements(xml);
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "resources" -> readResources(xml);
        case "build" -> ObjectReference.readAll(xml, "item", items);
        default -> xml.skip();
      }
    }
  }

  private static double metres(XmlReader xml) {
    String unit = ThreeMfValues.text(xml, "unit");
    return switch (unit.toLowerCase(Locale.ROOT).replace("metre", "meter")) {
      case "micron", "micrometer" -> 1e-6;
      case "", "millimeter", "millimeters", "mm" -> 1e-3;
      case "centimeter" -> 1e-2;
      case "inch" -> 0.0254;
      case "foot" -> 0.3048;
      case "meter" -> 1;
      default ->
          throw ThreeMfValues.expected(
              xml, "the unit micron, millimeter, centimeter, inch, foot or meter", unit);
    };
  }

  /** Nothing can be said of what an unknown extension does to the meshes, so it is refused. */
  private void readRequirements(XmlReader xml) {
    for (String prefix : ThreeMfValues.words(xml, "requiredextensions")) {
      String namespace = prefix.contains("/") ? prefix : xml.namespaceOf(prefix);
      ThreeMfExtension extension = ThreeMfExtension.of(namespace);
      if (extension == null && !namespace.isEmpty()) {
        throw xml.error(
            "it requires the 3MF extension " + Texts.quoted(namespace) + ", which is not read");
      } else if (extension != null && !extension.title.isEmpty()) {
        undrawnRequirements.add(extension);
      }
    }
  }

  private void readResources(XmlReader xml) {
    while (xml.nextChild()) {
      if (xml.name().equals("object")) {
        int id = ThreeMfValues.id(xml, "id");
        if (objects.containsKey(id)) {
          throw xml.error("two objects have the ID " + id);
        }
        objects.put(id, new ObjectResource(xml, id));
      } else {
        properties.read(xml);
      }
    }
  }
}
