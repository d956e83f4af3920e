/**
 * Warnings about scenes that are valid but probably not what was meant. The checks run on a scene
 * that has been read and loaded, so they can trust its JSON, and they change nothing. Since a
 * warning can fail a strict run, none is given for what someone could plausibly mean.
 */
@NullMarked
package dev.rasterizer.io.scene.lint;

import org.jspecify.annotations.NullMarked;
