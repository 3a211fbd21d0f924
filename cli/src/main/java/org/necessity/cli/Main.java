package org.necessity.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.necessity.properties.report.Palette;
import org.necessity.properties.report.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks a subcommand, and turns its outcome into an exit status. */
@Command(
    name = "loo",
    synopsisSubcommandLabel = "COMMAND",
    description =
        "Finds hostile clients that break a module's specs, and checks proofs that none exists.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  loo init                        write a first module and spec",
      "  loo check bank.loo              search for an attack on each spec",
      "  loo check specs --out findings  write a report for each attack",
      "  loo check --help                the options of a command"
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:nothing wrong",
      "1:a spec is violated, or a proof rejected",
      "2:bad input or usage",
      "3:inconclusive: a spec is vacuous, or left unproved",
      "4:a fault in loo itself"
    })
public final class Main {
  /** In the order of the help page. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          CheckCommand.class,
          ReplayCommand.class,
          ProveCommand.class,
          CampaignCommand.class,
          CorpusCommand.class,
          InitCommand.class,
          CompletionCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    exit(() -> parser(args.length == 0 ? "" : args[0]), args);
  }

  /** Runs {@code loo campaign ARGS} with another engine, and exits with its status. */
  public static void campaign(CampaignEngine engine, String[] args) {
    CommandLine command = new CommandLine(new CampaignCommand(engine)).addMixin("engine", engine);
    exit(
        () -> configure(new CommandLine(new Main()).addSubcommand(command)),
        ArrayUtils.addFirst(args, "campaign"));
  }

  private static void exit(Supplier<CommandLine> parser, String[] args) {
    // No option needs these converters, and picocli would load their classes at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Terminal terminal = Terminal.system();
    if (!Problems.DEBUG) {
      // A Java subject may print at every call, and must not corrupt the results.
      PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
      System.setOut(nowhere);
      System.setErr(nowhere);
    }
    System.exit(run(terminal, parser, args).code());
  }

  static Status run(Terminal terminal, String... args) {
    return run(terminal, () -> parser(args.length == 0 ? "" : args[0]), args);
  }

  private static Status run(Terminal terminal, Supplier<CommandLine> parser, String[] args) {
    Problems problems = new Problems(terminal);
    Status[] outcome = {Status.OK};
    problems.attempt("loo", () -> outcome[0] = dispatch(terminal, parser.get(), args));
    if (terminal.lostResults()) {
      terminal.note("loo: error: can't write the results to standard output");
      return problems.status().and(outcome[0]).and(Status.BAD_INPUT);
    }
    return problems.status().and(outcome[0]);
  }

  /** The parser of one command, since reading annotations is slow, or of all if none is named. */
  static CommandLine parser(String wanted) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(wanted))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
    return configure(parser);
  }

  private static CommandLine configure(CommandLine parser) {
    return parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(24)
        .registerConverter(Path.class, Arguments::path)
        .registerConverter(Long.class, Arguments::number)
        .registerConverter(long.class, Arguments::number)
        .registerConverter(Duration.class, new TimeSpan());
  }

  private static Status dispatch(Terminal terminal, CommandLine parser, String[] args)
      throws IOException, InterruptedException {
    ParseResult parsed;
    try {
      boolean asksForHelp = args.length > 0 && args[0].equals("help");
      parsed =
          parser.parseArgs(
              asksForHelp ? ArrayUtils.add(ArrayUtils.remove(args, 0), "--help") : args);
    } catch (ParameterException e) {
      terminal.note(Palette.printable(explain(e)));
      return Status.BAD_INPUT;
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.result(
          last.getUsageMessage(terminal.palette() == Palette.ANSI ? Ansi.ON : Ansi.OFF));
      return Status.OK;
    }
    if (parsed.isVersionHelpRequested()) {
      terminal.result("loo " + Version.CURRENT);
      return Status.OK;
    }
    if (last.<Object>getCommand() instanceof Subcommand command) {
      return command.run(terminal);
    }
    terminal.note(last.getUsageMessage(Ansi.OFF));
    return Status.BAD_INPUT;
  }

  private static String explain(ParameterException misuse) {
    String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
    String guess = "";
    if (misuse instanceof UnmatchedArgumentException unknown
        && !unknown.getSuggestions().isEmpty()) {
      guess = "did you mean `" + unknown.getSuggestions().get(0) + "`? ";
    }
    return "%s: error: %s\n  help: %s`%s --help` shows the usage"
        .formatted(command, misuse.getMessage(), guess, command);
  }
}
