package dev.rasterizer.io.model.off;

import dev.rasterizer.error.InputException;
import java.nio.ByteBuffer;

/** The counts, vertices and faces of a binary OFF file: big-endian, and 32 bits each. */
final class BinaryOff {
  private final ByteBuffer data;
  private final String file;

  BinaryOff(byte[] bytes, int start, String file) {
    this.data = ByteBuffer.wrap(bytes).position(Math.min(start, bytes.length));
    this.file = file;
  }

  OffBody read(OffHeader header) {
    int dimension = header.givesDimension() ? integer() : 3;
    if (!OffHeader.isDimension(dimension)) {
      throw error("a vertex cannot have " + dimension + " coordinates");
    }
    int vertexCount = integer();
    int faceCount = integer();
    integer();
    double[] row = new double[dimension + (header.homogeneous() ? 1 : 0) + header.extraColumns()];
    long leastWords = (long) vertexCount * row.length + 2L * faceCount;
    if ((vertexCount | faceCount) < 0 || leastWords > data.remaining() / 4) {
      throw error(
          "the file is cut short: "
              + Integer.toUnsignedString(vertexCount)
              + " vertices and "
              + Integer.toUnsignedString(faceCount)
              + " faces cannot fit in it");
    }
    OffVertices vertices = new OffVertices(header, dimension, vertexCount, header.extraColumns());
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      readFloats(row, row.length);
      vertices.set(vertex, row);
    }
    return new OffBody(vertices, faces(faceCount));
  }

  private OffFaces faces(int count) {
    OffFaces faces = new OffFaces(count);
    double[] color = new double[4];
    for (int face = 0; face < count; face++) {
      for (long corner = Integer.toUnsignedLong(integer()); corner > 0; corner--) {
        faces.addCorner(integer());
      }
      int channels = integer();
      if (channels < 0 || channels > color.length) {
        throw error("the colour of face " + face + " has " + channels + " numbers, not 0 to 4");
      }
      readFloats(color, channels);
      faces.endFace(color, channels);
    }
    return faces;
  }

  private void readFloats(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = Float.intBitsToFloat(integer());
    }
  }

  private int integer() {
    if (data.remaining() < 4) {
      throw error("the file is cut short");
    }
    return data.getInt();
  }

  private InputException error(String reason) {
    return new InputException(file, reason + " (at byte " + data.position() + ")");
  }
}
