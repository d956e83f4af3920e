package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import java.util.ArrayList;
import java.util.List;

/** Attributes of a point cloud whose components, side by side, are the axes of one k-d tree. */
final class KdTreeAttributes {
  private static final int FLOAT_TREE = 0;

  private final DracoInput in;
  private final List<AttributeDescriptor> descriptors;
  private final int count;
  private final int dimensions;

  KdTreeAttributes(DracoInput in, List<AttributeDescriptor> descriptors, int count) {
    this.in = in;
    this.descriptors = descriptors;
    this.count = count;
    long sum = 0;
    for (AttributeDescriptor descriptor : descriptors) {
      DataType type = descriptor.type();
      if (type != DataType.FLOAT32 && !DracoNumbers.isCodedAsInteger(type)) {
        throw in.damaged("a k-d tree cannot hold values of type " + type);
      }
      sum += descriptor.components();
    }
    dimensions = in.atMost(sum, Integer.MAX_VALUE, "components");
  }

  List<DracoAttribute> decode() {
    boolean early = in.before(DracoInput.V2_3);
    if (early && in.code(0, 1, "k-d tree method") == FLOAT_TREE) {
      return List.of(decodeFloatTree());
    }
    int level = in.code(0, KdTreeDecoder.HIGHEST_LEVEL, "compression level");
    if (early) {
      KdTreeDecoder.expectCount(in, count);
    }
    int[] points = KdTreeDecoder.decode(in, level, dimensions, count);
    List<Dequantizer> dequantizers = new ArrayList<>();
    for (AttributeDescriptor descriptor : descriptors) {
      dequantizers.add(
          descriptor.type().isWhole() || early
              ? new Dequantizer.Whole(descriptor.type())
              : new Dequantizer.Grid(in, descriptor.components()));
    }
    List<DracoAttribute> attributes = new ArrayList<>();
    int firstAxis = 0;
    for (int i = 0; i < descriptors.size(); i++) {
      AttributeDescriptor descriptor = descriptors.get(i);
      boolean shifted = !early && descriptor.type().isWhole() && descriptor.type().isSigned();
      int[] integers = extract(points, firstAxis, descriptor.components(), shifted);
      attributes.add(new DracoAttribute(descriptor, dequantizers.get(i).floats(in, integers)));
      firstAxis += descriptor.components();
    }
    return attributes;
  }

  /** Signed components were shifted to start at zero, by amounts that come last in the stream. */
  private int[] extract(int[] points, int firstAxis, int components, boolean shifted) {
    int[] integers = in.newInts((long) count * components);
    for (int i = 0; i < components; i++) {
      int least = shifted ? SymbolCoding.signed((int) in.varint()) : 0;
      for (int point = 0; point < count; point++) {
        integers[point * components + i] = points[point * dimensions + firstAxis + i] + least;
      }
    }
    return integers;
  }

  /** Until version 2.3, float positions were a tree's only attribute, in a cube about zero. */
  private DracoAttribute decodeFloatTree() {
    AttributeDescriptor descriptor = descriptors.get(0);
    if (descriptors.size() != 1 || dimensions != 3 || descriptor.type() != DataType.FLOAT32) {
      throw in.damaged("a k-d tree of floats must hold one attribute of three");
    }
    in.take(1); // The compression level, which comes again below.
    KdTreeDecoder.expectCount(in, count);
    int treeVersion = in.i32();
    if (treeVersion == 3) {
      in.code(1, 1, "point cloud method");
    } else if (treeVersion != 2) {
      throw in.error("Draco k-d tree version " + treeVersion + " is not supported; 2 and 3 are");
    }
    int middle = (1 << in.atMost(in.fixed(4), 31, "quantization bits")) - 1;
    float step = in.f32() / (float) middle;
    KdTreeDecoder.expectCount(in, count);
    int level = in.atMost(in.fixed(4), KdTreeDecoder.HIGHEST_LEVEL, "compression levels");
    int[] points = count == 0 ? new int[0] : KdTreeDecoder.decode(in, level, dimensions, count);
    float[] floats = in.newFloats(points.length);
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) (points[i] - middle) * step;
    }
    return new DracoAttribute(descriptor, floats);
  }
}
