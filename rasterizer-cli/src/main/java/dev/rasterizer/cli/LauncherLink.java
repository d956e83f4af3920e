package dev.rasterizer.cli;

import java.io.File;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/**
 * What Java does for the launcher that started it. Java exits with 1 when it cannot start, and 1
 * means "images differ", so the launcher waits for Java and tells the two apart.
 */
final class LauncherLink implements Runnable {
  /** The status to exit with in place of 1, which the launcher turns back. */
  private static final String DIFFER_STATUS = "rasterizer.differStatus";

  private static final String LAUNCHER_PID = "rasterizer.launcherPid";

  private static final long POLL_NANOS = 500_000_000;

  private final long launcherPid;

  private LauncherLink(long launcherPid) {
    this.launcherPid = launcherPid;
  }

  /** Returns the status with which Java exits for a command's. */
  static int exitStatus(int status) {
    return status == 1 ? Integer.getInteger(DIFFER_STATUS, 1) : status;
  }

  /** Has Java stop if the launcher is killed by a signal that it cannot pass on, as SIGKILL. */
  static void endWithLauncher() {
    Long pid = Long.getLong(LAUNCHER_PID);
    // A shell on Windows numbers its processes in its own way.
    if (pid != null && File.separatorChar == '/') {
      Thread watch = new Thread(new LauncherLink(pid), "launcher watch");
      watch.setDaemon(true);
      watch.start();
    }
  }

  /** Looks for a launcher once, so that the classes for doing so are in the class cache. */
  static void rehearse() {
    boolean unused = new LauncherLink(0).isOrphan();
  }

  @Override
  public void run() {
    do {
      LockSupport.parkNanos(POLL_NANOS);
    } while (!isOrphan());
    System.exit(Failures.OTHER);
  }

  /** A dead launcher keeps its number until it is waited for, but loses its children at once. */
  private boolean isOrphan() {
    try {
      Optional<ProcessHandle> ancestor = ProcessHandle.current().parent();
      boolean known = ancestor.isPresent();
      while (ancestor.isPresent() && ancestor.get().pid() != launcherPid) {
        ancestor = ancestor.get().parent();
      }
      return known && ancestor.isEmpty();
    } catch (OutOfMemoryError e) {
      return false; // The command reports that.
    }
  }
}
