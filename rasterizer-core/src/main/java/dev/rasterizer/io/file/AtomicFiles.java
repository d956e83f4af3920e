package dev.rasterizer.io.file;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/** Writes files that appear whole or not at all. */
public final class AtomicFiles {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MAX_LINKS = 40;

  /** Produces a file's content. */
  @FunctionalInterface
  public interface Body {
    /** Writes to a buffered stream, which need not be closed. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes bytes as {@link #write(Path, Body)} does. */
  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  /**
   * Writes a file, making its folders. If anything fails, an earlier file is left as it was. A link
   * is written through, and a device or pipe such as {@code /dev/stdout} is written to directly.
   *
   * @throws UncheckedIOException with a message for the user
   */
  public static void write(Path file, Body body) {
    try {
      Path target = followLinks(file.toAbsolutePath());
      if (Files.isDirectory(target)) {
        throw new FileSystemException(file.toString(), null, "it is a folder");
      }
      if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
        fill(Files.newOutputStream(target, WRITE, APPEND), body);
      } else {
        replace(target, body);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + Causes.of(e), e);
    }
  }

  /** Deletes what killed processes were writing in a folder, as the first write to it does. */
  public static void clearAbandonedDrafts(Path folder) {
    Drafts.clearAbandoned(folder);
  }

  private static void replace(Path target, Body body) throws IOException {
    Path folder = Objects.requireNonNull(target.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    for (int slot = 0; ; slot++) {
      // Files.createTempFile would hide the result from other users, and is slow to start.
      Path draft = Drafts.in(folder, slot);
      OutputStream out;
      try {
        out = Files.newOutputStream(draft, CREATE_NEW, WRITE);
      } catch (FileAlreadyExistsException e) {
        continue;
      }
      finish(draft, out, body, target);
      return;
    }
  }

  private static void finish(Path draft, OutputStream out, Body body, Path target)
      throws IOException {
    boolean moved = false;
    try {
      fill(out, body);
      copyPermissions(target, draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      moved = true;
    } finally {
      // After the move, a file of this name is another thread's.
      if (!moved) {
        Files.deleteIfExists(draft);
      }
    }
  }

  private static void fill(OutputStream file, Body body) throws IOException {
    try (OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES)) {
      body.writeTo(out);
    }
  }

  private static void copyPermissions(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(from)) {
        Files.setPosixFilePermissions(to, view.readAttributes().permissions());
      }
    } catch (IOException e) {
      // FAT and some network mounts have no permissions to keep.
    }
  }

  /** Unlike toRealPath, this also follows a link to a file that does not exist yet. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Whether a path stands for a file that is already open, which a rename would bypass. */
  private static boolean isDescriptor(Path file) {
    return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd");
  }
}
