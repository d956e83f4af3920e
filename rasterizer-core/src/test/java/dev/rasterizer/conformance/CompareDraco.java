package dev.rasterizer.conformance;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.draco.DracoAttribute;
import dev.rasterizer.io.codec.draco.DracoDecoder;
import dev.rasterizer.io.codec.draco.DracoGeometry;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Checks our decoder against a list of checksums and files. A checksum is the CRC-32 of these
 * little-endian words: whether it is a mesh, the point count, the indices, and for each attribute
 * its id, kind, data type, components, normalized flag and float bits.
 */
public final class CompareDraco {
  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    int equal = 0;
    int different = 0;
    for (String line : lines) {
      String[] fields = line.split(" ", 2);
      String ours = outcome(Path.of(fields[1]));
      if (fields[0].equals(ours)) {
        equal++;
      } else if (!fields[0].equals("refused")) {
        different++;
        System.out.println(fields[1] + ": expected " + fields[0] + ", got " + ours);
      }
    }
    int refused = lines.size() - equal - different;
    System.out.printf(
        "%d equal, %d different, %d that the reference refuses%n", equal, different, refused);
    System.exit(different == 0 && equal > 0 ? 0 : 1);
  }

  private static String outcome(Path file) throws Exception {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      return checksum(DracoDecoder.decode(bytes, "refusal", CompareDraco::charge));
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  private static void charge(long bytes) {
    if (bytes > 1 << 28) {
      throw new InputException("refusal", "too large");
    }
  }

  /** Returns the checksum that the reference's side prints for the same geometry. */
  @SuppressWarnings("EnumOrdinal") // The constants are in the order of Draco's own numbers.
  public static String checksum(DracoGeometry geometry) {
    CRC32 crc = new CRC32();
    add(crc, geometry.isMesh() ? 1 : 0, geometry.pointCount());
    add(crc, geometry.indices());
    for (DracoAttribute a : geometry.attributes()) {
      add(crc, a.uniqueId(), a.kind().ordinal(), a.dataType().ordinal(), a.components());
      add(crc, a.normalized() ? 1 : 0);
      for (float value : a.floats()) {
        add(crc, Float.floatToIntBits(value));
      }
    }
    return String.format("%08x", crc.getValue());
  }

  private static void add(CRC32 crc, int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(words);
    crc.update(bytes);
  }
}
