package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.xml.XmlReader;
import dev.rasterizer.math.Mat4;
import java.util.List;

/**
 * A build item or a component: one placement of an object.
 *
 * @param path the part that holds the object, or "" for the same part (production extension)
 */
record ObjectReference(int id, String path, Mat4 parentFromObject) {
  /** Reads the children of the current element that have the given name. */
  static void readAll(XmlReader xml, String element, List<ObjectReference> references) {
    for (; xml.nextChild(); xml.skip()) {
      if (xml.name().equals(element)) {
        references.add(
            new ObjectReference(
                ThreeMfValues.id(xml, "objectid"),
                ThreeMfValues.text(xml, "path"),
                ThreeMfValues.transform(xml)));
      }
    }
  }
}
