package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.model.image.RowSink;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter err = new StringWriter();
  private long nanos;

  private void drawFourRows(boolean terminal, long nanosPerRow) {
    Progress progress = new Progress(new PrintWriter(err), terminal, () -> nanos);
    progress.start(0, 1, Path.of("a"));
    RowSink sink = progress.counting(4, (argb, rows) -> nanos += nanosPerRow);
    for (int row = 0; row < 4; row++) {
      sink.accept(new int[1], 1);
    }
    progress.clear();
  }

  @Test
  void quickPictureSaysNothing() {
    drawFourRows(true, 1000);
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void terminalGetsOneLineThatIsRedrawnAndWiped() {
    drawFourRows(true, 100_000_000);
    assertThat(err.toString()).isEqualTo("\ra 50%\r     \r");
  }

  @Test
  void logGetsWholeLinesNowAndThen() {
    drawFourRows(false, 2_000_000_000);
    assertThat(err.toString().lines()).containsExactly("a 50%");
  }
}
