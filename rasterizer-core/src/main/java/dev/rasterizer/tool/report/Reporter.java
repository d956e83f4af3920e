package dev.rasterizer.tool.report;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.tool.golden.Inspection;
import dev.rasterizer.tool.golden.Listener;
import dev.rasterizer.tool.golden.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes a run's report as the run goes on, if a folder was given for one. */
public final class Reporter implements Listener {
  private final @Nullable ReportFolder folder;
  private boolean begun;

  public Reporter(@Nullable Path folder) {
    this.folder = folder == null ? null : ReportFolder.create(folder);
  }

  @Override
  public void expect(int checks) {
    if (folder != null && !begun) {
      folder.discardVerdict();
    }
    begun = true;
  }

  @Override
  public void inspected(String name, Inspection inspection, Workers workers) {
    if (folder != null) {
      folder.addPictures(name, inspection, workers);
    }
  }

  @Override
  public void finished(Result result) {}

  public void finish(Run run) {
    if (folder != null) {
      folder.finish(run);
    }
  }

  /** Returns the pages of the other runs that the finished report's folder keeps. */
  public List<Path> otherPages() {
    return folder == null ? List.of() : folder.otherPages();
  }

  /** Returns the report's HTML page, if there is a report. */
  public Optional<Path> page() {
    return Optional.ofNullable(folder).map(ReportFolder::page);
  }
}
