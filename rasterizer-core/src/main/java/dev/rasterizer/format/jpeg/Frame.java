package dev.rasterizer.format.jpeg;

import dev.rasterizer.image.DeclaredSize;
import java.util.ArrayList;
import java.util.List;

/** The frame header: the picture's size and its components. */
record Frame(DeclaredSize size, boolean progressive, Sampling finest, List<Component> components) {
  static Frame read(JpegInput in, boolean progressive, String where, int maxSide) {
    int precision = in.nextByte();
    if (precision != 8) {
      throw in.unsupported(precision + "-bit");
    }
    int height = in.nextShort();
    DeclaredSize size = new DeclaredSize(in.nextShort(), height, where);
    size.checkSides(maxSide);
    List<Component.Declared> declared = readComponents(in);
    Sampling finest = new Sampling(1, 1);
    for (Component.Declared component : declared) {
      finest = finest.max(component.sampling());
    }
    List<Component> components = new ArrayList<>();
    for (Component.Declared component : declared) {
      components.add(new Component(component, finest, size));
    }
    return new Frame(size, progressive, finest, components);
  }

  /** Returns the size below which a file cannot be whole: each block takes a bit or more. */
  long leastBytes() {
    long samples = 0;
    for (Component component : components) {
      samples += (long) component.width * component.height;
    }
    return samples / 64 / 8;
  }

  private static List<Component.Declared> readComponents(JpegInput in) {
    int count = in.nextByte();
    if (count < 1 || count > 4) {
      throw in.unsupported(count + "-channel");
    }
    List<Component.Declared> components = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int id = in.nextByte();
      int factors = in.nextByte();
      int across = factors >> 4;
      int down = factors & 15;
      if (across < 1 || across > 4 || down < 1 || down > 4) {
        throw in.damage("a sampling factor is not from 1 to 4");
      }
      components.add(new Component.Declared(id, new Sampling(across, down), in.nextByte()));
    }
    return components;
  }
}
