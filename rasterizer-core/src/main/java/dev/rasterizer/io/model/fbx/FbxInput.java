package dev.rasterizer.io.model.fbx;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.text.Tokens;
import java.util.concurrent.atomic.AtomicLong;

/** The bytes being read: it names places in them, and bounds what they may expand to. */
final class FbxInput {
  /** Real arrays shrink up to tenfold, and deflate can reach a thousand. */
  private static final int GROWTH = 100;

  /** Room for arrays of one repeated value, such as the normals of a flat grid. */
  private static final long MOST_SLACK_BYTES = 512L << 20;

  final String name;
  final byte[] bytes;
  final boolean binary;
  private final long allowedBytes;
  private final AtomicLong spentBytes = new AtomicLong();

  FbxInput(String name, byte[] file) {
    this.name = name;
    this.binary = FbxBinaryParser.recognises(file);
    this.bytes = binary ? file : Texts.narrow(file);
    long slack = Math.min(MOST_SLACK_BYTES, Runtime.getRuntime().maxMemory() / 4);
    this.allowedBytes = slack + (long) GROWTH * file.length;
  }

  /** Counts bytes that are about to be made, from any thread, unless they are too many. */
  void charge(long count) {
    if (spentBytes.addAndGet(count) > allowedBytes) {
      throw error(
          "its contents expand out of all proportion to its size: the limit for this file, in this"
              + " Java heap, is "
              + (allowedBytes >> 20)
              + " MB");
    }
  }

  /** Counts a look through an object's record, since any number of others may share the object. */
  void chargeVisit(FbxObject object) {
    long entries = 1;
    for (FbxRecord child : object.record.children()) {
      entries += 1 + child.values().size();
    }
    charge(Double.BYTES * entries);
  }

  /** Refuses a version, written as 7400 for 7.4, whose records mean something else. */
  void checkVersion(long version) {
    if (version < 7000) {
      throw error(
          "this is FBX "
              + version / 1000
              + "."
              + version / 100 % 10
              + ", and only FBX 7 is read; export it again as FBX 2011 or later, or convert it"
              + " with Autodesk's FBX Converter");
    }
  }

  InputException error(String reason) {
    return new InputException(name, reason);
  }

  InputException error(int offset, String reason) {
    if (binary) {
      return error("at byte " + offset + ", " + reason);
    }
    Tokens lines = new Tokens(bytes, name);
    lines.moveTo(offset);
    return lines.error(reason);
  }
}
