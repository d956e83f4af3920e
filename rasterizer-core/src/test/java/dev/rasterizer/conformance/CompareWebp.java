package dev.rasterizer.conformance;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;

/** Decodes each file that a folder's expected.txt lists with libwebp's answer. */
public final class CompareWebp {
  public static void main(String[] args) throws Exception {
    Map<String, Integer> counts = new TreeMap<>();
    boolean allAgree = true;
    for (String line : Files.readAllLines(Path.of(args[0], "expected.txt"))) {
      String[] words = line.split(" ", -1);
      String answer = decode(Files.readAllBytes(Path.of(args[0], words[0])));
      String verdict = answer.startsWith("refused") ? "refused by both" : "the same";
      if (!answer.startsWith(words[1])) {
        System.out.println("DIFFERENT: " + line + ", but here " + answer);
        verdict = "DIFFERENT";
        allAgree = false;
      }
      counts.merge(words[0].replaceAll("-\\d+.webp", ": ") + verdict, 1, Integer::sum);
    }
    counts.forEach((kind, count) -> System.out.printf("%6d %s%n", count, kind));
    System.exit(allAgree ? 0 : 1);
  }

  private static String decode(byte[] file) throws Exception {
    try {
      Image image = Pictures.decode(file, "refused");
      ByteBuffer rgba = ByteBuffer.allocate(4 * image.argb().length);
      for (int pixel : image.argb()) {
        rgba.putInt(Integer.rotateLeft(pixel, 8));
      }
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(rgba.array());
      return image.width() + "x" + image.height() + ":" + HexFormat.of().formatHex(hash, 0, 8);
    } catch (InputException e) {
      return e.getMessage();
    }
  }
}
