package dev.rasterizer.io.codec.meshopt;

import java.nio.ByteBuffer;

/** KHR_meshopt_compression, "Mode 2: indices": each is a step from one of two running baselines. */
final class IndexSequenceCodec {
  private static final int TAIL_BYTES = 4;

  private IndexSequenceCodec() {}

  static byte[] decode(MeshoptStream stream, int count, int stride) {
    stream.version(0xD0, MeshoptDecoder.Mode.INDICES);
    ByteBuffer indices = stream.begin(count, TAIL_BYTES, count, stride);
    int[] baselines = new int[2];
    for (int i = 0; i < count; i++) {
      int code = stream.nextVarint();
      // An index takes a byte or more, so all but the last must stop short of the tail.
      stream.checkBodyHolds(count - 1 - i);
      baselines[code & 1] += MeshoptStream.unzigzag(code >>> 1);
      MeshoptStream.putIndex(indices, stride, baselines[code & 1]);
    }
    return stream.finish();
  }
}
