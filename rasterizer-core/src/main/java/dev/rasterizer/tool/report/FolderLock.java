package dev.rasterizer.tool.report;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;

/**
 * Lets one run at a time change a report's folder. The system frees the lock of a process that is
 * killed, and the next holder deletes its file.
 */
final class FolderLock {
  private static final String NAME = ".rasterizer-report.lock";
  private static final int MOST_OPENINGS = 20;
  private static final long PAUSE_NANOS = 10_000_000;

  interface Change {
    void make() throws IOException;
  }

  private FolderLock() {}

  /** Makes a change. A file lock belongs to a whole process, so threads take turns here first. */
  static synchronized void holding(Path folder, Change change) throws IOException {
    Path file = folder.resolve(NAME);
    // An interrupt would close the channel before the file could be retired.
    boolean interrupted = Thread.interrupted();
    try {
      while (!attempt(file, change)) {
        // The file was retired while this process waited for it; there is a new one by now.
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static boolean attempt(Path file, Change change) throws IOException {
    try (FileChannel channel = open(file)) {
      lock(channel);
      if (channel.size() > 0 && !isStillNamed(file)) {
        return false;
      }
      try {
        change.make();
      } finally {
        retire(file, channel);
      }
      return true;
    }
  }

  /** A file in use is empty, so one with content that can be found was never retired by a run. */
  private static boolean isStillNamed(Path file) {
    return file.toFile().length() > 0;
  }

  /** Windows refuses to open a file that is deleted but that another process still has open. */
  private static FileChannel open(Path file) throws IOException {
    for (int opening = 1; ; opening++) {
      try {
        return FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
      } catch (AccessDeniedException e) {
        if (opening == MOST_OPENINGS) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }

  private static void lock(FileChannel channel) {
    try {
      channel.lock();
    } catch (FileLockInterruptionException | ClosedChannelException e) {
      throw new CancellationException("cancelled");
    } catch (IOException e) {
      // Some network file systems have no locks. A run that is alone needs none.
    }
  }

  /** Deletes the file, and leaves a byte in it to tell those who are waiting for it. */
  private static void retire(Path file, FileChannel channel) throws IOException {
    boolean interrupted = Thread.interrupted();
    try {
      Files.deleteIfExists(file);
      channel.write(ByteBuffer.allocate(1));
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
