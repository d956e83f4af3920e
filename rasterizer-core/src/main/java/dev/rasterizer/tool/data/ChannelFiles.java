package dev.rasterizer.tool.data;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.AtomicFiles;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.io.image.png.RenderStamp;
import dev.rasterizer.model.image.PixelRect;
import dev.rasterizer.model.scene.SceneFingerprint;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.pipeline.Frame;
import dev.rasterizer.render.pipeline.GBuffer;
import dev.rasterizer.render.view.Projection;
import java.nio.file.Path;

/** Writes the channels of one region of a frame, as arrays or as pictures. For one thread. */
public final class ChannelFiles {
  private final Frame frame;
  private final SceneSpec scene;
  private final PixelRect region;
  private final GBufferStrips strips;

  public ChannelFiles(Frame frame, SceneSpec scene, PixelRect region) {
    this(frame, scene, region, GBufferStrips.USUAL_PIXELS);
  }

  ChannelFiles(Frame frame, SceneSpec scene, PixelRect region, int stripPixels) {
    this.frame = frame;
    this.scene = scene;
    this.region = region;
    this.strips = new GBufferStrips(frame, stripPixels);
  }

  /** Writes the exact values, as a NumPy file. */
  public void writeNpy(Channel channel, Path file) {
    AtomicFiles.write(
        file,
        out -> {
          Npy npy = new Npy(out);
          npy.header(channel, region);
          for (PixelRect strip : strips.of(region)) {
            GBuffer surfaces = strips.read(strip);
            switch (channel) {
              case DEPTH -> npy.append(surfaces.depth());
              case IDS -> npy.append(surfaces.ids());
              case NORMALS -> npy.append(surfaces.normals());
            }
          }
        });
  }

  /** Writes a picture to look at. Those of several regions can be stitched. */
  public void writePng(Channel channel, Path file, Workers workers) {
    Palette palette = palette(channel);
    PngWriter.stream(
        file,
        stamp(channel),
        true,
        workers,
        sink -> {
          for (PixelRect strip : strips.of(region)) {
            sink.accept(palette.paint(strips.read(strip)), strip.height());
          }
        });
  }

  private RenderStamp stamp(Channel channel) {
    RenderStamp stamp = RenderStamp.of(region, scene.image().width(), scene.image().height());
    return stamp.isWhole()
        ? stamp
        : stamp.withFingerprint(SceneFingerprint.ofChannel(scene, channel.name()));
  }

  private Palette palette(Channel channel) {
    return switch (channel) {
      case DEPTH -> depthPalette();
      case IDS -> (surfaces, pixel) -> Palette.ofId(surfaces.ids()[pixel]);
      case NORMALS -> Palette::ofNormal;
    };
  }

  /** The range is that of the whole image, so that a region has the greys that the whole has. */
  private Palette depthPalette() {
    DepthPalette palette =
        new DepthPalette(
            frame.projection() instanceof Projection.Linear l && CameraMatrices.isParallel(l));
    for (PixelRect strip : strips.of(scene.image().whole())) {
      palette.include(strips.read(strip));
    }
    return palette;
  }
}
