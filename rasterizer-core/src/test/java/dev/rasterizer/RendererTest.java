package dev.rasterizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.tool.stitch.Stitcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RendererTest {
  /** A white unit cube, seen and lit squarely, whose front covers pixels 50 to 149 each way. */
  private static final Scene CUBE =
      Scene.builder()
          .size(200, 200)
          .background(Color.BLACK)
          .camera(Camera.orthographic(new Vec3(0, 0, 3), Vec3.ZERO, 2))
          .add(new Light.Directional(new Vec3(0, 0, -1), Color.WHITE, Math.PI, Shadow.AUTO))
          .add(
              SceneObject.of("cube", Model.box())
                  .withMaterial(Material.builder().shading(Material.Shading.LAMBERT).build()))
          .build();

  private static final Scene RING =
      Scene.builder().size(160, 120).add(SceneObject.of("ring", Model.torus())).build();

  private final Renderer renderer = Renderer.create().withThreads(3);

  @TempDir Path folder;

  @Test
  void aSceneBuiltInCodeGivesThePixelsThatArithmeticPredicts() {
    Picture picture = renderer.render(CUBE);
    assertThat(List.of(picture.pixel(50, 50), picture.pixel(149, 149))).containsOnly(0xffffffff);
    assertThat(List.of(picture.pixel(49, 50), picture.pixel(149, 150))).containsOnly(0xff000000);
  }

  @Test
  void surfacesPickAndProjectAgreeWithTheGeometry() {
    Surfaces surfaces = renderer.surfaces(CUBE, new Region(40, 60, 20, 10));
    assertThat(List.of(surfaces.id(9, 0), surfaces.id(10, 0))).containsExactly(0, 1);
    assertThat(surfaces.depth(10, 9)).isCloseTo(2.5f, within(1e-5f));
    assertThat(surfaces.normal(10, 9).z()).isCloseTo(1, within(1e-6));

    Hit hit = renderer.pick(CUBE, 120, 70).orElseThrow();
    assertThat(hit.object()).isSameAs(CUBE.objects().get(0));
    assertThat(hit.point().minus(new Vec3(0.205, 0.295, 0.5)).length()).isLessThan(1e-6);
    ImagePoint seen = renderer.project(CUBE, hit.point()).orElseThrow();
    assertThat(Math.hypot(seen.x() - 120, seen.y() - 70)).isLessThan(1e-3);
    assertThat(renderer.pick(CUBE, 0, 0)).isEmpty();
  }

  @Test
  void regionsWrittenEitherWayStitchIntoTheWholePicture() {
    Path top = folder.resolve("top.png");
    Path bottom = folder.resolve("bottom.png");
    Path whole = folder.resolve("whole.png");
    renderer.write(RING, new Region(0, 0, 160, 61), top);
    renderer.render(RING, new Region(0, 61, 160, 59)).write(bottom);
    Stitcher.of(List.of(top, bottom)).write(whole, Workers.SERIAL, sink -> sink);
    assertThat(Picture.read(whole)).isEqualTo(renderer.render(RING));
  }

  @Test
  void aTransparentBackgroundReachesTheStreamedFile() {
    Path file = folder.resolve("clear.png");
    renderer.write(CUBE.toBuilder().background(Color.TRANSPARENT).build(), file);
    assertThat(Picture.read(file).pixel(0, 0)).isZero();
  }

  @Test
  void callersThatFillTheRenderersOwnExecutorStillGetThePicture() throws Exception {
    Picture expected = Renderer.create().withThreads(1).render(RING);
    ExecutorService pool = Executors.newFixedThreadPool(3);
    try {
      Renderer shared = renderer.withExecutor(pool, 3);
      Callable<Picture> call = () -> shared.render(RING);
      for (Future<Picture> result : pool.invokeAll(Collections.nCopies(6, call))) {
        assertThat(result.get()).isEqualTo(expected);
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void progressRisesToOneAndLeavesThePixelsAlone() {
    List<Double> shares = new ArrayList<>();
    Scene tall = RING.toBuilder().size(300, 1200).samples(1).build();
    assertThat(renderer.withProgress(shares::add).render(tall)).isEqualTo(renderer.render(tall));
    assertThat(shares).hasSizeGreaterThan(1).isSorted().doesNotHaveDuplicates().endsWith(1.0);
  }

  @Test
  void cancellingMidwayLeavesNoFileNoThreadAndASoundRenderer() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Scene large = RING.toBuilder().size(1280, 720).build();
    for (int patience = 0; patience < 8; patience += 2) {
      AtomicInteger left = new AtomicInteger(patience);
      Renderer impatient =
          renderer.withCancellation(
              () -> {
                threads.add(Thread.currentThread());
                return left.getAndDecrement() <= 0;
              });
      assertThatThrownBy(() -> impatient.write(large, folder.resolve("ring.png")))
          .isInstanceOf(CancellationException.class);
    }
    assertThat(folder).isEmptyDirectory();
    assertThat(threads).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
    assertThat(renderer.render(RING)).isEqualTo(Renderer.create().render(RING));
  }

  @Test
  void anInterruptCancelsAndIsKept() {
    Thread.currentThread().interrupt();
    Throwable thrown = catchThrowable(() -> renderer.render(RING));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).isInstanceOf(CancellationException.class);
  }

  @Test
  void aRegionOrPixelOutsideThePictureIsRefused() {
    Region outside = new Region(150, 0, 51, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> renderer.render(CUBE, outside));
    assertThatIllegalArgumentException().isThrownBy(() -> renderer.surfaces(CUBE, outside));
    assertThatIllegalArgumentException().isThrownBy(() -> renderer.pick(CUBE, 200, 0));
  }
}
