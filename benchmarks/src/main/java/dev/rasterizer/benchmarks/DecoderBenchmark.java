package dev.rasterizer.benchmarks;

import dev.rasterizer.Loader;
import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.codec.draco.DracoDecoder;
import dev.rasterizer.io.image.Pictures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times our Draco and WebP decoders, warm and on one thread, against the decoding times that {@code
 * draco_decoder} and {@code dwebp} report, on the streams in some .glb files. Then it times loading
 * each file whole.
 */
public final class DecoderBenchmark {
  private static final long WARM_UP_NANOSECONDS = 10_000_000_000L;
  private static final int ROUNDS = 7;

  /** The peers report whole milliseconds, so quicker streams are left out on both sides. */
  private static final double LEAST_PEER_MILLISECONDS = 3;

  private static final Codec DRACO =
      new Codec(
          "Draco",
          GlbStreams::draco,
          bytes -> DracoDecoder.decode(ByteBuffer.wrap(bytes), "stream", size -> {}),
          List.of("draco_decoder", "-o", "out.ply", "-i"),
          Pattern.compile("\\((\\d+) ms to decode"),
          1);

  private static final Codec WEBP =
      new Codec(
          "WebP",
          GlbStreams::webp,
          bytes -> Pictures.decode(bytes, "stream", Limits.TEXTURE_SIDE),
          List.of("dwebp", "-v", "-pam", "-o", "out.pam"),
          Pattern.compile("Time to decode picture: ([\\d.]+)s"),
          1000);

  /** A format, our decoder, and the peer's command with how to read its time. */
  private record Codec(
      String name,
      Function<GlbStreams, List<byte[]>> streams,
      Consumer<byte[]> ours,
      List<String> peer,
      Pattern reported,
      double millisecondsPerUnit) {}

  private final List<Path> models;
  private final Path folder;

  private DecoderBenchmark(List<Path> models, Path folder) {
    this.models = models;
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("decoders");
    DecoderBenchmark benchmark =
        new DecoderBenchmark(Stream.of(args).map(Path::of).toList(), folder);
    System.out.println("codec  model                     streams   peer ms   ours ms   ratio");
    benchmark.compare(DRACO);
    benchmark.compare(WEBP);
    benchmark.loadWhole();
    for (String name : List.of("in", "out.ply", "out.pam")) {
      Files.deleteIfExists(folder.resolve(name));
    }
    Files.delete(folder);
  }

  private void compare(Codec codec) throws IOException, InterruptedException {
    Map<Path, List<byte[]>> streams = new LinkedHashMap<>();
    for (Path model : models) {
      streams.put(model, codec.streams().apply(new GlbStreams(model)));
    }
    warmUp(() -> streams.values().forEach(each -> each.forEach(codec.ours())));
    Total all = new Total();
    for (Map.Entry<Path, List<byte[]>> model : streams.entrySet()) {
      Total own = new Total();
      for (byte[] stream : model.getValue()) {
        time(codec, stream, List.of(own, all));
      }
      own.print(codec, String.valueOf(model.getKey().getFileName()));
    }
    all.print(codec, "all");
  }

  private void time(Codec codec, byte[] stream, List<Total> totals)
      throws IOException, InterruptedException {
    Files.write(folder.resolve("in"), stream);
    double[] peer = new double[ROUNDS];
    double[] ours = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      peer[round] = peerMilliseconds(codec);
      ours[round] = milliseconds(() -> codec.ours().accept(stream));
    }
    if (median(peer) >= LEAST_PEER_MILLISECONDS) {
      totals.forEach(total -> total.add(median(peer), median(ours)));
    }
  }

  private double peerMilliseconds(Codec codec) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(codec.peer());
    command.add("in");
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher time = codec.reported().matcher(output);
    if (process.waitFor() != 0 || !time.find()) {
      throw new IOException(command + " reported no time: " + output);
    }
    return Double.parseDouble(time.group(1)) * codec.millisecondsPerUnit();
  }

  private void loadWhole() {
    Loader parallel = Loader.create();
    Loader serial = parallel.withThreads(1);
    warmUp(() -> models.forEach(parallel::model));
    System.out.println("model                     one thread, ms   all threads, ms");
    for (Path model : models) {
      double[] one = new double[ROUNDS];
      double[] all = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        one[round] = milliseconds(() -> serial.model(model));
        all[round] = milliseconds(() -> parallel.model(model));
      }
      System.out.printf(
          Locale.ROOT, "%-25s %14.1f %17.1f%n", model.getFileName(), median(one), median(all));
    }
  }

  private static void warmUp(Runnable work) {
    long begun = System.nanoTime();
    while (System.nanoTime() - begun < WARM_UP_NANOSECONDS) {
      work.run();
    }
  }

  private static double milliseconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private static final class Total {
    private int streams;
    private double peer;
    private double ours;

    void add(double peerMilliseconds, double ourMilliseconds) {
      streams++;
      peer += peerMilliseconds;
      ours += ourMilliseconds;
    }

    void print(Codec codec, String name) {
      if (streams > 0) {
        System.out.printf(
            Locale.ROOT,
            "%-6s %-25s %7d %9.0f %9.1f %7.2f%n",
            codec.name(),
            name,
            streams,
            peer,
            ours,
            ours / peer);
      }
    }
  }
}
