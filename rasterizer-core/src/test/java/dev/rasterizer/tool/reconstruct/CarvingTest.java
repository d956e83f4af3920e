package dev.rasterizer.tool.reconstruct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.TextureSpec.Filter;
import dev.rasterizer.model.shape.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CarvingTest {
  /** Convex shapes, with the arithmetic of their insides. */
  enum Solid {
    SPHERE(Shapes.sphere(), 1.2, 1.2, p -> p.minus(new Vec3(0, 0.6, 0)).length() < 0.598),
    PYRAMID(
        Shapes.pyramid(),
        1.4,
        1.5,
        p -> Math.max(Math.abs(p.x()), Math.abs(p.z())) < 0.7 * (1 - p.y() / 1.5)),
    SLAB(
        Shapes.box(),
        1.4,
        0.3,
        p -> Math.max(Math.abs(p.x()), Math.abs(p.z())) < 0.7 && p.y() < 0.3);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes the mesh.
    private final Function<MaterialSpec, ObjectSpec> object;

    @SuppressWarnings("ImmutableEnumChecker") // A pure function.
    private final Predicate<Vec3> inside;

    Solid(Mesh mesh, double width, double height, Predicate<Vec3> inside) {
      this.object = material -> Studio.standing(mesh, width, height, material);
      this.inside = inside;
    }

    ObjectSpec in(MaterialSpec material) {
      return object.apply(material);
    }
  }

  private final Studio studio = new Studio();
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Solid.class)
  void theHullContainsTheObjectAndShrinksAsLightsAreAdded(Solid solid) {
    CarvingJob all = studio.photograph(solid.in(Studio.PAPER));
    int before = Integer.MAX_VALUE;
    for (int lights = 1; lights <= all.exposures().size(); lights++) {
      Voxels hull = carve(with(all, all.exposures().subList(0, lights)));

      assertThat(lostCells(hull, solid)).as("cells lost with %d lights", lights).isZero();
      assertThat(hull.count()).as("cells with %d lights", lights).isLessThan(before);
      before = hull.count();
      if (Boolean.getBoolean("figures")) {
        System.out.println(
            solid
                + ", "
                + lights
                + " lights: hull over object "
                + (double) before / trueCells(solid));
      }
    }
    // The margins are a few pixels wide, which is much in pictures this small.
    assertThat(before).isLessThan(4 * trueCells(solid));
  }

  /** Each grey makes some face, or a band across it, match the floor in some picture. */
  @ParameterizedTest
  @CsvSource({"PYRAMID, 0.55", "PYRAMID, 0.45", "SPHERE, 0.35", "SLAB, 0.72", "SPHERE, 0"})
  void whereTheObjectIsAsBrightAsTheFloorNothingIsCarved(Solid solid, double grey) {
    studio.ambient = Color.BLACK;
    studio.lights = studio.lights.subList(0, 3);
    CarvingJob job = studio.photograph(solid.in(Studio.matte(grey)));

    for (int lights = 1; lights <= 3; lights++) {
      assertThat(lostCells(carve(with(job, job.exposures().subList(0, lights))), solid))
          .as("%d lights", lights)
          .isZero();
    }
  }

  @Test
  void anObjectThatIsInvisibleInOnePictureIsGivenAwayByTheOthers() {
    studio.lights = studio.lights.subList(0, 3);
    CarvingJob job = studio.photograph(Solid.SPHERE.in(Studio.matte(0.3)));
    CarvingJob.Exposure first = job.exposures().get(0);
    Image flat =
        studio
            .photograph(
                Solid.SPHERE.in(
                    new MaterialSpec.Builder()
                        .shading(Shading.UNLIT)
                        .baseColor(Color.linear(1, 0, 0))
                        .build()))
            .exposures()
            .get(0)
            .picture();
    int[] camouflaged = first.picture().argb().clone();
    Arrays.setAll(
        camouflaged, i -> flat.argb()[i] == 0xffff0000 ? first.empty().argb()[i] : camouflaged[i]);
    List<CarvingJob.Exposure> exposures = new ArrayList<>(job.exposures());
    exposures.set(
        0,
        new CarvingJob.Exposure(
            first.lamp(), new Image(flat.width(), flat.height(), camouflaged), first.empty()));

    assertThat(lostCells(carve(with(job, exposures)), Solid.SPHERE)).isZero();
  }

  @Test
  void shadowsThatLeaveThePictureCarveNothingThere() {
    studio.camera =
        new Camera.Perspective(
            new Pose(new Vec3(0.4, 7, 2), Vec3.ZERO, Vec3.UP), 22, DepthRange.FITTED);

    assertContains(Solid.PYRAMID);
  }

  @Test
  void shadowsThatFallOffTheFloorCarveNothingThere() {
    studio.floorSide = 2.6;

    assertContains(Solid.PYRAMID);
  }

  @Test
  void floorOutsideASpotLightsConeCarvesNothing() {
    studio.ambient = Color.linear(0.2, 0.2, 0.2);
    studio.lights =
        Studio.LAMPS.stream()
            .<Light>map(
                lamp -> new Light.Spot(lamp, lamp.times(-1), 8, 14, Color.WHITE, 35, Shadow.AUTO))
            .toList();

    assertContains(Solid.PYRAMID);
  }

  @Test
  void floorThatSomethingElseShadesCarvesNothing() {
    studio.ambient = Color.linear(0.2, 0.2, 0.2);
    Mat4 besideTheLamp =
        Mat4.translation(new Vec3(2.7, 3.2, 0.54)).times(Mat4.scaling(new Vec3(0.1, 0.1, 0.5)));
    studio.furniture = List.of(ObjectSpec.of("flag", ModelSpec.of(Shapes.box()), besideTheLamp));

    assertContains(Solid.PYRAMID);
  }

  @Test
  void blackTilesCarveNothing() {
    Image tiles =
        new Image(
            3,
            3,
            IntStream.range(0, 9)
                .map(i -> i == 3 ? 0xff000000 : i % 2 == 0 ? -1 : 0xffc0c0c0)
                .toArray());
    TextureSpec texture =
        TextureSpec.of(tiles)
            .withFilter(Filter.NEAREST)
            .withTransform(new TextureSpec.UvTransform(5, 0, 0, 0, 5, 0));
    studio.floorMaterial = Studio.PAPER.toBuilder().texture(Slot.BASE_COLOR, texture).build();

    assertContains(Solid.SPHERE);
  }

  @Test
  void aCurvedCameraAndALampLowerThanTheObjectWillDo() {
    studio.camera =
        new Camera.Fisheye(
            new Pose(new Vec3(0.4, 4, 1), Vec3.ZERO, Vec3.UP), 100, DepthRange.FITTED);
    studio.lights =
        Stream.of(new Vec3(2, 1, 0), Studio.LAMPS.get(1), Studio.LAMPS.get(2))
            .map(Studio::bulb)
            .toList();

    assertContains(Solid.PYRAMID);
  }

  @Test
  void noiseWithinTheToleranceHardlyChangesTheHull() {
    CarvingJob job = studio.photograph(Solid.SPHERE.in(Studio.PAPER));
    Random random = new Random(1);
    List<CarvingJob.Exposure> noisy =
        job.exposures().stream()
            .map(
                e ->
                    new CarvingJob.Exposure(
                        e.lamp(), noisy(e.picture(), random), noisy(e.empty(), random)))
            .toList();

    Voxels hull = carve(with(job, noisy));

    assertThat(lostCells(hull, Solid.SPHERE)).isZero();
    assertThat(hull.count()).isLessThan(carve(job).count() * 11 / 10);
  }

  @Test
  void aVolumeThatCutsTheObjectAndALampThatIsOffAreWarnedOf() {
    studio.lights =
        List.of(
            studio.lights.get(0),
            new Light.Point(Studio.LAMPS.get(1), Color.WHITE, 0, Shadow.AUTO));

    carve(studio.photograph(Studio.standing(Shapes.box(), 0.5, 2, Studio.PAPER)));

    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("exposures[1] shows no floor that is surely lit");
    assertThat(warnings.get(1)).contains("reaches the side of the volume");
  }

  private void assertContains(Solid solid) {
    Voxels hull = carve(studio.photograph(solid.in(Studio.PAPER)));

    assertThat(lostCells(hull, solid)).isZero();
    assertThat(hull.count()).as("cells left").isLessThan(new Voxels(Studio.GRID, floor()).count());
  }

  private Voxels carve(CarvingJob job) {
    return Carving.carve(job, Workers.SERIAL, warnings::add);
  }

  private static Floor floor() {
    return Floor.facing(Vec3.UP, Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 0, 1));
  }

  private static CarvingJob with(CarvingJob job, List<CarvingJob.Exposure> exposures) {
    return new CarvingJob(
        job.camera(), job.floor(), job.ambient(), job.grid(), job.tolerance(), exposures);
  }

  private static Image noisy(Image image, Random random) {
    int[] argb =
        Arrays.stream(image.argb())
            .map(p -> (p & 255) % 255 == 0 ? p : p + 0x010101 * (random.nextInt(3) - 1))
            .toArray();
    return new Image(image.width(), image.height(), argb);
  }

  private static int trueCells(Solid solid) {
    Voxels none =
        new Voxels(
            Studio.GRID,
            Floor.facing(
                new Vec3(0, 10, 0), new Vec3(0, 9, 0), new Vec3(1, 0, 0), new Vec3(0, 0, 1)));
    return lostCells(none, solid);
  }

  /** Counts the empty cells whose centres are inside the object. */
  private static int lostCells(Voxels hull, Solid solid) {
    Grid grid = hull.grid();
    int lost = 0;
    for (int z = 0; z < grid.sizeZ(); z++) {
      for (int y = 0; y < grid.sizeY(); y++) {
        for (int x = 0; x < grid.sizeX(); x++) {
          lost +=
              !hull.isSolid(x, y, z) && solid.inside.test(grid.at(x + 0.5, y + 0.5, z + 0.5))
                  ? 1
                  : 0;
        }
      }
    }
    return lost;
  }
}
