package dev.rasterizer.io.codec.draco;

import dev.rasterizer.base.limits.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The connectivity of a mesh coded with Edgebreaker ("EdgeBreaker Decoder").
 *
 * @param table how the faces meet
 * @param cutTables the same, cut along each set of seams
 */
record EdgebreakerMesh(CornerTable table, List<CornerTable> cutTables, PointNumbering points) {
  private static final int PREDICTIVE = 1;
  private static final int VALENCE = 2;

  private record Counts(int vertices, int faces, int seamSets, int symbols, int merges) {}

  static EdgebreakerMesh read(DracoInput in) {
    int coding = in.code(0, VALENCE, "Edgebreaker coding");
    Counts counts = readCounts(in);
    if (!in.before(DracoInput.V2_2)) {
      return read(in, coding, counts, new TopologySplits(in, counts.symbols));
    }
    // The splits used to follow the symbols that need them.
    int symbolsStart = in.take(in.size(DracoInput.V2_0, 4));
    TopologySplits splits = new TopologySplits(in, counts.symbols);
    int end = in.position();
    in.seek(symbolsStart);
    EdgebreakerMesh mesh = read(in, coding, counts, splits);
    in.seek(end);
    return mesh;
  }

  private static Counts readCounts(DracoInput in) {
    if (in.before(DracoInput.V2_2)) {
      in.size(DracoInput.V2_0, 4); // Vertices that the encoder added to make a manifold.
    }
    long vertices = in.size(DracoInput.V2_0, 4);
    int faces = in.count(DracoInput.V2_0, Limits.MESH_TRIANGLES, "faces");
    int seamSets = in.u8();
    int symbols = in.count(DracoInput.V2_0, faces, "symbols");
    // A face with no symbol starts a component, and the smallest such is a tetrahedron.
    in.atMost(faces, symbols + symbols / 3, "faces");
    int merges = in.count(DracoInput.V2_0, symbols, "split symbols");
    return new Counts(
        in.atMost(vertices, 3L * faces, "vertices"), faces, seamSets, symbols, merges);
  }

  private static EdgebreakerMesh read(
      DracoInput in, int coding, Counts counts, TopologySplits splits) {
    EdgebreakerSymbols spelled =
        coding != VALENCE || in.before(DracoInput.V2_2)
            ? new EdgebreakerSymbols.Standard(in)
            : null;
    BooleanSupplier startFaces = openStartFaces(in);
    List<RabsDecoder> seams = new ArrayList<>();
    for (int i = 0; i < counts.seamSets; i++) {
      seams.add(RabsDecoder.open(in));
    }
    EdgebreakerSymbols symbols;
    if (spelled == null || coding == VALENCE) {
      symbols = new EdgebreakerSymbols.Valence(in, counts.symbols);
    } else {
      symbols = coding == PREDICTIVE ? new EdgebreakerSymbols.Predictive(in, spelled) : spelled;
    }

    SpiraleReversi builder =
        new SpiraleReversi(in, counts.faces, counts.vertices, counts.merges, splits);
    builder.addFaces(symbols, counts.symbols);
    builder.addStartFaces(startFaces);
    if (seams.isEmpty()) {
      builder.fillGaps();
    }
    return cut(in, builder.finish(), seams);
  }

  /** Opens the bits that say whether the encoder began each component at an inner face. */
  private static BooleanSupplier openStartFaces(DracoInput in) {
    if (in.before(DracoInput.V2_2)) {
      PackedBits bits = PackedBits.sized(in);
      return () -> bits.read(1) != 0;
    }
    return RabsDecoder.open(in)::next;
  }

  private static EdgebreakerMesh cut(DracoInput in, VertexFans fans, List<RabsDecoder> seams) {
    List<CornerTable> cutTables = new ArrayList<>();
    List<int[]> seamed = new ArrayList<>();
    for (RabsDecoder isSeam : seams) {
      CornerTable table = AttributeSeams.read(in, isSeam, fans);
      cutTables.add(table);
      if (table != fans.table) {
        seamed.add(table.vertexOf);
      }
    }
    PointNumbering points = new PointNumbering(in, fans, seamed.toArray(new int[0][]));
    return new EdgebreakerMesh(fans.table, cutTables, points);
  }
}
