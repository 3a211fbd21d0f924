package org.necessity.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.loo.support.Stage;
import org.necessity.corpus.Problem;
import org.necessity.properties.campaign.CampaignListener;
import org.necessity.properties.campaign.CampaignReports;
import org.necessity.properties.campaign.Progress;
import org.necessity.properties.report.Palette;
import org.necessity.properties.search.Finding;
import org.necessity.properties.search.ModuleResult;
import org.necessity.properties.search.SpecResult;
import org.necessity.runtime.source.BadInputException;

/**
 * Tells standard error what a campaign does: on a terminal with a live line, and elsewhere with a
 * line after 2 seconds, then ever more rarely, down to one a minute.
 */
final class CampaignLog implements CampaignListener {
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

  private final Terminal terminal;
  private final @Nullable CampaignReports reports;
  private Duration nextLine = Duration.ofSeconds(2);
  private volatile boolean closed;

  CampaignLog(Terminal terminal, @Nullable CampaignReports reports) {
    this.terminal = terminal;
    this.reports = reports;
  }

  void line(String text) {
    terminal.note(Palette.printable(text));
  }

  /** After an interruption, a worker may still finish shrinking; that must not cut into results. */
  void close() {
    closed = true;
    terminal.progress("");
  }

  @Override
  public void violated(ModuleResult module, SpecResult spec, @Nullable Path file, Stage stage) {
    if (closed) {
      return;
    }
    Finding finding = Objects.requireNonNull(spec.finding());
    int size = finding.client().size();
    line(
        "%s %s.%s: %s, %s"
            .formatted(
                stage.name().toLowerCase(Locale.ROOT),
                module.subject().referee().module().name(),
                spec.spec().name(),
                size + (size == 1 ? " statement" : " statements"),
                file == null ? "NOT SAVED:\n" + finding.text() : "saved in " + file));
    if (reports != null && stage != Stage.FOUND) {
      try {
        reports.write(module, finding);
      } catch (BadInputException unwritten) {
        line(String.valueOf(unwritten.getMessage()));
      }
    }
  }

  @Override
  public void warning(Problem problem) {
    CorpusCommand.warn(terminal, problem);
  }

  @Override
  public void progress(Progress progress) {
    if (reports != null) {
      reports.sample(progress);
    }
    Duration elapsed = progress.elapsed();
    if (terminal.live()) {
      terminal.progress(progress.line());
    } else if (elapsed.compareTo(nextLine) >= 0) {
      nextLine = elapsed.plus(ObjectUtils.min(elapsed, LONGEST_SILENCE));
      line(progress.line());
    }
  }
}
