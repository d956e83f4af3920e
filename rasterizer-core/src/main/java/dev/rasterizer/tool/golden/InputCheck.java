package dev.rasterizer.tool.golden;

import dev.rasterizer.Animation;
import dev.rasterizer.Picture;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.image.png.PngWriter;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.tool.access.Internals;
import dev.rasterizer.tool.compare.Criteria;
import dev.rasterizer.tool.data.BlankPicture;
import dev.rasterizer.tool.data.NpyArray;
import dev.rasterizer.tool.series.Take;
import dev.rasterizer.tool.series.Viewpoint;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads one input, and checks each of its pictures against its golden. */
final class InputCheck implements CheckRunner.Check {
  private final Suite suite;
  private final Suite.Case subject;
  private final Verifier.Settings settings;
  private final Verifier.Scope scope;
  private final Sources shared;
  private final Listener listener;
  private boolean settled;

  InputCheck(
      Suite suite,
      Suite.Case subject,
      Verifier.Settings settings,
      Verifier.Scope scope,
      Sources shared,
      Listener listener) {
    this.suite = suite;
    this.subject = subject;
    this.settings = settings;
    this.scope = scope;
    this.shared = shared;
    this.listener = listener;
  }

  /** What all the pictures of the input share. */
  private record Loaded(
      Renderer renderer,
      Workers workers,
      Criteria criteria,
      boolean strict,
      List<String> warnings) {}

  /** One golden of the input, and the name of its result. */
  private record Target(String name, String goldenName) {}

  String inputName() {
    return subject.name();
  }

  /** Returns whether it has run, and every golden passed or was written. */
  boolean isSettled() {
    return settled;
  }

  @Override
  public List<Result> run(Workers workers) {
    // Files are read on several threads, so warnings come in no fixed order.
    Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
    Sources sources =
        shared.withWarnings(
            warning -> {
              warnings.add(warning);
              shared.warn(warning);
            });
    Animation animation = open(sources, workers);
    if (animation == null) {
      return List.of();
    }
    VerifyBlock block = VerifyBlock.of(animation.at(0), subject.input(), sources);
    Animation changed = animation.map(settings.change());
    List<Viewpoint> own = settings.ownViews() ? block.views() : List.of();
    List<Take> takes = settings.series().takes(changed, own, subject.input(), sources);
    // Inputs share no meshes, so one renderer for all would only keep finished ones in memory.
    Loaded loaded =
        new Loaded(
            Internals.get().rendererOn(workers),
            workers,
            block.criteria().or(settings.checks().criteria()),
            Objects.requireNonNullElse(block.strict(), settings.checks().strict()),
            List.copyOf(warnings));
    boolean depth = Objects.requireNonNullElse(block.depth(), settings.checks().depth());
    List<Result> results = new ArrayList<>();
    for (Take take : takes) {
      check(take, depth, loaded, results);
    }
    settled = results.stream().allMatch(result -> result.status().exitCode() == 0);
    return results;
  }

  /** Returns null for a file of another kind. One that has a golden was once an input. */
  private @Nullable Animation open(Sources sources, Workers workers) {
    if (!scope.update() && suite.predatesFormatOf(subject)) {
      sources.warn(
          subject.input()
              + ": skipped, since the goldens are from a release that did not read this format;"
              + " --update records it");
      return null;
    }
    try {
      return settings.opener().open(subject.input(), sources, workers);
    } catch (InputException e) {
      if (Files.exists(suite.goldenOf(subject.goldenName()))
          || !Bystanders.skip(subject.input(), e, sources)) {
        throw e;
      }
      return null;
    }
  }

