/** A CPU renderer that gives the same pixels on every machine, and golden-image testing. */
module dev.rasterizer {
  requires com.fasterxml.jackson.core;
  requires com.twelvemonkeys.imageio.bmp;
  requires com.twelvemonkeys.imageio.core;
  requires it.unimi.dsi.fastutil.core;
  requires transitive java.desktop;
  requires java.xml;
  requires transitive org.jspecify;

  exports dev.rasterizer;
  exports dev.rasterizer.camera;
  exports dev.rasterizer.error;
  exports dev.rasterizer.light;
  exports dev.rasterizer.math;
}
