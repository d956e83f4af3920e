package dev.rasterizer.io.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Plain words for what the file system reports. */
public final class Causes {
  private Causes() {}

  /** Returns why an operation failed, without the exception's name or the path. */
  public static String of(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (reason == null || reason.isEmpty()) {
      return "input/output error";
    }
    if (reason.contains("No space left") || reason.contains("not enough space")) {
      return "the disk is full (no space left on the device)";
    }
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
