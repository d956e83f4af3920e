package dev.rasterizer.io.codec.draco;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Decodes one Draco stream, of bitstream version 1.1 to 2.3 ("Draco Decoder"). */
public final class DracoDecoder {
  private static final String MAGIC = "DRACO";
  private static final int HAS_METADATA = 0x8000;
  private static final int[] NO_FACES = {};

  private DracoDecoder() {}

  /**
   * Decodes the bytes from the buffer's position to its limit, leaving the buffer as it is.
   *
   * @param where names the data in messages
   * @param charge is told the size in bytes of each array before it is made, working arrays
   *     included, and may throw to stop a stream that expands too far
   */
  public static DracoGeometry decode(ByteBuffer bytes, String where, LongConsumer charge) {
    DracoInput in = open(bytes, where, charge);
    int version = readVersion(in);
    boolean mesh = in.code(0, 1, "geometry type") == 1;
    checkVersion(in, version, mesh);
    boolean sequential = in.code(0, 1, "encoding method") == 0;
    if ((in.fixed(2) & HAS_METADATA) != 0 && !in.before(DracoInput.V1_3)) {
      DracoMetadata.skip(in);
    }
    if (mesh) {
      return sequential ? sequentialMesh(in) : edgebreakerMesh(in);
    }
    int points = in.atMost(in.fixed(4), Integer.MAX_VALUE, "points");
    List<DracoAttribute> attributes =
        sequential ? AttributeGroups.inPointOrder(in, points) : kdTreeAttributes(in, points);
    return new DracoGeometry(false, points, NO_FACES, attributes);
  }

  private static DracoInput open(ByteBuffer bytes, String where, LongConsumer charge) {
    if (bytes.hasArray()) {
      int start = bytes.arrayOffset() + bytes.position();
      return new DracoInput(bytes.array(), start, start + bytes.remaining(), where, charge);
    }
    charge.accept(bytes.remaining());
    byte[] copy = new byte[bytes.remaining()];
    bytes.get(bytes.position(), copy);
    return new DracoInput(copy, 0, copy.length, where, charge);
  }

  private static int readVersion(DracoInput in) {
    for (int i = 0; i < MAGIC.length(); i++) {
      if (in.u8() != MAGIC.charAt(i)) {
        throw in.error("this is not Draco data: it does not start with \"DRACO\"");
      }
    }
    int version = in.u8() << 8 | in.u8();
    in.setVersion(version);
    return version;
  }

  private static void checkVersion(DracoInput in, int version, boolean mesh) {
    if (version < DracoInput.V1_1 || version > (mesh ? DracoInput.V2_2 : DracoInput.V2_3)) {
      String name = (version >> 8) + "." + (version & 0xFF);
      String known = mesh ? "meshes of versions 1.1 to 2.2" : "point clouds of versions 1.1 to 2.3";
      throw in.error("Draco bitstream version " + name + " is not supported; " + known + " are");
    }
  }

  private static DracoGeometry sequentialMesh(DracoInput in) {
    SequentialFaces faces = new SequentialFaces(in);
    int points = faces.pointCount();
    return new DracoGeometry(
        true, points, faces.indices(), AttributeGroups.inPointOrder(in, points));
  }

  private static DracoGeometry edgebreakerMesh(DracoInput in) {
    EdgebreakerMesh mesh = EdgebreakerMesh.read(in);
    PointNumbering points = mesh.points();
    return new DracoGeometry(
        true, points.count(), points.pointOfCorner(), AttributeGroups.inTraversalOrder(in, mesh));
  }

  private static List<DracoAttribute> kdTreeAttributes(DracoInput in, int points) {
    List<List<AttributeDescriptor>> groups = new ArrayList<>();
    for (int left = in.u8(); left > 0; left--) {
      groups.add(AttributeDescriptor.readAll(in));
    }
    List<DracoAttribute> attributes = new ArrayList<>();
    for (List<AttributeDescriptor> group : groups) {
      attributes.addAll(new KdTreeAttributes(in, group, points).decode());
    }
    return attributes;
  }
}
