package dev.rasterizer.io.codec.draco;

import static dev.rasterizer.io.codec.draco.CornerTable.NONE;
import static dev.rasterizer.io.codec.draco.CornerTable.next;
import static dev.rasterizer.io.codec.draco.CornerTable.previous;

import dev.rasterizer.error.InputException;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Rebuilds a mesh from Edgebreaker symbols taken in reverse (Isenburg and Snoeyink 2001;
 * "EdgeBreaker Decoder"). Each symbol adds one face at the gate, an open edge, and the edge across
 * from that face's first corner becomes the gate.
 */
final class SpiraleReversi {
  private final DracoInput in;
  private final TopologySplits splits;
  private final int[] opposite;

  /**
   * Until the end, this is right only for corners beside an open edge. No others are consulted, so
   * merging two vertices takes constant time.
   */
  private final int[] vertexOf;

  /** Each vertex's furthest corner counter-clockwise, or NONE once it is merged into another. */
  private final int[] leftmost;

  private final int[] valence;
  private final CornerStack gates;
  private final int[] merged;
  private int mergedCount;
  private int vertexCount;
  private int faceCount;

  SpiraleReversi(DracoInput in, int faces, int vertices, int merges, TopologySplits splits) {
    this.in = in;
    this.splits = splits;
    opposite = in.newInts(3L * faces);
    Arrays.fill(opposite, NONE);
    vertexOf = in.newInts(3L * faces);
    leftmost = in.newInts((long) vertices + merges);
    valence = in.newInts(leftmost.length);
    merged = in.newInts(merges);
    gates = new CornerStack(in);
  }

  void addFaces(EdgebreakerSymbols symbols, int count) {
    int symbol = EdgebreakerSymbols.START;
    int gateValence = 0;
    while (faceCount < count) {
      symbol = symbols.next(symbol, gateValence);
      gateValence = addFace(symbol);
    }
  }

  /** Returns the valence of the vertex that a C would close next. */
  private int addFace(int symbol) {
    int first = 3 * faceCount;
    switch (symbol) {
      case EdgebreakerSymbols.C -> closeVertex(first);
      case EdgebreakerSymbols.S -> joinGates(first);
      case EdgebreakerSymbols.L -> extend(first + 1, first + 2, first);
      case EdgebreakerSymbols.R -> extend(first + 2, first, first + 1);
      case EdgebreakerSymbols.E -> startPatch(first);
      default -> throw tangled();
    }
    gates.push(first);
    faceCount++;
    return valence[vertexOf[first + 1]];
  }

  private void closeVertex(int first) {
    int gate = popGate();
    int pivot = vertexOf[next(gate)];
    int other = openEdgeAt(pivot);
    link(first + 1, gate);
    link(first + 2, other);
    bridge(first, pivot, vertexOf[next(other)], vertexOf[previous(gate)]);
  }

  private void joinGates(int first) {
    int right = popGate();
    int left = splits.cornerFor(faceCount);
    if (left == NONE) {
      left = popGate();
    }
    link(first + 1, right);
    link(first + 2, left);
    int kept = vertexOf[previous(left)];
    merge(kept, vertexOf[next(right)]);
    bridge(first, kept, vertexOf[next(left)], vertexOf[previous(right)]);
  }

  private void merge(int kept, int dropped) {
    int corner = leftmost[dropped];
    if (kept == dropped || corner == NONE || mergedCount == merged.length) {
      throw tangled();
    }
    vertexOf[corner] = kept;
    leftmost[kept] = corner;
    leftmost[dropped] = NONE;
    valence[kept] += valence[dropped];
    merged[mergedCount++] = dropped;
  }

  /** Names the vertices of a face that adds one edge, from {@code from} to {@code to}. */
  private void bridge(int first, int tip, int from, int to) {
    if (tip == from || tip == to) {
      throw tangled();
    }
    vertexOf[first] = tip;
    vertexOf[first + 1] = from;
    vertexOf[first + 2] = to;
    leftmost[to] = first + 2;
    valence[from]++;
    valence[to]++;
  }

  private void extend(int tip, int afterTip, int beforeTip) {
    int gate = popGate();
    link(tip, gate);
    addVertex(tip);
    int right = vertexOf[previous(gate)];
    int left = vertexOf[next(gate)];
    vertexOf[afterTip] = right;
    vertexOf[beforeTip] = left;
    leftmost[right] = afterTip;
    valence[right]++;
    valence[left]++;
    splits.offer(faceCount);
  }

  private void startPatch(int first) {
    addVertex(first);
    addVertex(first + 1);
    addVertex(first + 2);
    splits.offer(faceCount);
  }

  private void addVertex(int corner) {
    if (vertexCount == leftmost.length) {
      throw in.damaged("the connectivity has more vertices than it declares");
    }
    vertexOf[corner] = vertexCount;
    leftmost[vertexCount] = corner;
    valence[vertexCount++] = 2;
  }

  /** Fills the three-sided hole left in each component that the encoder began at an inner face. */
  void addStartFaces(BooleanSupplier isInterior) {
    while (!gates.isEmpty()) {
      int gate = gates.pop();
      if (isInterior.getAsBoolean()) {
        if (3 * faceCount == opposite.length) {
          throw in.damaged("the connectivity has more faces than it declares");
        }
        int second = openEdgeAt(vertexOf[next(gate)]);
        int third = openEdgeAt(vertexOf[next(second)]);
        int first = 3 * faceCount++;
        link(first, gate);
        link(first + 1, second);
        link(first + 2, third);
      }
    }
    if (3 * faceCount != opposite.length) {
      throw in.damaged("the connectivity has fewer faces than it declares");
    }
  }

  /** Moves the last vertices into the gaps that merging left, as streams with no seams expect. */
  void fillGaps() {
    for (int i = 0; i < mergedCount; i++) {
      while (vertexCount > 0 && leftmost[vertexCount - 1] == NONE) {
        vertexCount--;
      }
      if (merged[i] < vertexCount) {
        leftmost[merged[i]] = leftmost[--vertexCount];
      }
    }
  }

  VertexFans finish() {
    return new VertexFans(in, opposite, Arrays.copyOf(leftmost, vertexCount), vertexOf);
  }

  private int popGate() {
    if (gates.isEmpty()) {
      throw tangled();
    }
    return gates.pop();
  }

  private int openEdgeAt(int vertex) {
    if (leftmost[vertex] == NONE) {
      throw tangled();
    }
    return next(leftmost[vertex]);
  }

  /** No edge is linked twice, so every walk round a vertex ends or comes back to its start. */
  private void link(int newCorner, int openCorner) {
    if (opposite[openCorner] != NONE) {
      throw tangled();
    }
    opposite[openCorner] = newCorner;
    opposite[newCorner] = openCorner;
  }

  private InputException tangled() {
    return in.damaged("face " + faceCount + " does not fit the faces before it");
  }
}
