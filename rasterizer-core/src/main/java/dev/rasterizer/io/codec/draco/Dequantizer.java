package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;

/** Turns an attribute's decoded integers into its values. */
interface Dequantizer {
  float[] floats(DracoInput in, int[] integers);

  /** Values that were whole numbers from the start. */
  record Whole(DataType type) implements Dequantizer {
    @Override
    public float[] floats(DracoInput in, int[] integers) {
      float[] floats = in.newFloats(integers.length);
      for (int i = 0; i < floats.length; i++) {
        floats[i] = DracoNumbers.toFloat(type, integers[i]);
      }
      return floats;
    }
  }

  /** Steps across a cube ("Sequential Quantization Attribute Decoder"). */
  final class Grid implements Dequantizer {
    private static final int MOST_BITS = 30;

    private final float[] origin;
    private final float step;

    Grid(DracoInput in, int components) {
      origin = new float[components];
      for (int i = 0; i < components; i++) {
        origin[i] = in.f32();
      }
      float side = in.f32();
      step = side / (float) ((1 << in.code(1, MOST_BITS, "number of quantization bits")) - 1);
    }

    @Override
    public float[] floats(DracoInput in, int[] integers) {
      float[] floats = in.newFloats(integers.length);
      for (int at = 0; at < floats.length; at += origin.length) {
        for (int i = 0; i < origin.length; i++) {
          floats[at + i] = (float) integers[at + i] * step + origin[i];
        }
      }
      return floats;
    }
  }
}
