package dev.rasterizer.io.xml;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;

/**
 * The namespaces in scope, and the attributes of the current element that declare none. The parser
 * is not left to do this, because it refuses a prefix that is not declared, and even the 3MF
 * Consortium's samples have those.
 */
final class XmlNames {
  private final Map<String, String> namespaces = new HashMap<>();
  private final Deque<Hidden> hidden = new ArrayDeque<>();
  private String[] names = new String[8];
  private int[] slots = new int[8];
  private int count;

  /** What a prefix meant before the element at some depth declared it. */
  private record Hidden(int depth, String prefix, String namespace) {}

  void enter(XMLStreamReader parser, int depth) {
    int all = parser.getAttributeCount();
    if (all > slots.length) {
      names = Arrays.copyOf(names, all);
      slots = Arrays.copyOf(slots, all);
    }
    count = 0;
    for (int slot = 0; slot < all; slot++) {
      String name = parser.getAttributeLocalName(slot);
      boolean prefixed = "xmlns".equals(parser.getAttributePrefix(slot));
      if (prefixed || name.equals("xmlns")) {
        String prefix = prefixed ? name : "";
        hidden.push(new Hidden(depth, prefix, namespace(prefix)));
        namespaces.put(prefix, parser.getAttributeValue(slot));
      } else {
        names[count] = name;
        slots[count++] = slot;
      }
    }
  }

  void leave(int depth) {
    count = 0;
    while (!hidden.isEmpty() && hidden.getFirst().depth == depth) {
      Hidden outer = hidden.pop();
      namespaces.put(outer.prefix, outer.namespace);
    }
  }

  String namespace(String prefix) {
    return namespaces.getOrDefault(prefix, "");
  }

  int attributeCount() {
    return count;
  }

  String attributeName(int index) {
    return names[index];
  }

  /** Returns the parser's number for an attribute. */
  int slot(int index) {
    return slots[index];
  }
}
