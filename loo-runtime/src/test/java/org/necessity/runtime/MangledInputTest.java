package org.necessity.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.source.SourceFiles;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;

/**
 * Fuzzes the front end with damaged examples. Each is refused with a diagnostic, or else prints,
 * parses back, runs and is judged. {@code -Dmangled=N} sets the number of attempts.
 */
class MangledInputTest {
  private static final Pattern TOKEN = Pattern.compile("//.*|[\\w']+|[:=<>!+\\-&|]+|\\S");
  private static final int ATTEMPTS = Integer.getInteger("mangled", 4000);

  private final Random random = new Random(ATTEMPTS);

  @Test
  void aDamagedProgramIsRefusedOrWorks() throws IOException {
    List<Trial> originals = new ArrayList<>();
    for (Path file : Examples.files()) {
      String name = file.getFileName().toString();
      Path module = file.resolveSibling(StringUtils.substringBefore(name, '.') + ".loo");
      if (name.endsWith(".client.loo") && Files.exists(module)) {
        originals.add(new Trial(Loo.load(module), Loo.parseClient(Loo.read(file))));
      }
    }
    originals.removeIf(trial -> !trial.module().imports().isEmpty());
    int accepted = 0;
    for (int i = 0; i < ATTEMPTS; i++) {
      Trial original = originals.get(random.nextInt(originals.size()));
      String module = Printer.print(original.module());
      String client = Printer.print(original.client());
      String words = module + client + "as Object ? exists forall .[ ] sum _ - * / % while null";
      boolean ofModule = random.nextInt(3) > 0;
      String damaged = mangle(ofModule ? module : client, tokens(words));
      try {
        use(ofModule ? damaged : module, ofModule ? client : damaged);
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.diagnostics()).as(damaged).isNotEmpty().allMatch(d -> d.at().line() > 0);
      } catch (RuntimeException e) {
        throw new AssertionError(damaged, e);
      }
    }
    assertThat(accepted).isBetween(ATTEMPTS / 100, ATTEMPTS / 2);
  }

  @Test
  void damagedBytesAreRefusedOrRead() throws IOException {
    byte[] original = Files.readAllBytes(Examples.ROOT.resolve("paper/erc20.loo"));
    int refused = 0;
    for (int i = 0; i < ATTEMPTS / 4; i++) {
      byte[] bytes = Arrays.copyOf(original, 1 + random.nextInt(original.length));
      for (int flips = random.nextInt(4); flips > 0; flips--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      try {
        Loo.load(SourceFiles.decode("bytes.loo", bytes));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("bytes.loo");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static void use(String moduleText, String clientText) {
    LooModule module = Loo.load(new Source("module", moduleText));
    String printed = Printer.print(module);
    LooModule again = Loo.load(new Source("printed", printed));
    assertThat(again.classes()).as(printed).isEqualTo(module.classes());
    assertThat(again.specs()).as(printed).isEqualTo(module.specs());
    Client client = Loo.parseClient(new Source("client", clientText));
    assertThat(Loo.parseClient(new Source("printed", Printer.print(client)))).isEqualTo(client);
    Referee referee = new LooReferee(module);
    if (module.imports().isEmpty() && referee.check(client).isEmpty()) {
      for (Spec spec : module.specs()) {
        assertThat(referee.narrate(client, spec).isEmpty())
            .isEqualTo(referee.judge(client, spec).isEmpty());
      }
    }
  }

  private String mangle(String text, List<String> words) {
    List<String> tokens = tokens(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(tokens.size());
      int from = random.nextInt(words.size());
      List<String> phrase = words.subList(from, Math.min(words.size(), from + random.nextInt(6)));
      switch (random.nextInt(5)) {
        case 0 -> tokens.set(at, "");
        case 1 -> tokens.addAll(at, phrase);
        default -> tokens.set(at, alike(tokens.get(at), words));
      }
    }
    return String.join(random.nextBoolean() ? " " : "\n", tokens);
  }

  /** A word for a word and a sign for a sign, so that the damage often gets past the parser. */
  private String alike(String token, List<String> words) {
    while (true) {
      String other = words.get(random.nextInt(words.size()));
      if (StringUtils.isAlphanumeric(other) == StringUtils.isAlphanumeric(token)) {
        return other;
      }
    }
  }

  private static List<String> tokens(String text) {
    return TOKEN.matcher(text).results().map(MatchResult::group).collect(Collectors.toList());
  }
}
