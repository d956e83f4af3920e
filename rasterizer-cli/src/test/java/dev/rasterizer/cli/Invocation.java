package dev.rasterizer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What one run of the command line gave. */
record Invocation(int status, String out, String err) {
  /** Runs the command line with each argument's text. */
  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** Asserts that the run succeeded. */
  Invocation succeeded() {
    assertThat(status).as(err).isZero();
    return this;
  }
}
