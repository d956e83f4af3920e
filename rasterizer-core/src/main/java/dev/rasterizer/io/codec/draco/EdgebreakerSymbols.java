package dev.rasterizer.io.codec.draco;

/** The letters that spell a mesh, in one of their three codings ("EdgeBreaker Traversal"). */
interface EdgebreakerSymbols {
  int C = 0;
  int S = 1;
  int L = 2;
  int R = 3;
  int E = 4;

  /** Stands for the symbol before the first. */
  int START = -1;

  /**
   * Returns the next symbol.
   *
   * @param valence the edges so far at the vertex that a C would close
   */
  int next(int previous, int valence);

  /** One bit for C, and three for any other. */
  final class Standard implements EdgebreakerSymbols {
    private final PackedBits bits;

    Standard(DracoInput in) {
      bits = PackedBits.sized(in);
    }

    @Override
    public int next(int previous, int valence) {
      return bits.read(1) == 0 ? C : S + bits.read(2);
    }
  }

  /** After a C or an R, one bit says whether a guess from the valence is right. */
  final class Predictive implements EdgebreakerSymbols {
    private static final int REGULAR_VALENCE = 6;

    private final EdgebreakerSymbols spelled;
    private final RabsDecoder guessed;

    Predictive(DracoInput in, EdgebreakerSymbols spelled) {
      this.spelled = spelled;
      in.take(4); // The number of S symbols, again.
      guessed = RabsDecoder.open(in);
    }

    @Override
    public int next(int previous, int valence) {
      if ((previous == C || previous == R) && guessed.next()) {
        return valence < REGULAR_VALENCE ? R : C;
      }
      return spelled.next(previous, valence);
    }
  }

  /** Each valence has a list of symbols with its own statistics (Szymczak 2002). */
  final class Valence implements EdgebreakerSymbols {
    private static final int LEAST = 2;
    private static final int CONTEXTS = 6;

    private final DracoInput in;
    private final int[][] lists = new int[CONTEXTS][];
    private final int[] left = new int[CONTEXTS];

    Valence(DracoInput in, int symbolCount) {
      this.in = in;
      if (in.before(DracoInput.V2_2)) {
        in.size(DracoInput.V2_0, 4); // The number of S symbols, again.
        in.code(0, 0, "valence mode");
      }
      for (int context = 0; context < CONTEXTS; context++) {
        left[context] = in.atMost(in.varint(), symbolCount, "symbols");
        lists[context] = SymbolCoding.read(in, left[context], 1);
      }
    }

    @Override
    public int next(int previous, int valence) {
      if (previous == START) {
        return E; // No other symbol can make a face from nothing.
      }
      int context = Math.max(0, Math.min(valence - LEAST, CONTEXTS - 1));
      if (left[context] == 0) {
        throw in.damaged("the connectivity runs out of symbols");
      }
      return lists[context][--left[context]];
    }
  }
}