  private void check(Take take, boolean depth, Loaded loaded, List<Result> results) {
    String name = subject.name() + take.suffix().replaceFirst("-", NameFilter.VIEW_MARK);
    String goldenName = GoldenNames.withoutEnding(subject.goldenName()) + take.suffix() + ".png";
    Supplier<Scene> scene = once(take.scene());
    Target picture = new Target(name, goldenName);
    if (suite.keepsResult(scope.selection().filter(), subject, picture.name)) {
      results.add(attempt(picture, goldenName, () -> checkPicture(scene.get(), picture, loaded)));
    }
    Target depths =
        new Target(name + NameFilter.VIEW_MARK + "depth", GoldenNames.depthOf(goldenName));
    if (depth && suite.keepsResult(scope.selection().filter(), subject, depths.name)) {
      results.add(attempt(depths, goldenName, () -> checkDepth(scene.get(), depths, loaded)));
    }
  }

  /** The picture and its depths share one pose, and so the renderer's work on it. */
  private static Supplier<Scene> once(Supplier<Scene> maker) {
    return new Supplier<>() {
      private @Nullable Scene made;

      @Override
      public Scene get() {
        if (made == null) {
          made = maker.get();
        }
        return made;
      }
    };
  }

  /** One view that cannot be drawn does not hide what became of the others. */
  private Result attempt(Target target, String pictureName, Supplier<Result> check) {
    try {
      suite.claim(pictureName, subject);
      return check.get();
    } catch (InputException | IllegalArgumentException | UncheckedIOException e) {
      return Result.of(target.name, suite.describeGolden(target.goldenName), e);
    }
  }

  private Result checkPicture(Scene scene, Target target, Loaded loaded) {
    Path path = suite.goldenOf(target.goldenName);
    Picture picture = loaded.renderer.render(scene);
    Image actual = Internals.get().image(picture);
    List<String> warnings = new ArrayList<>(loaded.warnings);
    BlankPicture.explain(scene, loaded.renderer, picture)
        .map(cause -> subject.input() + ": " + cause)
        .ifPresent(
            warning -> {
              warnings.add(warning);
              shared.warn(warning);
            });
    Inspection inspection =
        new GoldenFile(path, scope.update())
            .inspect(actual, loaded.criteria, loaded.workers)
            .withObjects(scene, loaded.renderer);
    Runnable write =
        () -> {
          checkReplaceable(path);
          PngWriter.write(
              actual, path, GoldenOrigin.text(subject.input(), path, actual), loaded.workers);
        };
    return conclude(target, inspection, warnings, loaded, write);
  }

  private Result checkDepth(Scene scene, Target target, Loaded loaded) {
    DepthGolden golden = new DepthGolden(suite.goldenOf(target.goldenName), scope.update());
    NpyArray actual =
        NpyArray.ofFloats(scene.width(), scene.height(), loaded.renderer.surfaces(scene).depths());
    Inspection inspection =
        golden.inspect(actual, loaded.criteria, loaded.workers).withObjects(scene, loaded.renderer);
    return conclude(target, inspection, loaded.warnings, loaded, () -> golden.write(actual));
  }

  private Result conclude(
      Target target, Inspection inspection, List<String> warnings, Loaded loaded, Runnable write) {
    Finding finding = inspection.finding().withWarnings(warnings);
    if (!finding.isIdentical()) {
      listener.inspected(target.name, inspection, loaded.workers);
    }
    Status status = finding.passed() ? Status.OK : Status.FAILED;
    if (loaded.strict && !warnings.isEmpty()) {
      status = Status.FAILED;
      finding = finding.withNote(Result.STRICT_NOTE);
    } else if (status == Status.FAILED && scope.update()) {
      write.run();
      status = Status.WRITTEN;
    }
    return new Result(target.name, suite.describeGolden(target.goldenName), finding, status, 0);
  }

  private void checkReplaceable(Path golden) {
    if (Files.exists(golden)
        && suite.goldensLieAmongScenes()
        && !GoldenOrigin.of(golden).isRendered()) {
      throw new InputException(
          golden.toString(),
          "not replaced: it lies among the scenes and was not drawn by this renderer, so it may be a texture; keep goldens in a folder of their own");
    }
  }

  @Override
  public Result failedWith(Throwable thrown) {
    return Result.of(subject.name(), suite.describeGolden(subject.goldenName()), thrown);
  }
}
