package dev.rasterizer.conformance;

import dev.rasterizer.io.codec.meshopt.MeshoptDecoder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** Decodes each line that cases.cjs printed, and counts the results by kind. */
public final class CompareMeshopt {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> tally = new TreeMap<>();
    boolean allSame = true;
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] words = line.split(" ", -1);
      byte[] stream = Base64.getDecoder().decode(words[4]);
      byte[] decoded =
          MeshoptDecoder.decode(
              ByteBuffer.wrap(stream),
              Integer.parseInt(words[2]),
              Integer.parseInt(words[3]),
              MeshoptDecoder.Mode.valueOf(words[0]),
              MeshoptDecoder.Filter.valueOf(words[1]),
              "case");
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(decoded);
      boolean same = HexFormat.of().formatHex(hash).equals(words[5]);
      String kind = words[0] + " version " + (stream[0] & 15) + " " + words[1];
      tally.merge(kind + (same ? " same" : " DIFFERENT"), 1, Integer::sum);
      allSame &= same;
    }
    tally.forEach((kind, count) -> System.out.println(kind + ": " + count));
    System.exit(allSame ? 0 : 1);
  }
}
