package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.DataType;
import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import java.util.ArrayList;
import java.util.List;

/** What the stream declares about an attribute ("Attributes Decoder"). */
record AttributeDescriptor(
    Kind kind, DataType type, int components, boolean normalized, int uniqueId) {
  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final List<DataType> TYPES = List.of(DataType.values());

  /** Encoders built with the glTF transcoder add tangents, materials, joints and weights. */
  private static final int KIND_CODES = 9;

  /** Roughly what the objects that stand for one attribute take. */
  private static final int OVERHEAD_BYTES = 256;

  /** Returns what to divide a value by to undo its normalization. */
  double divisor() {
    return normalized && type.isWhole() ? type.fullScale() : 1;
  }

  /** Reads the attributes of one group. */
  static List<AttributeDescriptor> readAll(DracoInput in) {
    int count = in.count(DracoInput.V2_0, in.remaining() / 5, "attributes");
    if (count == 0) {
      throw in.damaged("a group of attributes is empty");
    }
    in.charge((long) OVERHEAD_BYTES * count);
    List<AttributeDescriptor> descriptors = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      descriptors.add(read(in));
    }
    return descriptors;
  }

  private static AttributeDescriptor read(DracoInput in) {
    int kindCode = in.code(0, KIND_CODES - 1, "attribute kind");
    Kind kind = kindCode < KINDS.size() ? KINDS.get(kindCode) : Kind.GENERIC;
    DataType type = TYPES.get(in.code(1, TYPES.size(), "data type") - 1);
    int components = in.u8();
    if (components == 0) {
      throw in.damaged("an attribute has no components");
    }
    boolean normalized = in.u8() != 0;
    int uniqueId = (int) (in.before(DracoInput.V1_3) ? in.fixed(2) : in.varint());
    return new AttributeDescriptor(kind, type, components, normalized, uniqueId);
  }
}
