package dev.rasterizer.io.model.obj;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.text.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Reads what follows "v", "vt" and "vn". */
final class VertexStatements {
  private final Tokens tokens;
  private final ObjGeometry geometry;

  /** What may follow a position: a weight, a colour, or a colour and its alpha. */
  private final double[] extras = new double[4];

  /** Positions with a garbled coordinate, and where it is. They matter only if they are used. */
  private final IntArrayList garbledPositions = new IntArrayList();

  private final IntArrayList garbledPlaces = new IntArrayList();

  VertexStatements(Tokens tokens, ObjGeometry geometry) {
    this.tokens = tokens;
    this.geometry = geometry;
  }

  void readPosition() {
    double x = coordinate();
    double y = coordinate();
    double z = coordinate();
    if (tokens.nextOnLine()) {
      readColor();
    }
    geometry.positions.add(x);
    geometry.positions.add(y);
    geometry.positions.add(z);
  }

  void readUv() {
    double u = tokens.number();
    double v = tokens.nextOnLine() ? tokens.number() : 0;
    geometry.uvs.add(Double.isFinite(u) ? (float) u : 0);
    geometry.uvs.add(Double.isFinite(v) ? (float) (1 - v) : 1);
  }

  void readNormal() {
    geometry.addNormal(tokens.number(), tokens.number(), tokens.number());
  }

  /** Throws if a corner uses a position that could not be read, and otherwise warns of any. */
  void reportGarbled(Sources sources) {
    if (garbledPositions.isEmpty()) {
      return;
    }
    int[] placeOf = new int[geometry.positionCount()];
    for (int i = garbledPositions.size() - 1; i >= 0; i--) {
      placeOf[garbledPositions.getInt(i)] = garbledPlaces.getInt(i);
    }
    for (int corner = 0; corner < geometry.cornerCount(); corner++) {
      int place = placeOf[geometry.cornerPositions.getInt(corner)];
      if (place > 0) {
        tokens.moveTo(place);
        throw tokens.notANumber();
      }
    }
    tokens.moveTo(garbledPlaces.getInt(0));
    sources.warn(tokens.notANumber().getMessage() + "; nothing uses this vertex");
  }

  private double coordinate() {
    if (!tokens.nextOnLine()) {
      throw tokens.expected("three coordinates for a vertex");
    }
    int start = tokens.position();
    double value = tokens.numberOrStay();
    if (tokens.position() == start) {
      garbledPositions.add(geometry.positionCount());
      garbledPlaces.add(start);
      tokens.skipWord();
    }
    return value;
  }

  /** A lone fourth number is a weight, which only curves use. */
  private void readColor() {
    int count = 0;
    while (count < extras.length && tokens.nextOnLine()) {
      int start = tokens.position();
      extras[count++] = tokens.numberOrStay();
      if (tokens.position() == start) {
        tokens.noteUnknown(start);
        break;
      }
    }
    if (count >= 3) {
      while (geometry.colors.size() < geometry.positions.size()) {
        geometry.colors.add(Float.NaN);
      }
      for (int channel = 0; channel < 3; channel++) {
        geometry.colors.add((float) extras[channel]);
      }
    }
  }
}
