package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.TextureSpec;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes one texture out of two, texel by texel, for materials that are not in our terms. */
final class Baker {
  private final Budget budget;
  private final Workers workers;
  private final Map<Order, Image> baked = new HashMap<>();
  private final Map<Integer, Image> plain = new HashMap<>();

  /** A way to combine texels. Recipes are records, so that equal ones can share their result. */
  interface Recipe {
    int texel(int main, int other);
  }

  private record Order(Image main, Image other, Recipe recipe) {}

  Baker(Budget budget, Workers workers) {
    this.budget = budget;
    this.workers = workers;
  }

  /**
   * Returns a texture that is laid like the main one, or like the other if there is no main one. An
   * absent texture is white, and if the two are laid differently the other counts by its mean.
   */
  TextureSpec bake(
      @Nullable TextureSpec main, @Nullable TextureSpec other, Recipe recipe, Json cause) {
    TextureSpec layout = main != null ? main : Objects.requireNonNull(other);
    Order order = new Order(imageOn(layout, main), imageOn(layout, other), recipe);
    Image image = baked.computeIfAbsent(order, key -> fill(order, cause));
    return new TextureSpec(
        image,
        layout.wrapU(),
        layout.wrapV(),
        layout.filter(),
        layout.blocky(),
        layout.uvSet(),
        layout.transform());
  }

  static boolean laidAlike(TextureSpec first, TextureSpec second) {
    return first.uvSet() == second.uvSet() && first.transform().equals(second.transform());
  }

  private Image imageOn(TextureSpec layout, @Nullable TextureSpec texture) {
    if (texture != null && laidAlike(texture, layout)) {
      return texture.image();
    }
    return plain.computeIfAbsent(Texels.mean(texture), texel -> new Image(1, 1, new int[] {texel}));
  }

  private Image fill(Order order, Json cause) {
    int width = Math.max(order.main().width(), order.other().width());
    int height = Math.max(order.main().height(), order.other().height());
    budget.charge((long) Integer.BYTES * width * height, cause);
    Image image = new Image(width, height, new int[width * height]);
    workers.forEach(height, (worker, y) -> fillRow(order, image, y));
    return image;
  }

  private static void fillRow(Order order, Image image, int y) {
    int width = image.width();
    for (int x = 0; x < width; x++) {
      int main = Texels.stretched(order.main(), x, y, width, image.height());
      int other = Texels.stretched(order.other(), x, y, width, image.height());
      image.argb()[y * width + x] = order.recipe().texel(main, other);
    }
  }
}
