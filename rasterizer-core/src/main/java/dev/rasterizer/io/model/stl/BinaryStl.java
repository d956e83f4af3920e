package dev.rasterizer.io.model.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.Triangulator;
import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import org.jspecify.annotations.Nullable;

/**
 * The binary form: 80 bytes of header, a count, and for each facet a normal, three corners and a
 * 16-bit word that may hold a colour.
 */
final class BinaryStl {
  private static final int COUNT_AT = 80;
  private static final int FACETS_AT = 84;
  private static final int FACET_BYTES = 50;
  private static final int CORNERS_IN_FACET = 12;
  private static final int COLOR_IN_FACET = 48;
  private static final int FACETS_PER_TASK = 1 << 14;

  private final byte[] bytes;
  private final String file;

  /** Magics marks its files by giving this in the header; it changes how facet colours are read. */
  private final @Nullable Color partColor;

  BinaryStl(byte[] bytes, String file) {
    if (bytes.length < FACETS_AT) {
      throw new InputException(file, "the file is cut short within the header of a binary STL");
    }
    this.bytes = bytes;
    this.file = file;
    this.partColor = partColor(bytes);
  }

  static boolean sizeMatchesCount(byte[] bytes) {
    return bytes.length >= FACETS_AT && bytes.length == FACETS_AT + FACET_BYTES * declared(bytes);
  }

  Part read(Sources sources, Workers workers) {
    int facets = facetCount(sources);
    float[] positions = new float[9 * facets];
    int[] indices = new int[3 * facets];
    workers.forEach(
        (facets + FACETS_PER_TASK - 1) / FACETS_PER_TASK,
        (worker, task) -> {
          int end = Math.min(facets, (task + 1) * FACETS_PER_TASK);
          for (int facet = task * FACETS_PER_TASK; facet < end; facet++) {
            readFacet(facet, positions, indices);
          }
        });
    Mesh mesh = new Mesh(Topology.TRIANGLES, positions, indices);
    if (hasFacetColors(facets)) {
      return new Part(
          mesh.with(Attribute.COLOR, colors(facets)), PlainMaterials.WHITE, Mat4.IDENTITY);
    }
    MaterialSpec material =
        PlainMaterials.GREY.toBuilder()
            .baseColor(plainColor())
            .placeholder(partColor == null)
            .build();
    return new Part(mesh, material, Mat4.IDENTITY);
  }

  private int facetCount(Sources sources) {
    long declared = declared(bytes);
    int present = (bytes.length - FACETS_AT) / FACET_BYTES;
    String mismatch =
        "its header declares " + declared + " facets, but its size has room for " + present;
    if (declared > present) {
      throw new InputException(file, "the file is cut short, or is not STL: " + mismatch);
    }
    // A writer that streams its output cannot go back to fill in the count.
    boolean streamed = declared == 0 && (bytes.length - FACETS_AT) % FACET_BYTES == 0;
    int facets = streamed ? present : (int) declared;
    if (declared < present) {
      sources.warn(file + ": " + mismatch + "; drawing " + facets);
    }
    Triangulator.checkCount(facets, file);
    return facets;
  }

  private void readFacet(int facet, float[] positions, int[] indices) {
    int at = FACETS_AT + FACET_BYTES * facet + CORNERS_IN_FACET;
    for (int i = 0; i < 9; i++) {
      positions[9 * facet + i] = Float.intBitsToFloat(int32(bytes, at + 4 * i));
    }
    for (int corner = 3 * facet; corner < 3 * facet + 3; corner++) {
      indices[corner] = corner;
    }
  }

  /** Words that are all zeros or all ones throughout the file are filler. */
  private boolean hasFacetColors(int facets) {
    for (int facet = 0; facet < facets; facet++) {
      int word = colorWord(facet);
      if (holdsColor(word) && word != 0 && word != 0xffff) {
        return true;
      }
    }
    return false;
  }

  private float[] colors(int facets) {
    float[] colors = new float[Math.multiplyExact(12, facets)];
    Color plain = plainColor();
    int redShift = partColor == null ? 10 : 0;
    for (int facet = 0; facet < facets; facet++) {
      int word = colorWord(facet);
      boolean own = holdsColor(word);
      int at = 12 * facet;
      colors[at] = own ? channel(word >> redShift) : (float) plain.red();
      colors[at + 1] = own ? channel(word >> 5) : (float) plain.green();
      colors[at + 2] = own ? channel(word >> (10 - redShift)) : (float) plain.blue();
      colors[at + 3] = 1;
      System.arraycopy(colors, at, colors, at + 4, 4);
      System.arraycopy(colors, at, colors, at + 8, 4);
    }
    return colors;
  }

  /** VisCAM and SolidView set the top bit for a colour; Magics clears it. */
  private boolean holdsColor(int word) {
    return (word >= 0x8000) == (partColor == null);
  }

  private int colorWord(int facet) {
    int at = FACETS_AT + FACET_BYTES * facet + COLOR_IN_FACET;
    return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8;
  }

  private Color plainColor() {
    return partColor == null ? PlainMaterials.GREY.baseColor() : partColor;
  }

  private static float channel(int bits) {
    return VertexColors.linear((bits & 31) / 31.0);
  }

  private static @Nullable Color partColor(byte[] bytes) {
    String header = new String(bytes, 0, COUNT_AT, ISO_8859_1);
    int mark = header.indexOf("COLOR=");
    int at = mark + "COLOR=".length();
    if (mark < 0 || at + 3 > COUNT_AT) {
      return null;
    }
    return Color.srgb(
        header.charAt(at) / 255.0, header.charAt(at + 1) / 255.0, header.charAt(at + 2) / 255.0, 1);
  }

  private static long declared(byte[] bytes) {
    return Integer.toUnsignedLong(int32(bytes, COUNT_AT));
  }

  private static int int32(byte[] bytes, int at) {
    return (bytes[at] & 0xff)
        | (bytes[at + 1] & 0xff) << 8
        | (bytes[at + 2] & 0xff) << 16
        | bytes[at + 3] << 24;
  }
}
