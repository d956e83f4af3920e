package dev.rasterizer.io.codec.deflate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class HuffmanCodeTest {
  @Test
  void commonSymbolsGetShortCodes() {
    assertThat(new HuffmanCode(new int[] {8, 0, 1, 4, 1, 2}, 15).lengths)
        .containsExactly(1, 0, 4, 2, 4, 3);
  }

  @Test
  void fibonacciCountsStillGiveAFullCodeWithinTheLimit() {
    int[] counts = new int[30];
    Arrays.setAll(counts, i -> i < 2 ? 1 : counts[i - 1] + counts[i - 2]);
    int[] lengths = new HuffmanCode(counts, 7).lengths;
    assertThat(Arrays.stream(lengths)).allMatch(length -> length >= 1 && length <= 7);
    assertThat(Arrays.stream(lengths).map(length -> 128 >> length).sum()).isEqualTo(128);
  }

  @Test
  void oneSymbolOrNoneStillGivesAFullCode() {
    assertThat(new HuffmanCode(new int[] {0, 0, 0}, 15).lengths).containsExactly(1, 1, 0);
    assertThat(new HuffmanCode(new int[] {5, 0, 0}, 15).lengths).containsExactly(1, 1, 0);
    assertThat(new HuffmanCode(new int[] {0, 0, 5}, 15).lengths).containsExactly(1, 0, 1);
  }
}
