package org.necessity.bytecode.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.necessity.bytecode.programs.Outline.Method;
import org.necessity.runtime.Loo;
import org.necessity.runtime.referee.LooReferee;
import org.necessity.runtime.referee.Referee;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;

/**
 * A well-typed module with specs, and well-typed clients for it, all from seeds. Between them they
 * use every form of the language, and names that Java reserves.
 */
public final class RandomModule {
  private static final int SPECS = 4;
  private static final int MAIN_STATEMENTS = 16;

  private final Outline outline;
  private final LooModule module;
  private final Referee referee;

  public RandomModule(long seed) {
    Dice dice = new Dice(seed);
    outline = Outline.ofModule(dice);
    StringBuilder text = new StringBuilder("module Random\n");
    for (Method external : outline.externals()) {
      text.append("external method ").append(external.signature()).append('\n');
    }
    for (Outline.Blueprint type : outline.classes()) {
      text.append(
          declaration(dice, type, method -> new ModuleBodyText(dice, outline, type, method)));
    }
    for (int i = 0; i < SPECS; i++) {
      text.append(new SpecText(dice, outline).spec("Spec" + i)).append('\n');
    }
    module = Loo.load(new Source("random-" + seed + ".loo", text.toString()));
    referee = new LooReferee(module);
  }

  private String declaration(Dice dice, Outline.Blueprint type, Function<Method, BodyText> writer) {
    List<String> members = new ArrayList<>();
    type.fields().forEach(field -> members.add(field.declaration()));
    type.ghosts().forEach(ghost -> members.add(new SpecText(dice, outline).ghost(type, ghost)));
    type.constructor()
        .ifPresent(made -> members.add(made.signature() + writer.apply(made).body(made)));
    for (Method method : type.methods()) {
      String keywords = method.internal() ? "internal method " : "method ";
      members.add(keywords + method.signature() + " " + writer.apply(method).body(method));
    }
    String keywords = type.confined() ? "confined class " : "class ";
    return keywords + type.name() + " {\n" + String.join("\n", members) + "\n}\n";
  }

  public LooModule module() {
    return module;
  }

  /**
   * A client. A statement of {@code main} that gets stuck is mostly left out, so that runs go deep;
   * otherwise it is the last.
   */
  public Client client(long seed) {
    Dice dice = new Dice(seed);
    List<Outline.Blueprint> own = outline.clientClasses(dice);
    List<Outline.Blueprint> visible = new ArrayList<>(own);
    outline.classes().stream().filter(type -> !type.confined()).forEach(visible::add);
    StringBuilder text = new StringBuilder("client\n");
    for (Outline.Blueprint type : own) {
      text.append(
          declaration(dice, type, method -> new ClientBodyText(dice, visible, List.of(type))));
    }
    text.append("main {\n");
    ClientBodyText main = new ClientBodyText(dice, visible, List.of());
    for (int i = 0; i < MAIN_STATEMENTS; i++) {
      int variables = main.scope.size();
      String statement =
          (i < visible.size()
                  ? main.make(visible.get(i))
                  : dice.percent(40) ? main.call() : main.statement(1))
              + "\n";
      if (referee.ending(parse(text + statement)).stuckAt() == null) {
        text.append(statement);
      } else if (i > MAIN_STATEMENTS / 2 && dice.percent(25)) {
        return parse(text + statement);
      } else {
        main.scope.subList(variables, main.scope.size()).clear();
      }
    }
    return parse(text.toString());
  }

  private static Client parse(String unclosed) {
    return Loo.parseClient(new Source("client.loo", unclosed + "}\n"));
  }
}
