package dev.rasterizer.conformance;

import dev.rasterizer.io.codec.zstd.ZstdDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;

/** Expands each file that a folder's expected.txt lists with its size and SHA-256. */
public final class CompareZstd {
  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[0], "expected.txt"));
    int same = 0;
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      byte[] file = Files.readAllBytes(Path.of(args[0], words[0]));
      byte[] data = ZstdDecoder.decode(file, 0, file.length, Long.parseLong(words[1]), words[0]);
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(data);
      if (HexFormat.of().formatHex(hash).equals(words[2])) {
        same++;
      } else {
        System.out.println("DIFFERENT: " + words[0]);
      }
    }
    System.out.println(same + " of " + lines.size() + " are the same");
    System.exit(same == lines.size() ? 0 : 1);
  }
}
