package dev.rasterizer.io.image.jpeg;

import dev.rasterizer.model.image.DeclaredSize;
import java.util.ArrayList;
import java.util.List;

/** The frame header: the picture's size and its components. */
record JpegFrame(
    DeclaredSize size, boolean progressive, Sampling finest, List<JpegComponent> components) {
  static JpegFrame read(JpegInput in, boolean progressive, String where, int maxSide) {
    int precision = in.nextByte();
    if (precision != 8) {
      throw in.unsupported(precision + "-bit");
    }
    int height = in.nextShort();
    DeclaredSize size = new DeclaredSize(in.nextShort(), height, where);
    size.checkSides(maxSide);
    List<JpegComponent.Declared> declared = readComponents(in);
    Sampling finest = new Sampling(1, 1);
    for (JpegComponent.Declared component : declared) {
      finest = finest.max(component.sampling());
    }
    List<JpegComponent> components = new ArrayList<>();
    for (JpegComponent.Declared component : declared) {
      components.add(new JpegComponent(component, finest, size));
    }
    return new JpegFrame(size, progressive, finest, components);
  }

  /** Returns the size below which a file cannot be whole: each block takes a bit or more. */
  long leastBytes() {
    long samples = 0;
    for (JpegComponent component : components) {
      samples += (long) component.width * component.height;
    }
    return samples / 64 / 8;
  }

  private static List<JpegComponent.Declared> readComponents(JpegInput in) {
    int count = in.nextByte();
    if (count < 1 || count > 4) {
      throw in.unsupported(count + "-channel");
    }
    List<JpegComponent.Declared> components = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int id = in.nextByte();
      int factors = in.nextByte();
      int across = factors >> 4;
      int down = factors & 15;
      if (across < 1 || across > 4 || down < 1 || down > 4) {
        throw in.damage("a sampling factor is not from 1 to 4");
      }
      components.add(new JpegComponent.Declared(id, new Sampling(across, down), in.nextByte()));
    }
    return components;
  }
}
