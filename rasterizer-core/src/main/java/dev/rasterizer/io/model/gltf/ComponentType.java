package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import java.nio.ByteBuffer;

/** The ways in which one number may be stored. */
enum ComponentType {
  BYTE(1, 127),
  UNSIGNED_BYTE(1, 255),
  SHORT(2, 32_767),
  UNSIGNED_SHORT(2, 65_535),
  UNSIGNED_INT(4, 4_294_967_295L),
  FLOAT(4, 1);

  private final int bytes;
  private final float one;

  ComponentType(int bytes, long one) {
    this.bytes = bytes;
    this.one = (float) one;
  }

  static ComponentType of(Json code) {
    return switch (code.integer()) {
      case 5120 -> BYTE;
      case 5121 -> UNSIGNED_BYTE;
      case 5122 -> SHORT;
      case 5123 -> UNSIGNED_SHORT;
      case 5125 -> UNSIGNED_INT;
      case 5126 -> FLOAT;
      default -> throw code.mustBe("5120, 5121, 5122, 5123, 5125 or 5126");
    };
  }

  int bytes() {
    return bytes;
  }

  /** Turns whole numbers into the fractions that they stand for in a normalized accessor. */
  void normalize(float[] values) {
    for (int i = 0; this != FLOAT && i < values.length; i++) {
      values[i] = Math.max(-1, values[i] / one);
    }
  }

  float number(ByteBuffer data, int at) {
    return switch (this) {
      case FLOAT -> data.getFloat(at);
      case UNSIGNED_INT -> (float) Integer.toUnsignedLong(data.getInt(at));
      default -> whole(data, at);
    };
  }

  /** Returns a whole number; unsigned ones from 2^31 come out negative. */
  int whole(ByteBuffer data, int at) {
    return switch (this) {
      case BYTE -> data.get(at);
      case UNSIGNED_BYTE -> data.get(at) & 0xff;
      case SHORT -> data.getShort(at);
      case UNSIGNED_SHORT -> data.getShort(at) & 0xffff;
      case UNSIGNED_INT -> data.getInt(at);
      case FLOAT -> (int) data.getFloat(at);
    };
  }
}
