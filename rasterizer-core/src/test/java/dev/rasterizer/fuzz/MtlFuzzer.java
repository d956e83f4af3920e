package dev.rasterizer.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Any bytes, taken for the library of a sound OBJ file, give a model or an InputException. */
public final class MtlFuzzer {
  private static final String MODEL =
      "mtllib fuzzed.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl a\nf 1 2 3\nusemtl b\nf 3 2 1\n";

  private MtlFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    ModelFolder.write("fuzzed.mtl", bytes);
    ObjFuzzer.fuzzerTestOneInput(MODEL.getBytes(UTF_8));
  }
}
