package dev.rasterizer.io.model.collada;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.io.file.Texts;
import java.util.HexFormat;
import java.util.List;

/** The URIs by which a document names its own elements and other files. */
final class ColladaUris {
  private ColladaUris() {}

  /** Returns the id in a reference within the document, whose "#" is often left out. */
  static String fragment(String reference) {
    return reference.startsWith("#") ? reference.substring(1) : reference;
  }

  /** Replaces percent-escapes, and leaves any other percent sign as it is. */
  static String decoded(String uri) {
    if (uri.indexOf('%') < 0) {
      return uri;
    }
    byte[] bytes = uri.getBytes(UTF_8);
    int length = 0;
    for (int at = 0; at < bytes.length; at++) {
      byte next = bytes[at];
      if (next == '%'
          && at + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[at + 1])
          && HexFormat.isHexDigit(bytes[at + 2])) {
        int high = HexFormat.fromHexDigit(bytes[at + 1]);
        next = (byte) (high << 4 | HexFormat.fromHexDigit(bytes[at + 2]));
        at += 2;
      }
      bytes[length++] = next;
    }
    return Texts.decode(bytes, 0, length);
  }

  /** Returns the names under which a picture may be found, best first. */
  static List<String> fileNames(String uri) {
    // ROS and Gazebo name a folder on the author's computer by a scheme of their own.
    boolean packaged = uri.startsWith("package://") || uri.startsWith("model://");
    String path = packaged ? uri.substring(uri.indexOf(':') + 1) : uri;
    String decoded = decoded(path);
    return decoded.equals(path) ? List.of(path) : List.of(decoded, path);
  }

  /** Returns where Gazebo's layout of a model's folder keeps a picture. */
  static String inGazeboLayout(String name) {
    int folderEnd = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\'));
    return "../materials/textures/" + name.substring(folderEnd + 1);
  }
}
