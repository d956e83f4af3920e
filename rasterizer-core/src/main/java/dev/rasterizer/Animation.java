package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.render.view.Turntable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A scene through time, from which sequences of pictures are made. Its files are read once, by
 * {@link Loader#animation}.
 *
 * <pre>{@code
 * List<Scene> turn = Animation.of(scene).turntable(36, 0);
 * }</pre>
 */
public final class Animation {
  /** Poses that are looked at to find the room that a sequence needs. */
  private static final int FRAMING_POSES = 16;

  private final DoubleFunction<Scene> sceneAt;
  private final Scene first;
  private final double seconds;

  Animation(DoubleFunction<Scene> sceneAt, double seconds) {
    this.sceneAt = sceneAt;
    this.first = requireNonNull(sceneAt.apply(0));
    this.seconds = seconds;
  }

  /** Returns an animation in which nothing moves, for a turntable. */
  public static Animation of(Scene still) {
    return new Animation(unused -> still, 0);
  }

  /** Returns the seconds from the loader's time to the last key frame; 0 if nothing moves. */
  public double seconds() {
    return seconds;
  }

  /** Returns the scene some seconds after the loader's time. Models hold their last pose. */
  public Scene at(double elapsed) {
    return Arguments.finite("elapsed", elapsed) == 0 ? first : sceneAt.apply(elapsed);
  }

  /** Returns this animation with a change, such as another size, made to the scene at each time. */
  public Animation map(UnaryOperator<Scene> change) {
    requireNonNull(change);
    return new Animation(elapsed -> change.apply(at(elapsed)), seconds);
  }

  /**
   * Returns the scenes of a sequence, as {@code render --frames} draws them. A camera that frames
   * the objects leaves room for every pose, so it holds still. A scene is made when it is asked
   * for, so a long list takes little memory.
   *
   * @param secondsApart the time from one scene to the next
   */
  public List<Scene> frames(int count, double secondsApart) {
    return sequence(count, secondsApart, false);
  }

  /**
   * Returns the scenes of one full turn, as {@code render --turntable} draws them. A camera that
   * frames the objects goes round them; before one that is placed, they turn about their middle.
   *
   * @param secondsApart the time from one scene to the next; 0 keeps the first pose
   */
  public List<Scene> turntable(int count, double secondsApart) {
    return sequence(count, secondsApart, true);
  }

  private List<Scene> sequence(int count, double step, boolean turning) {
    Arguments.within("count", count, 1, Integer.MAX_VALUE);
    Arguments.finite("secondsApart", step);
    Turntable table = new Turntable(step == 0 ? first.spec() : sweep(count, step), turning);
    return new AbstractList<>() {
      @Override
      public Scene get(int index) {
        Scene posed = at(Objects.checkIndex(index, count) * step);
        return posed.with(table.show(posed.spec(), turning ? 360.0 * index / count : 0));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** Returns one scene that holds the objects of poses from all through a sequence. */
  private SceneSpec sweep(int count, double step) {
    List<ObjectSpec> objects = new ArrayList<>(first.spec().objects());
    int poses = Math.min(count, FRAMING_POSES);
    for (long pose = 1; pose < poses; pose++) {
      long index = pose * (count - 1) / (poses - 1);
      objects.addAll(at((double) index * step).spec().objects());
    }
    return first.spec().withObjects(objects);
  }
}
