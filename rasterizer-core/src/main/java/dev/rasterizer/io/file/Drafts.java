package dev.rasterizer.io.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the hidden files that are written and then renamed, and clears those that are abandoned.
 *
 * <p>A name is {@code .rasterizer-HOST-PID-RANDOM-SLOT.tmp}. On the same host, a draft is abandoned
 * once its process is gone. Of another host's, or one from release 1.0.0, only the age is known.
 * File locks would not do: some network file systems keep them to one machine.
 */
final class Drafts {
  private static final String PREFIX = ".rasterizer-";
  private static final String SUFFIX = ".tmp";
  private static final String NAME =
      "\\.rasterizer-(?:([0-9a-f]+)-(\\d{1,18})-[0-9a-f]+-\\d+|[0-9a-f]{1,16})\\.tmp";
  private static final long ABANDONED_AFTER_MILLIS = 24 * 3_600_000L;

  /** Java never forgets a file that it is to delete on exit, so their number is bounded. */
  private static final int MOST_REMEMBERED = 20_000;

  private static final String RANDOM = Long.toHexString(ThreadLocalRandom.current().nextLong());
  private static final String HOST = host();
  private static final String OWN_PREFIX = PREFIX + HOST + "-" + pid() + "-" + RANDOM + "-";
  private static final Set<Path> remembered = new HashSet<>();

  private Drafts() {}

  /**
   * Returns a draft's path, which another thread may be using: then try the next slot. The first
   * call for a folder clears it of abandoned drafts.
   */
  static Path in(Path folder, int slot) {
    Path draft = folder.resolve(OWN_PREFIX + slot + SUFFIX);
    if (remember(draft) && slot == 0) {
      clearAbandoned(folder);
    }
    return draft;
  }

  /**
   * Returns whether a draft is new. Deletion on exit comes after every shutdown hook, so it cannot
   * spoil a write that a program waits for while it shuts down.
   */
  private static synchronized boolean remember(Path draft) {
    boolean known = remembered.contains(draft);
    if ((known || remembered.size() < MOST_REMEMBERED)
        && draft.getFileSystem().equals(FileSystems.getDefault())) {
      // Once the deleting has begun this throws, so no draft is started that would outlast it.
      draft.toFile().deleteOnExit();
      remembered.add(draft);
    }
    return !known;
  }

  static void clearAbandoned(Path folder) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(PREFIX) && !name.startsWith(OWN_PREFIX)) {
          deleteIfAbandoned(file, Pattern.compile(NAME).matcher(name));
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that cannot be listed may still be written to.
    }
  }

  private static void deleteIfAbandoned(Path file, Matcher name) {
    try {
      BasicFileAttributes draft =
          Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (name.matches() && draft.isRegularFile() && isAbandoned(name, draft)) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // It has been renamed or cleared meanwhile, or is not this user's to delete.
    }
  }

  private static boolean isAbandoned(Matcher name, BasicFileAttributes draft) {
    if (HOST.equals(name.group(1))) {
      return ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty();
    }
    long idleMillis = System.currentTimeMillis() - draft.lastModifiedTime().toMillis();
    return idleMillis > ABANDONED_AFTER_MILLIS;
  }

  /**
   * Returns a word that processes share only if they can see each other: on Linux, those of one
   * boot, container and user. Where that cannot be told, no other process shares it.
   */
  private static String host() {
    String place;
    try {
      place =
          Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
              + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException e) {
      place = System.getenv("COMPUTERNAME");
    }
    return place == null
        ? RANDOM
        : Integer.toHexString((place + System.getProperty("user.name")).hashCode());
  }

  /** ProcessHandle is slow to start, so it is asked only where there is no /proc. */
  private static long pid() {
    try {
      return Long.parseLong(Files.readSymbolicLink(Path.of("/proc/self")).toString());
    } catch (IOException | NumberFormatException e) {
      return ProcessHandle.current().pid();
    }
  }
}
