package dev.rasterizer.fuzz;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.meshopt.MeshoptDecoder;
import dev.rasterizer.io.codec.meshopt.MeshoptDecoder.Filter;
import dev.rasterizer.io.codec.meshopt.MeshoptDecoder.Mode;
import java.nio.ByteBuffer;

/** Any mode, filter, stride and count, and any stream after them, give bytes or a refusal. */
public final class MeshoptFuzzer {
  private MeshoptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    if (bytes.length < 8) {
      return;
    }
    ByteBuffer source = ByteBuffer.wrap(bytes);
    Mode mode = pick(Mode.values(), source.get());
    Filter filter = pick(Filter.values(), source.get());
    int stride = source.getShort();
    int count = source.getInt();
    try {
      MeshoptDecoder.decode(source, count, stride, mode, filter, "model.glb");
    } catch (InputException e) {
      // A refusal is a right answer.
    }
  }

  private static <T> T pick(T[] choices, int number) {
    return choices[Math.floorMod(number, choices.length)];
  }
}
