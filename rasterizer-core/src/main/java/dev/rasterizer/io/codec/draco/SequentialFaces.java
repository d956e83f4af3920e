package dev.rasterizer.io.codec.draco;

import dev.rasterizer.base.limits.Limits;

/** Faces stored as a plain list of indices ("Sequential Connectivity Decoder"). */
final class SequentialFaces {
  private static final int COMPRESSED = 0;

  private final int pointCount;
  private final int[] indices;

  SequentialFaces(DracoInput in) {
    int faces = in.count(DracoInput.V2_2, Limits.MESH_TRIANGLES, "faces");
    pointCount = in.count(DracoInput.V2_2, Integer.MAX_VALUE, "points");
    indices = in.u8() == COMPRESSED ? readDifferences(in, 3 * faces) : readPlain(in, 3 * faces);
    for (int index : indices) {
      if (index < 0 || index >= pointCount) {
        throw in.damaged("a face names point " + index + ", but there are " + pointCount);
      }
    }
  }

  int pointCount() {
    return pointCount;
  }

  int[] indices() {
    return indices;
  }

  private static int[] readDifferences(DracoInput in, int count) {
    int[] numbers = SymbolCoding.read(in, count, 1);
    int index = 0;
    for (int i = 0; i < count; i++) {
      int step = numbers[i] >>> 1;
      index += (numbers[i] & 1) == 0 ? step : -step;
      numbers[i] = index;
    }
    return numbers;
  }

  private int[] readPlain(DracoInput in, int count) {
    if (count > in.remaining()) {
      throw in.cutShort();
    }
    int width = pointCount < 1 << 8 ? 1 : pointCount < 1 << 16 ? 2 : 4;
    boolean varints = width == 4 && pointCount < 1 << 21 && !in.before(DracoInput.V2_2);
    int[] numbers = in.newInts(count);
    for (int i = 0; i < count; i++) {
      numbers[i] = (int) (varints ? in.varint() : in.fixed(width));
    }
    return numbers;
  }
}
