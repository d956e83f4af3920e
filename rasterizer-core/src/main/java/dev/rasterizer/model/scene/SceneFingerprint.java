package dev.rasterizer.model.scene;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.image.HdrImage;
import dev.rasterizer.model.image.Image;
import java.lang.reflect.RecordComponent;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A 64-bit hash of all that decides a scene's picture, by which the regions of one picture know
 * each other. It is taken of the loaded values and leaves names out, so it does not depend on where
 * the files lie. It guards against mistakes, not forgery.
 *
 * <p>Records are walked by reflection, so a component that is added to one is never forgotten.
 */
public final class SceneFingerprint {
  /**
   * Starts each fingerprint. Raise it when a release gives an unchanged scene another hash: those
   * of different schemes are not compared, so stored regions go on joining with new ones.
   */
  private static final String SCHEME = "1:";

  /** The hashes of meshes and images, so that a second region does not read them again. */
  private static final Map<Object, Long> OF_ARRAYS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  /** The hashes of models and materials, which many objects may share. */
  private final IdentityHashMap<Object, Long> ofShared = new IdentityHashMap<>();

  private SceneFingerprint() {}

  /** Returns the fingerprint of a scene's picture. */
  public static String ofPicture(SceneSpec scene) {
    return of(scene, "color");
  }

  /** Returns that of its picture of depth, ids or normals, in which light plays no part. */
  public static String ofChannel(SceneSpec scene, String channel) {
    ImageSpec size = ImageSpec.DEFAULT.withSize(scene.image().width(), scene.image().height());
    return of(scene.withImage(size).withLighting(Lighting.DEFAULT), channel);
  }

  /** Returns the part of a fingerprint that says how it was taken. */
  public static String schemeOf(String fingerprint) {
    return fingerprint.substring(0, fingerprint.indexOf(':') + 1);
  }

  private static String of(SceneSpec scene, String content) {
    List<Object> deciding =
        List.of(content.hashCode(), scene.image(), scene.shot(), scene.lighting(), scene.objects());
    return SCHEME + HexFormat.of().toHexDigits(new SceneFingerprint().hash(deciding));
  }

  private long hash(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return -1;
    } else if (value instanceof Number number) {
      return Double.doubleToLongBits(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    } else if (value instanceof List<?> list) {
      return hashList(list);
    } else if (value instanceof Map<?, ?> map) {
      return hashMap(map);
    } else if (value instanceof BitSet bits) {
      return hashInts(bits.stream().toArray());
    }
    return hashSceneValue(value);
  }

  private long hashSceneValue(Object value) {
    if (value instanceof ObjectSpec object) {
      return hashObject(object);
    } else if (value instanceof ModelSpec model) {
      // A model's cameras and lights count only once they are the scene's.
      return once(ofShared, model, each -> hashList(each.parts()));
    } else if (value instanceof Part part) {
      return mix(mix(hash(part.mesh()), hash(part.material())), hashMatrix(part.modelFromMesh()));
    } else if (value instanceof MaterialSpec material) {
      // The builder drops the mark of a placeholder, which has no effect on drawing.
      return once(ofShared, material, each -> hashRecord(each.toBuilder().build()));
    } else if (value instanceof Mat4 matrix) {
      return hashMatrix(matrix);
    } else if (value instanceof Mesh mesh) {
      return once(OF_ARRAYS, mesh, this::hashMesh);
    } else if (value instanceof Image image) {
      return once(OF_ARRAYS, image, each -> mix(hashInts(each.argb()), each.width()));
    } else if (value instanceof HdrImage image) {
      return once(OF_ARRAYS, image, each -> mix(hashFloats(each.rgb()), each.width()));
    } else if (value instanceof Record record) {
      return hashRecord(record);
    }
    throw new IllegalStateException("no fingerprint is defined for " + value.getClass());
  }

  private static <T> long once(Map<Object, Long> known, T value, ToLongFunction<T> hasher) {
    Long hash = known.get(value);
    if (hash == null) {
      hash = hasher.applyAsLong(value);
      known.put(value, hash);
    }
    return hash;
  }

  /** Objects and parts may be too many for reflection. */
  private long hashObject(ObjectSpec object) {
    long hash = mix(hash(object.model()), hash(object.material()));
    hash = mix(hash, hashMatrix(object.worldFromObject()));
    return mix(hash, (object.castShadow() ? 1 : 0) + (object.receiveShadow() ? 2 : 0));
  }

  private long hashMesh(Mesh mesh) {
    long hash = mix(hash(mesh.topology()), hash(mesh.sides()));
    hash = mix(mix(hash, hashFloats(mesh.positions())), hashInts(mesh.indices()));
    for (Attribute attribute : Attribute.values()) {
      hash = mix(hash, hashFloats(mesh.values(attribute)));
    }
    return hash;
  }

  private long hashRecord(Record record) {
    long hash = record.getClass().getSimpleName().hashCode();
    for (RecordComponent component : COMPONENTS.get(record.getClass())) {
      try {
        hash = mix(hash, hash(component.getAccessor().invoke(record)));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot read " + component, e);
      }
    }
    return hash;
  }

  private long hashList(List<?> list) {
    long hash = list.size();
    for (Object each : list) {
      hash = mix(hash, hash(each));
    }
    return hash;
  }

  /** Goes by the keys' names, since a map's own order may differ from run to run. */
  private long hashMap(Map<?, ?> map) {
    Map<String, Object> sorted = new TreeMap<>();
    map.forEach((key, value) -> sorted.put(key.toString(), value));
    long hash = sorted.size();
    for (Map.Entry<String, Object> entry : sorted.entrySet()) {
      hash = mix(mix(hash, entry.getKey().hashCode()), hash(entry.getValue()));
    }
    return hash;
  }

  private static long hashMatrix(Mat4 matrix) {
    long hash = 0;
    for (double value : matrix.toRows()) {
      hash = mix(hash, Double.doubleToLongBits(value));
    }
    return hash;
  }

  private static long hashInts(int[] values) {
    long hash = values.length;
    for (int value : values) {
      hash = mix(hash, value);
    }
    return hash;
  }

  private static long hashFloats(float[] values) {
    long hash = values.length;
    for (float value : values) {
      hash = mix(hash, Float.floatToIntBits(value)); // One pattern for every processor's NaN.
    }
    return hash;
  }

  /**
   * Adds a value to a hash, with the constants of SplitMix64. It is one-to-one in each argument, so
   * a change to a single number always changes the fingerprint.
   */
  private static long mix(long hash, long value) {
    long z = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L + 0x9e3779b97f4a7c15L + value;
    return (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
  }
}
