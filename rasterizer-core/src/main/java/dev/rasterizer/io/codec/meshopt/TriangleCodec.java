package dev.rasterizer.io.codec.meshopt;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * KHR_meshopt_compression, "Mode 1: triangles": a code byte for each triangle picks its corners
 * from queues of recent edges and vertices. Version 0 predates the extensions; it lacks the two
 * codes that step from the last explicit index.
 */
final class TriangleCodec {
  private static final int QUEUE = 16;
  private static final int TABLE_BYTES = 16;
  private static final int NEW = 0;
  private static final int LAST_MINUS_ONE = 13;
  private static final int LAST_PLUS_ONE = 14;
  private static final int EXPLICIT = 15;

  private final MeshoptStream stream;
  private final ByteBuffer indices;
  private final int stride;
  private final int firstUnqueuedCode;
  private final int[] edgeStarts = emptyQueue();
  private final int[] edgeEnds = emptyQueue();
  private final int[] vertices = emptyQueue();
  private int newestEdge;
  private int newestVertex;
  private int next;
  private int last;

  private TriangleCodec(MeshoptStream stream, int count, int stride) {
    this.stream = stream;
    this.stride = stride;
    int version = stream.version(0xE0, MeshoptDecoder.Mode.TRIANGLES);
    firstUnqueuedCode = version == 0 ? EXPLICIT : LAST_MINUS_ONE;
    indices = stream.begin(count / 3, TABLE_BYTES, count, stride);
  }

  static byte[] decode(MeshoptStream stream, int count, int stride) {
    TriangleCodec codec = new TriangleCodec(stream, count, stride);
    int codes = stream.take(count / 3);
    for (int i = 0; i < count / 3; i++) {
      codec.triangle(stream.bytes[codes + i] & 0xFF);
    }
    return stream.finish();
  }

  private void triangle(int code) {
    stream.checkBodyHolds(0);
    if (code < 0xF0) {
      onQueuedEdge(code >> 4, code & 15);
    } else if (code < 0xFE) {
      int corners = stream.bytes[stream.bytes.length - TABLE_BYTES + (code & 15)] & 0xFF;
      onNoEdge(NEW, corners >> 4, corners & 15);
    } else {
      int corners = stream.nextByte();
      if (corners == 0) {
        next = 0;
      }
      onNoEdge(code == 0xFE ? NEW : EXPLICIT, corners >> 4, corners & 15);
    }
  }

  private void onQueuedEdge(int edgeAge, int cornerCode) {
    int edge = (newestEdge - edgeAge) & (QUEUE - 1);
    int a = edgeStarts[edge];
    int b = edgeEnds[edge];
    int c;
    if (cornerCode != NEW && cornerCode < firstUnqueuedCode) {
      c = queuedVertex(cornerCode);
    } else {
      c = unqueuedVertex(cornerCode);
      pushVertex(c);
    }
    emit(a, b, c);
  }

  private void onNoEdge(int codeA, int codeB, int codeC) {
    int a = unqueuedVertex(codeA);
    int b = isQueued(codeB) ? queuedVertex(codeB - 1) : unqueuedVertex(codeB);
    int c = isQueued(codeC) ? queuedVertex(codeC - 1) : unqueuedVertex(codeC);
    pushVertex(a);
    if (!isQueued(codeB)) {
      pushVertex(b);
    }
    if (!isQueued(codeC)) {
      pushVertex(c);
    }
    pushEdge(b, a);
    emit(a, b, c);
  }

  private static boolean isQueued(int code) {
    return code != NEW && code != EXPLICIT;
  }

  private int queuedVertex(int age) {
    return vertices[(newestVertex - age) & (QUEUE - 1)];
  }

  private int unqueuedVertex(int code) {
    if (code == NEW) {
      return next++;
    }
    last +=
        switch (code) {
          case LAST_MINUS_ONE -> -1;
          case LAST_PLUS_ONE -> 1;
          default -> MeshoptStream.unzigzag(stream.nextVarint());
        };
    return last;
  }

  /** Writes a triangle, and queues its last two edges the way its neighbours run along them. */
  private void emit(int a, int b, int c) {
    pushEdge(c, b);
    pushEdge(a, c);
    MeshoptStream.putIndex(indices, stride, a);
    MeshoptStream.putIndex(indices, stride, b);
    MeshoptStream.putIndex(indices, stride, c);
  }

  private void pushEdge(int start, int end) {
    newestEdge = (newestEdge + 1) & (QUEUE - 1);
    edgeStarts[newestEdge] = start;
    edgeEnds[newestEdge] = end;
  }

  private void pushVertex(int vertex) {
    newestVertex = (newestVertex + 1) & (QUEUE - 1);
    vertices[newestVertex] = vertex;
  }

  /** A stream that reads an entry before writing it gets an index that no mesh has. */
  private static int[] emptyQueue() {
    int[] queue = new int[QUEUE];
    Arrays.fill(queue, -1);
    return queue;
  }
}
