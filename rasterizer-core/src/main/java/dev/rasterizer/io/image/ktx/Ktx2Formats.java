package dev.rasterizer.io.image.ktx;

/** The numbers of Vulkan's formats and of the data format descriptor's colour models. */
final class Ktx2Formats {
  /** The vkFormat that leaves it to the colour model to say what the data is. */
  static final int UNDEFINED = 0;

  static final int ETC1S = 163;
  static final int UASTC = 166;

  private Ktx2Formats() {}

  /** Returns the channels of an 8-bit UNORM or SRGB format in stored order, or else "". */
  static String layoutOf(int vkFormat) {
    return switch (vkFormat) {
      case 9, 15 -> "r";
      case 16, 22 -> "rg";
      case 23, 29 -> "rgb";
      case 30, 36 -> "bgr";
      case 37, 43, 51, 57 -> "rgba";
      case 44, 50 -> "bgra";
      default -> "";
    };
  }

  static String nameOfColorModel(int model) {
    return switch (model) {
      case 167 -> "UASTC HDR 4x4";
      case 168 -> "UASTC HDR 6x6";
      case 169 -> "XUASTC";
      case 170 -> "XUBC7";
      default -> "colour model " + model;
    };
  }

  static String nameOfVkFormat(int vkFormat) {
    return familyOf(vkFormat) + " (vkFormat " + Integer.toUnsignedString(vkFormat) + ")";
  }

  private static String familyOf(int vkFormat) {
    return switch (vkFormat) {
      case 76, 83, 90, 97, 100, 103, 106, 109, 122, 123 -> "floating-point HDR pixels";
      case 70, 77, 84, 91 -> "16-bit pixels";
      case 131, 132, 133, 134 -> "BC1";
      case 135, 136 -> "BC2";
      case 137, 138 -> "BC3";
      case 139, 140 -> "BC4";
      case 141, 142 -> "BC5";
      case 143, 144 -> "BC6H";
      case 145, 146 -> "BC7";
      case 147, 148, 149, 150, 151, 152 -> "ETC2";
      case 153, 154, 155, 156 -> "EAC";
      default -> largeFamilyOf(vkFormat);
    };
  }

  private static String largeFamilyOf(int vkFormat) {
    if (vkFormat >= 157 && vkFormat <= 184) {
      return "ASTC";
    }
    // Each Vulkan extension has a thousand numbers.
    return switch (vkFormat / 1000) {
      case 1_000_054 -> "PVRTC";
      case 1_000_066 -> "ASTC HDR";
      default -> "this format";
    };
  }
}
