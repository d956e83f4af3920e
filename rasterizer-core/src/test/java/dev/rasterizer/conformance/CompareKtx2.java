package dev.rasterizer.conformance;

import dev.rasterizer.io.image.ktx.Ktx2Reader;
import dev.rasterizer.model.image.Image;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Decodes each FILE and compares its pixels with FILE.rgba. */
public final class CompareKtx2 {
  public static void main(String[] files) throws Exception {
    int same = 0;
    for (String file : files) {
      Image image = Ktx2Reader.decode(Files.readAllBytes(Path.of(file)), file, 16384);
      ByteBuffer rgba = ByteBuffer.allocate(4 * image.argb().length);
      for (int argb : image.argb()) {
        rgba.putInt(Integer.rotateLeft(argb, 8));
      }
      int at = Arrays.mismatch(rgba.array(), Files.readAllBytes(Path.of(file + ".rgba")));
      if (at < 0) {
        same++;
      } else {
        int x = at / 4 % image.width();
        System.out.println("DIFFERENT: " + file + " at " + x + "," + at / 4 / image.width());
      }
    }
    System.out.println(same + " of " + files.length + " are the same");
    System.exit(same == files.length ? 0 : 1);
  }
}
