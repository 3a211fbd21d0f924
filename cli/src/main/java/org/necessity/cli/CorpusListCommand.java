package org.necessity.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.necessity.corpus.Contents;
import org.necessity.corpus.Corpus;
import org.necessity.corpus.Label;
import org.necessity.properties.campaign.Inventory;
import org.necessity.properties.campaign.Inventory.Item;
import org.necessity.properties.campaign.Inventory.State;
import org.necessity.properties.report.Json;
import org.necessity.properties.report.JsonReport;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Show each module's findings, seeds and stale entries.")
final class CorpusListCommand implements Subcommand {
  @Mixin CorpusArguments arguments = new CorpusArguments();

  @Option(names = "--seeds", description = "Name every seed, too.")
  boolean seeds;

  @Mixin FormatOption format = new FormatOption();

  @Override
  public Status run(Terminal terminal) throws IOException {
    Problems problems = new Problems(terminal);
    Corpus corpus = CorpusCommand.existing(arguments.folder);
    Contents contents = corpus.read();
    Inventory inventory =
        Inventory.of(corpus, contents, arguments.subjects(corpus, contents, terminal, problems));
    inventory.problems().forEach(problem -> CorpusCommand.refuse(problems, problem));
    terminal.result(
        format.json()
            ? JsonReport.of(problems.diagnostics())
                .with("results", inventory.items().stream().map(CorpusListCommand::json).toList())
                .text()
            : Palette.printable(text(inventory.items())));
    return problems.status();
  }

  private static Json json(Item item) {
    Label label = item.entry().label();
    return new Json()
        .with("file", item.entry().file().toString())
        .with("module", label.module())
        .with("kind", label.isFinding() ? "finding" : "seed")
        .with("spec", label.spec())
        .with("unshrunk", label.unshrunk() ? true : null)
        .with("state", item.state().name().toLowerCase(Locale.ROOT))
        .with("reason", item.reason().isEmpty() ? null : item.reason());
  }

  private String text(List<Item> items) {
    StringBuilder text = new StringBuilder();
    items.stream()
        .collect(
            Collectors.groupingBy(
                item -> item.entry().label().module(), TreeMap::new, Collectors.toList()))
        .forEach(
            (module, own) -> {
              text.append("module ").append(module).append(": ").append(counts(own)).append('\n');
              own.stream().filter(this::isShown).map(CorpusListCommand::row).forEach(text::append);
            });
    return text + "In all: " + counts(items) + ".";
  }

  private boolean isShown(Item item) {
    return seeds || item.entry().label().isFinding() || item.state() == State.STALE;
  }

  private static String row(Item item) {
    Label label = item.entry().label();
    return "  %s  %s%s%s\n"
        .formatted(
            label.isFinding() ? "finding " + label.spec() : "seed",
            item.entry().file(),
            label.unshrunk() ? "  (not shrunk yet)" : "",
            item.state() == State.STALE ? "\n    stale: " + item.reason() : "");
  }

  private static String counts(List<Item> items) {
    long findings = items.stream().filter(item -> item.entry().label().isFinding()).count();
    long stale = items.stream().filter(item -> item.state() == State.STALE).count();
    long unchecked = items.stream().filter(item -> item.state() == State.UNCHECKED).count();
    return Words.count(findings, "finding")
        + ", "
        + Words.count(items.size() - findings, "seed")
        + (stale == 0 ? "" : ", " + stale + " stale")
        + (unchecked == 0 ? "" : ", " + unchecked + " not checked against a module");
  }
}
