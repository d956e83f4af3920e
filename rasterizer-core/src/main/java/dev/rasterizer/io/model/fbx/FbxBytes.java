package dev.rasterizer.io.model.fbx;

import dev.rasterizer.io.file.Texts;
import java.util.Arrays;
import java.util.Base64;

/** A string or a blob, left where it lies in the file until it is wanted. */
record FbxBytes(FbxInput input, int from, int to) {
  String text() {
    input.charge(to - from);
    String text = Texts.decode(input.bytes, from, to);
    return input.binary || text.indexOf('&') < 0
        ? text
        : text.replace("&quot;", "\"").replace("&cr;", "\r").replace("&lf;", "\n");
  }

  /** Returns the bytes of a blob, which text files write in base64. */
  byte[] blob() {
    byte[] written = Arrays.copyOfRange(input.bytes, from, to);
    try {
      return input.binary ? written : Base64.getMimeDecoder().decode(written);
    } catch (IllegalArgumentException e) {
      throw input.error(from, "an embedded file is not valid base64");
    }
  }
}
