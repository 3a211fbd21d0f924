package org.necessity.cli.audit;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.necessity.proofs.elaborate.Rule;
import org.necessity.runtime.Loo;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Lemma;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Names;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.ProofPrinter;
import org.necessity.runtime.syntax.Proofs;
import org.necessity.runtime.syntax.Spec;

/** Small random slips in the text of code, specs and proofs. Most don't parse, and are retried. */
final class Variations {
  private static final Pattern TOKEN =
      Pattern.compile("[\\p{L}_][\\p{L}\\d_']*|\\d[\\d_]*|[=!<>:+-]=|&&|\\|\\||->|=>|\\S");
  private static final List<List<String>> SIBLINGS =
      List.of(
          List.of("==", "!=", "<", "<=", ">", ">="),
          List.of("&&", "||", "->"),
          List.of("+", "-", "*", "/", "%"),
          List.of(":=", "+=", "-="),
          List.of("next", "to"),
          List.of("onlyIf", "onlyThrough"),
          List.of("true", "false"),
          List.of("exists", "forall"),
          List.of("inside", "!inside", "internal", "external"),
          List.of("this", "caller", "null"),
          List.of("Enc", "Enc_e"),
          Rule.names());
  private static final Set<String> DROPPABLE = Set.of("!", "?", "later", "confined", "internal");
  private static final int NEARBY = 40;
  private static final int TRIES = 200;

  private final Random random;

  Variations(Random random) {
    this.random = random;
  }

  /** The module with a slip in its classes or specs. */
  LooModule ofModule(LooModule module) {
    String text = Printer.print(with(module, module.specs(), Proofs.NONE));
    LooModule varied = load(() -> slip(text), it -> sameSpecs(it, module)).orElse(module);
    return with(varied, varied.specs(), module.proofs());
  }

  private static boolean sameSpecs(LooModule a, LooModule b) {
    return a.specs().stream()
        .map(Spec::name)
        .toList()
        .equals(b.specs().stream().map(Spec::name).toList());
  }

  /** A lemma with a slip or two, which may cite another of the lemmas, under a new name. */
  Optional<Lemma> ofLemma(Lemma lemma, String name, List<Lemma> others) {
    String text = ProofPrinter.print(new Proofs(List.of(lemma), List.of()));
    String rest = text.substring(("lemma " + lemma.name()).length());
    Supplier<String> varied =
        () -> {
          String changed =
              switch (random.nextInt(6)) {
                case 0 -> slip(slip(rest));
                case 1 -> slip(rest).replace(pick(others).name(), pick(others).name());
                default -> slip(rest);
              };
          return "module Varied\nlemma " + name + changed;
        };
    return load(varied, it -> isFresh(it.proofs().lemmas(), name))
        .map(module -> module.proofs().lemmas().get(0));
  }

  private static boolean isFresh(List<Lemma> lemmas, String name) {
    return lemmas.size() == 1
        && lemmas.get(0).name().equals(name)
        && lemmas.get(0).params().stream().map(Param::name).distinct().count()
            == lemmas.get(0).params().size();
  }

  static LooModule with(LooModule module, List<Spec> specs, Proofs proofs) {
    return new LooModule(
        module.at(),
        module.name(),
        module.imports(),
        module.classes(),
        module.externalMethods(),
        specs,
        module.sources(),
        proofs);
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static Optional<LooModule> load(Supplier<String> text, Predicate<LooModule> wanted) {
    return Stream.generate(text).limit(TRIES).flatMap(Variations::parse).filter(wanted).findFirst();
  }

  private static Stream<LooModule> parse(String text) {
    try {
      return Stream.of(Loo.load(new Source("varied.loo", text)));
    } catch (BadInputException illFormed) {
      return Stream.empty();
    }
  }

  private String slip(String text) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    while (true) {
      int index = random.nextInt(tokens.size());
      MatchResult token = tokens.get(index);
      List<MatchResult> near =
          tokens.subList(Math.max(0, index - NEARBY), Math.min(tokens.size(), index + NEARBY));
      String replacement = replacement(token.group(), pick(near).group());
      if (!replacement.equals(token.group())) {
        return text.substring(0, token.start()) + replacement + text.substring(token.end());
      }
    }
  }

  private String replacement(String token, String neighbour) {
    if (DROPPABLE.contains(token)) {
      return "";
    } else if (token.equals("require") || token.equals("if")) {
      return token + (random.nextBoolean() ? " true ||" : " false &&");
    } else if (token.matches("\\d{1,9}")) {
      return Integer.toString(Integer.parseInt(token) + random.nextInt(5) - 2);
    }
    for (List<String> siblings : SIBLINGS) {
      if (siblings.contains(token)) {
        return pick(siblings);
      }
    }
    boolean alike =
        Stream.of(token, neighbour)
                .allMatch(w -> Character.isLetter(w.charAt(0)) && !Names.isKeyword(w))
            && Character.isUpperCase(token.charAt(0)) == Character.isUpperCase(neighbour.charAt(0));
    return alike && random.nextBoolean() ? neighbour : token;
  }
}
