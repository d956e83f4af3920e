package dev.rasterizer.conformance;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Decodes each picture in a folder and compares its pixels with NAME.rgba. The counts are by the
 * first word of the names.
 */
public final class ComparePictures {
  public static void main(String[] arguments) throws Exception {
    List<Path> references;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      references = files.filter(file -> file.toString().endsWith(".rgba")).sorted().toList();
    }
    Map<String, Integer> counts = new TreeMap<>();
    int same = 0;
    for (Path reference : references) {
      String name = reference.getFileName().toString().replaceFirst("\\.rgba$", "");
      String fault = fault(reference.resolveSibling(name), Files.readAllBytes(reference));
      if (fault.isEmpty()) {
        counts.merge(name.split("[-.]", -1)[0], 1, Integer::sum);
        same++;
      } else {
        System.out.println(name + ": " + fault);
      }
    }
    System.out.println(same + " of " + references.size() + " are the same: " + counts);
    System.exit(same == references.size() ? 0 : 1);
  }

  private static String fault(Path file, byte[] expected) throws Exception {
    try {
      Image image = Pictures.decode(Files.readAllBytes(file), "REFUSED");
      ByteBuffer rgba = ByteBuffer.allocate(4 * image.argb().length);
      for (int argb : image.argb()) {
        rgba.putInt(Integer.rotateLeft(argb, 8));
      }
      int at = Arrays.mismatch(rgba.array(), expected);
      return at < 0 ? "" : "DIFFERENT at " + at / 4 % image.width() + "," + at / 4 / image.width();
    } catch (InputException e) {
      return e.getMessage();
    }
  }
}
