/**
 * Loading, building, rendering and testing scenes.
 *
 * <pre>{@code
 * Scene scene = Scene.load(Path.of("chair.glb"));
 * Renderer.create().render(scene).write(Path.of("chair.png"));
 * }</pre>
 *
 * <p>The world is right-handed with +Y up, angles are degrees, and pixel (0,0) is the top-left one.
 * All but builders are immutable and safe to share between threads; a {@code with} method returns a
 * changed copy. Nothing may be null unless it says so. A file that cannot be used gives an {@link
 * dev.rasterizer.error.InputException}, one that cannot be written an {@link
 * java.io.UncheckedIOException}, and a value out of range an {@link IllegalArgumentException}.
 */
@NullMarked
package dev.rasterizer;

import org.jspecify.annotations.NullMarked;
