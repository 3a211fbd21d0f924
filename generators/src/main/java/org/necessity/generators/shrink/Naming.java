package org.necessity.generators.shrink;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Names;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;

/** Names everything as a person might: {@code account}, {@code password2}, {@code savedKey}. */
final class Naming extends Renaming {
  private final Draft draft;
  private final Vocabulary vocabulary;
  private final Map<String, String> classes = new HashMap<>();
  private final Map<String, String> methods = new HashMap<>();
  private final Map<String, String> fields = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();

  /** For a parameter, the variable that is passed to it, whose name it takes. */
  private final Map<String, String> passed = new HashMap<>();

  /** What to call a variable, where there is more to go on than its type. */
  private final Map<String, String> stems = new HashMap<>();

  private final Set<String> inBody = new HashSet<>();

  private Naming(Draft draft) {
    this.draft = draft;
    this.vocabulary = draft.vocabulary();
    for (ClassDecl type : draft.client().classes()) {
      String supertype = type.supertype();
      String stem = supertype == null ? "Attacker" : "Hostile" + simpleName(supertype);
      classes.put(type.name(), unusedBySubject(stem, classes.values()));
    }
    for (Site site : draft.sites()) {
      noteRoles(site);
    }
    for (ClassDecl type : draft.client().classes()) {
      nameMembers(type);
    }
  }

  static Client of(Draft draft) {
    return new Naming(draft).apply(draft.client());
  }

  private void noteRoles(Site site) {
    Expr value = Statements.value(site.statement());
    String result = Statements.assigned(site.statement());
    if (site.statement() instanceof Stmt.Assign assign
        && assign.update() != null
        && assign.place() instanceof Expr.Field counter) {
      stems.put(counter.name(), "calls");
    } else if (result != null && value instanceof Expr.Call call) {
      String type = draft.typeOf(result);
      if (type.equals(Vocabulary.OBJECT) || !Vocabulary.isReference(type)) {
        boolean getter = call.name().matches("get\\p{Lu}.*");
        stems.put(result, getter ? StringUtils.uncapitalize(call.name().substring(3)) : "result");
      }
    }
    MethodDecl callee = Helpers.calledAt(draft, site);
    List<Expr> args = Statements.arguments(value);
    for (int i = 0; callee != null && i < args.size(); i++) {
      if (args.get(i) instanceof Expr.Var argument) {
        passed.putIfAbsent(callee.signature().params().get(i).name(), argument.name());
      }
    }
  }

  private void nameMembers(ClassDecl type) {
    Set<String> taken = new HashSet<>();
    for (FieldDecl field : type.fields()) {
      String stem = "saved" + StringUtils.capitalize(stem(field.name()));
      String name = unused(stems.getOrDefault(field.name(), stem), taken);
      taken.add(name);
      fields.put(field.name(), name);
    }
    for (MethodDecl method : type.methods()) {
      Signature own = method.signature();
      Signature declared = vocabulary.module().externalMethod(own.name()).orElse(null);
      for (int i = 0; declared != null && i < own.params().size(); i++) {
        stems.put(own.params().get(i).name(), declared.params().get(i).name());
      }
      if (!vocabulary.isTaken(own.name()) && !methods.containsKey(own.name())) {
        methods.put(own.name(), unusedBySubject(purpose(method), methods.values()));
      }
    }
  }

  /** A helper is named for the last thing that it does. */
  private String purpose(MethodDecl method) {
    String purpose = "run";
    for (Stmt statement : Statements.within(method.body())) {
      Expr value = Statements.value(statement);
      if (value instanceof Expr.Call call && vocabulary.isTaken(call.name())) {
        purpose = "do" + StringUtils.capitalize(call.name());
      } else if (!purpose.startsWith("do") && statement instanceof Stmt.Return) {
        purpose = "recall";
      } else if (!purpose.startsWith("do") && Statements.assigned(statement) == null) {
        purpose = statement instanceof Stmt.Assign ? "remember" : "run";
      }
    }
    return purpose;
  }

  @Override
  void enter(@Nullable ClassDecl owner, @Nullable Signature signature) {
    inBody.clear();
    for (FieldDecl field : owner == null ? List.<FieldDecl>of() : owner.fields()) {
      inBody.add(field(field));
    }
  }

  @Override
  String variable(String name) {
    String inherited = variables.get(passed.get(name));
    String chosen = unused(inherited == null ? stem(name) : inherited, inBody);
    inBody.add(chosen);
    variables.put(name, chosen);
    return chosen;
  }

  @Override
  String field(FieldDecl field) {
    return fields.getOrDefault(field.name(), field.name());
  }

  @Override
  String method(String name) {
    return methods.getOrDefault(name, name);
  }

  @Override
  String className(String name) {
    return classes.getOrDefault(name, name);
  }

  private String stem(String name) {
    String type = StringUtils.stripEnd(classes.getOrDefault(draft.typeOf(name), ""), "0123456789");
    return stems.getOrDefault(name, stemOfType(type.isEmpty() ? draft.typeOf(name) : type));
  }

  private static String stemOfType(String type) {
    if (type.endsWith("[]")) {
      return stemOfType(type.replace("[]", "")) + "s";
    }
    return switch (type) {
      case Vocabulary.INT -> "number";
      case Vocabulary.BOOL -> "flag";
      case Vocabulary.PLAIN -> "object";
      default -> type.startsWith("map<") ? "table" : lowered(simpleName(type));
    };
  }

  /** {@code URLPool} gives {@code urlPool}, and {@code ERC20} gives {@code erc20}. */
  private static String lowered(String name) {
    int capitals = 0;
    while (capitals < name.length() && Character.isUpperCase(name.charAt(capitals))) {
      capitals++;
    }
    if (capitals > 1 && capitals < name.length() && Character.isLowerCase(name.charAt(capitals))) {
      capitals--;
    }
    String lowered =
        name.substring(0, capitals).toLowerCase(Locale.ROOT) + name.substring(capitals);
    return capitals == 0 ? "the" + StringUtils.capitalize(name) : lowered;
  }

  private static String simpleName(String type) {
    String simple = type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1);
    return simple.isEmpty() || Character.isDigit(simple.charAt(0)) ? "Object" : simple;
  }

  private String unusedBySubject(String stem, Collection<String> taken) {
    Set<String> refused = new HashSet<>(taken);
    String name = unused(stem, refused);
    while (vocabulary.isTaken(name)) {
      refused.add(name);
      name = unused(stem, refused);
    }
    return name;
  }

  private static String unused(String wanted, Set<String> taken) {
    String stem = Names.isKeyword(wanted) ? "the" + StringUtils.capitalize(wanted) : wanted;
    stem = StringUtils.truncate(StringUtils.stripEnd(stem, "'"), Limits.NAME_LENGTH / 2);
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + number;
    }
    return name;
  }
}
