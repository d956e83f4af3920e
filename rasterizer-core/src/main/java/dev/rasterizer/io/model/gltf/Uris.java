package dev.rasterizer.io.model.gltf;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.json.Json;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;

/** Follows the URIs of buffers and images: data URIs, and files near the model. */
final class Uris {
  private static final String DATA = "data:";
  private static final String BASE64 = ";base64";

  private final GltfDocument document;

  Uris(GltfDocument document) {
    this.document = document;
  }

  static boolean isData(Json uri) {
    return uri.string().regionMatches(true, 0, DATA, 0, DATA.length());
  }

  static byte[] data(Json uri) {
    String text = uri.string();
    int comma = text.indexOf(',');
    if (comma < 0) {
      throw uri.error(uri.path() + " is a data URI with no comma before its data");
    }
    byte[] payload = Texts.percentDecodedBytes(text.substring(comma + 1));
    if (!text.regionMatches(true, comma - BASE64.length(), BASE64, 0, BASE64.length())) {
      return payload;
    }
    try {
      return Base64.getDecoder().decode(standardBase64(payload));
    } catch (IllegalArgumentException e) {
      throw new InputException(uri.where(), uri.path() + " is not valid base64", e);
    }
  }

  /** Looks for the decoded name, then for the literal one, which careless exporters write. */
  Optional<Path> find(Json uri) {
    String decoded = Texts.percentDecoded(uri.string());
    Optional<Path> file = document.sources().find(document.file(), decoded);
    return file.isPresent() || decoded.equals(uri.string())
        ? file
        : document.sources().find(document.file(), uri.string());
  }

  /** Drops line breaks and spaces, and translates the URL-safe alphabet, in place. */
  private static byte[] standardBase64(byte[] text) {
    int length = 0;
    for (byte letter : text) {
      if (letter < 0 || letter > ' ') {
        text[length++] = letter == '-' ? (byte) '+' : letter == '_' ? (byte) '/' : letter;
      }
    }
    return length == text.length ? text : Arrays.copyOf(text, length);
  }
}
