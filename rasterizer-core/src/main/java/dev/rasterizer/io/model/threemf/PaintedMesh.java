package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.assembly.VertexWelder;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;

/**
 * A mesh cut up by the multi-material painting of PrusaSlicer, Bambu Studio and their kin.
 *
 * <p>A triangle's code is a tree in hexadecimal digits, read from the last. The low two bits of a
 * digit say how many sides are halved. If any are, the high two name the corner from which the
 * children are laid out, and these follow, last first. If none are, the high two give a filament,
 * with 3 meaning that the next digit is added to it, and the one after each 15 too.
 */
final class PaintedMesh {
  private static final int DEEPEST = 48;

  /** Closing the seams of an honest mesh adds far fewer triangles than this for each. */
  private static final int MOST_GROWTH = 8;

  private final FloatArrayList positions;
  private final Long2IntOpenHashMap midpoints = new Long2IntOpenHashMap();

  /** The vertices at which a halved edge ends; most triangles have none. */
  private final BitSet halvedEnds = new BitSet();

  /** Three corners and a filament for each leaf of the trees. */
  private final IntArrayList leaves = new IntArrayList();

  private final IntArrayList corners = new IntArrayList();
  private final IntArrayList filaments = new IntArrayList();
  private final int[] starts;
  private final ObjectMesh mesh;
  private String code = "";
  private int unread;
  private boolean damaged;

  PaintedMesh(ObjectMesh source) {
    positions = new FloatArrayList(source.positions());
    midpoints.defaultReturnValue(-1);
    starts = new int[source.triangleCount() + 1];
    int[] given = source.corners();
    for (int triangle = 0; triangle < source.triangleCount(); triangle++) {
      code = triangle < source.paint().size() ? source.paint().get(triangle) : "";
      unread = code.length();
      decode(given[3 * triangle], given[3 * triangle + 1], given[3 * triangle + 2], 0);
      starts[triangle + 1] = leaves.size();
    }
    closeSeams();
    mesh =
        new ObjectMesh(
            source.origin(), positions.toFloatArray(), corners.toIntArray(), new int[0], List.of());
  }

  ObjectMesh mesh() {
    return mesh;
  }

  /** Returns the first of the triangles that one of the source's became. */
  int start(int sourceTriangle) {
    return starts[sourceTriangle];
  }

  /** Returns a triangle's filament, from 1, or 0 if it is not painted. */
  int filament(int triangle) {
    return filaments.getInt(triangle);
  }

  boolean isDamaged() {
    return damaged;
  }

  private void decode(int a, int b, int c, int depth) {
    int digit = code.isEmpty() ? 0 : nextDigit();
    int halved = digit & 3;
    int high = digit >> 2;
    if (halved == 0 || depth == DEEPEST) {
      damaged |= halved != 0;
      leaves.add(a);
      leaves.add(b);
      leaves.add(c);
      leaves.add(halved == 0 ? readFilament(high) : 0);
    } else if (high == 1) {
      split(b, c, a, halved, depth + 1);
    } else if (high == 2) {
      split(c, a, b, halved, depth + 1);
    } else {
      split(a, b, c, halved, depth + 1);
    }
  }

  private int readFilament(int start) {
    int filament = start;
    for (int digit = start == 3 ? 15 : 0; digit == 15; filament += digit) {
      digit = nextDigit();
    }
    return filament;
  }

  private void split(int a, int b, int c, int halved, int depth) {
    if (halved == 1) {
      int bc = midpoint(b, c);
      decode(bc, c, a, depth);
      decode(a, b, bc, depth);
      return;
    }
    int ab = midpoint(a, b);
    int ca = midpoint(c, a);
    if (halved == 2) {
      decode(b, c, ca, depth);
      decode(ab, b, ca, depth);
    } else {
      int bc = midpoint(b, c);
      decode(ab, bc, ca, depth);
      decode(bc, c, ca, depth);
      decode(ab, b, bc, depth);
    }
    decode(a, ab, ca, depth);
  }

  private int nextDigit() {
    if (unread == 0 || !HexFormat.isHexDigit(code.charAt(unread - 1))) {
      damaged = true;
      return 0;
    }
    return HexFormat.fromHexDigit(code.charAt(--unread));
  }

  private int midpoint(int a, int b) {
    int known = midpoints.putIfAbsent(edge(a, b), positions.size() / 3);
    if (known >= 0) {
      return known;
    }
    halvedEnds.set(a);
    halvedEnds.set(b);
    for (int axis = 0; axis < 3; axis++) {
      positions.add((positions.getFloat(3 * a + axis) + positions.getFloat(3 * b + axis)) / 2);
    }
    return positions.size() / 3 - 1;
  }

  /** Cuts each leaf where a neighbour halved their edge, or light would leak through the seam. */
  private void closeSeams() {
    int[] leaf = leaves.elements();
    for (int triangle = 1, at = 0; triangle < starts.length; triangle++) {
      for (; at < starts[triangle]; at += 4) {
        emit(leaf[at], leaf[at + 1], leaf[at + 2], leaf[at + 3], 0);
      }
      starts[triangle] = filaments.size();
    }
  }

  private void emit(int a, int b, int c, int filament, int depth) {
    boolean mayCut = depth < 3 * DEEPEST && filaments.size() / MOST_GROWTH < leaves.size() / 4;
    boolean cut =
        mayCut
            && (cutAlong(a, b, c, filament, depth)
                || cutAlong(b, c, a, filament, depth)
                || cutAlong(c, a, b, filament, depth));
    if (!cut) {
      corners.add(a);
      corners.add(b);
      corners.add(c);
      filaments.add(filament);
    }
  }

  private boolean cutAlong(int a, int b, int opposite, int filament, int depth) {
    int middle = halvedEnds.get(a) && halvedEnds.get(b) ? midpoints.get(edge(a, b)) : -1;
    if (middle >= 0) {
      emit(a, middle, opposite, filament, depth + 1);
      emit(middle, b, opposite, filament, depth + 1);
    }
    return middle >= 0;
  }

  private static long edge(int a, int b) {
    return VertexWelder.key(Math.min(a, b), Math.max(a, b));
  }
}
