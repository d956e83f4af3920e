package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.model.text.Tokens;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.UvTransform;
import dev.rasterizer.model.scene.TextureSpec.Wrap;
import java.util.List;

/** A texture statement: a file's name, which may hold spaces, with options before or after it. */
final class TextureMap {
  /** The channel when -imfchan does not choose one. */
  static final char ANY_CHANNEL = '?';

  private static final List<String> IGNORED_OPTIONS =
      List.of("-blendu", "-blendv", "-boost", "-cc", "-colorspace", "-texres", "-type");

  private final double[] offset = {0, 0, 0};
  private final double[] scale = {1, 1, 1};
  private final double[] baseAndGain = {0, 1};
  private final double[] bumpMultiplier = {1};
  private final String name;
  private boolean clamp;
  private char channel = ANY_CHANNEL;

  TextureMap(Tokens tokens) {
    readOptions(tokens);
    int start = tokens.position();
    int end = start;
    while (tokens.nextOnLine() || tokens.peek(0) == '#') {
      if (readOption(tokens)) {
        readOptions(tokens);
        break;
      }
      tokens.skipWord();
      end = tokens.position();
    }
    name = tokens.textBetween(start, end);
  }

  String name() {
    return name;
  }

  /** Returns r, g, b, m (matte, that is alpha), l (luminance), z or ANY_CHANNEL. */
  char channel() {
    return channel;
  }

  double base() {
    return baseAndGain[0];
  }

  double gain() {
    return baseAndGain[1];
  }

  double bumpMultiplier() {
    return bumpMultiplier[0];
  }

  /** Lays a picture out as the options say. They count v upwards, and meshes count it downwards. */
  TextureSpec lay(Image image) {
    Wrap wrap = clamp ? Wrap.CLAMP : Wrap.REPEAT;
    UvTransform transform =
        new UvTransform(scale[0], 0, offset[0], 0, scale[1], 1 - scale[1] - offset[1]);
    return TextureSpec.of(image).withWrap(wrap, wrap).withTransform(transform);
  }

  private void readOptions(Tokens tokens) {
    boolean more = true;
    while (more) {
      more = tokens.nextOnLine() && readOption(tokens);
    }
  }

  /** Reads the option at the cursor, or leaves the cursor and returns false if there is none. */
  private boolean readOption(Tokens tokens) {
    int start = tokens.position();
    String option = tokens.keyword();
    switch (option) {
      case "-o" -> readNumbers(tokens, offset);
      case "-s" -> readNumbers(tokens, scale);
      case "-t" -> readNumbers(tokens, new double[3]);
      case "-mm" -> readNumbers(tokens, baseAndGain);
      case "-bm" -> readNumbers(tokens, bumpMultiplier);
      case "-clamp" -> clamp = tokens.keyword().equals("on");
      case "-imfchan" -> channel = (tokens.keyword() + ANY_CHANNEL).charAt(0);
      default -> {
        if (!IGNORED_OPTIONS.contains(option)) {
          tokens.moveTo(start);
          return false;
        }
        tokens.word();
      }
    }
    return true;
  }

  /** Reads as many numbers as there are, up to the array's length. */
  private static void readNumbers(Tokens tokens, double[] values) {
    for (int i = 0; i < values.length && tokens.nextOnLine(); i++) {
      double value = tokens.numberOrStay();
      if (!Float.isFinite((float) value)) {
        return;
      }
      values[i] = value;
    }
  }
}
