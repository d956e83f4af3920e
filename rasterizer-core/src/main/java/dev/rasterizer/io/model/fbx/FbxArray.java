package dev.rasterizer.io.model.fbx;

/** An array of numbers, decoded each time it is asked for. Many in a file never are. */
interface FbxArray {
  double[] doubles();

  default int[] ints() {
    double[] values = doubles();
    int[] whole = new int[values.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = (int) values[i];
    }
    return whole;
  }
}
