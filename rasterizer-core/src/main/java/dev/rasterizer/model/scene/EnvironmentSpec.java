package dev.rasterizer.model.scene;

import dev.rasterizer.model.image.HdrImage;
import org.jspecify.annotations.Nullable;

/**
 * Light from all round, infinitely far away.
 *
 * @param map an equirectangular picture with -Z in its middle, or null for the built-in studio
 * @param rotation degrees about +Y
 * @param background whether it is seen behind the objects
 */
public record EnvironmentSpec(
    @Nullable HdrImage map, double intensity, double rotation, boolean background) {}
