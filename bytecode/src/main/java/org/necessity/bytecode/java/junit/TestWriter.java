package org.necessity.bytecode.java.junit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.necessity.bytecode.java.api.Api;
import org.necessity.bytecode.java.api.Role;
import org.necessity.bytecode.java.api.Values;
import org.necessity.bytecode.java.load.Unobservable;
import org.necessity.bytecode.java.replay.ClientRun;
import org.necessity.bytecode.java.replay.Judge;
import org.necessity.bytecode.java.spec.CompiledSpec;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Printer;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Type;

/** Puts together the JUnit test for a violation. */
public final class TestWriter {
  private final Draft draft;
  private final Client client;
  private final JavaText java;
  private final Draft.Verdict verdict;
  private final BodyWriter.Declarations declarations;
  private final String message;
  private String assertion = "assertFalse";

  private TestWriter(Draft draft, Client client, Draft.Verdict verdict, Spec spec) {
    this.draft = draft;
    this.client = client;
    this.verdict = verdict;
    java = draft.java;
    message =
        java.literal("violated: " + Printer.print(spec).strip().replaceAll("\\R\\s*", " ")).text();
    boolean local =
        draft.insertions.isTopLevel(verdict.when().point())
            && draft.insertions.all().stream()
                .allMatch(insertion -> draft.insertions.isTopLevel(insertion.when().point()));
    declarations = new BodyWriter.Declarations(new ArrayList<>(), local);
  }

  /** The test's source; empty if the violation does not repeat, or Java can't say it. */
  public static Optional<String> write(
      Api api, String module, Client client, CompiledSpec spec, Judge.Breach breach) {
    Draft draft = new Draft(api, client, spec, breach);
    try {
      new ClientRun(api, client, draft).run();
    } catch (Unobservable e) {
      return Optional.empty();
    }
    Draft.Verdict verdict = draft.verdict;
    if (verdict == null || draft.recording.polymorphic || draft.insertions.incomplete) {
      return Optional.empty();
    }
    String name = spec.spec().name();
    return Optional.of(
        new TestWriter(draft, client, verdict, spec.spec())
            .file(module.equals(name) ? name : module + name, name));
  }

  private String file(String title, String specName) {
    String className = java.fresh(StringUtils.capitalize(title) + "Test");
    List<String> main = main();
    List<List<String>> members = new ArrayList<>();
    List<String> test = new ArrayList<>(List.of("@Test"));
    test.addAll(
        BodyWriter.braces(
            "void "
                + java.fresh("upholds" + StringUtils.capitalize(specName))
                + "() throws Throwable",
            main,
            ""));
    members.add(test);
    client.classes().forEach(type -> members.add(attacker(type)));
    if (draft.actors != null) {
      declarations
          .fields()
          .add(
              java.importing(
                  "private final java.util.List<Object> "
                      + draft.actors.text()
                      + " = new java.util.ArrayList<>();"));
    }
    members.add(0, declarations.fields());
    java.helpers.forEach(helper -> members.add(java.importing(helper.source).lines().toList()));
    List<String> lines =
        new ArrayList<>(
            List.of("import static org.junit.jupiter.api.Assertions." + assertion + ";", ""));
    SortedSet<String> imports = java.imports();
    imports.add("org.junit.jupiter.api.Test");
    imports.forEach(name -> lines.add("import " + name + ";"));
    Collections.addAll(lines, "", "@SuppressWarnings({\"rawtypes\", \"unchecked\"})");
    lines.addAll(BodyWriter.braces("class " + className, spaced(members), ""));
    return String.join("\n", lines) + "\n";
  }

  private static List<String> spaced(List<List<String>> members) {
    List<String> lines = new ArrayList<>();
    for (List<String> member : members) {
      lines.addAll(lines.isEmpty() || member.isEmpty() ? List.of() : List.of(""));
      lines.addAll(member);
    }
    return lines;
  }

  /** The preparation, then the attack, then the assertion. */
  private List<String> main() {
    Point last = verdict.when().point();
    Code broken = verdict.broken();
    if (!draft.insertions.isTopLevel(last)) {
      // The subject may swallow what a callback throws, so the violation is noted in a field too.
      broken = Code.atom(java.fresh("violated"), boolean.class);
      declarations.fields().add("private boolean " + broken.text() + ";");
      List<String> body = List.of(broken.text() + " = true;", "throw new AssertionError();");
      draft.insertions.add(
          verdict.when(),
          String.join("\n", BodyWriter.braces("if (" + verdict.broken().text() + ")", body, "")));
    }
    List<Stmt> steps = client.main().stream().filter(draft.recording.started::contains).toList();
    int prepared = Math.min(draft.insertions.preparation(), steps.size());
    BodyWriter writer = new BodyWriter(draft, declarations, client.main(), null);
    draft.expressions.scope = new HashMap<>(Map.of("this", Code.atom("this", Object.class)));
    List<String> lines = writer.block(steps.subList(0, prepared));
    lines.addAll(
        writer.inserted(
            new Point(
                prepared < client.main().size() ? client.main().get(prepared) : client, false),
            Code.NULL));
    lines.addAll(
        writer.attack(
            steps.subList(prepared, steps.size()),
            draft.insertions.isTopLevel(last) ? verdict.mentioned() : Set.of()));
    boolean negated = broken.negated() != null;
    assertion = negated ? "assertTrue" : "assertFalse";
    Collections.addAll(
        lines,
        assertion + "(",
        BodyWriter.INDENT.repeat(2) + (negated ? broken.not() : broken).text() + ",",
        BodyWriter.INDENT.repeat(2) + message + ");");
    return lines;
  }

  private List<String> attacker(ClassDecl type) {
    ClientExpressions expressions = draft.expressions;
    Optional<Role> role = expressions.role(type);
    List<List<String>> members = new ArrayList<>();
    members.add(
        type.fields().stream()
            .map(
                field ->
                    java.typeOf(expressions.typed("", field.type()))
                        + " "
                        + java.spell(field.name())
                        + ";")
            .toList());
    List<String> start = new ArrayList<>();
    role.map(Role::inherited)
        .filter(inherited -> inherited.getParameterCount() > 0)
        .ifPresent(
            inherited ->
                start.add(
                    "super("
                        + Code.list(
                            Arrays.stream(inherited.getParameterTypes()).map(this::zero).toList())
                        + ");"));
    if (draft.actors != null && !type.fields().isEmpty()) {
      start.add(draft.actors.text() + ".add(this);");
    }
    boolean throwing =
        role.filter(each -> each.inherited().getExceptionTypes().length > 0).isPresent();
    if (type.constructor() != null || !start.isEmpty() || throwing) {
      ClassDecl.MethodDecl constructor = type.constructorOrDefault();
      ClientExpressions.Header header = expressions.header(type, constructor.signature());
      start.addAll(body(type, constructor, header));
      members.add(
          BodyWriter.braces(
              java.spell(type.name())
                  + parameters(header.params())
                  + (throwing ? " throws Throwable" : ""),
              start,
              ""));
    }
    Set<Role.Callback> missing = new LinkedHashSet<>(role.map(Role::callbacks).orElse(List.of()));
    for (ClassDecl.MethodDecl method : type.methods()) {
      ClientExpressions.Header header = expressions.header(type, method.signature());
      header.callback().ifPresent(missing::remove);
      members.add(method(header, body(type, method, header)));
    }
    missing.stream()
        .filter(Role.Callback::mandatory)
        .forEach(callback -> members.add(stub(callback)));
    String parent =
        role.map(
                each ->
                    (each.supertype().isInterface() ? " implements " : " extends ")
                        + java.name(each.supertype()))
            .orElse("");
    return BodyWriter.braces(
        "private class " + java.spell(type.name()) + parent, spaced(members), "");
  }

  private Code zero(Class<?> type) {
    return java.exactly(java.literal(Values.zero(type)), type);
  }

  private List<String> body(
      ClassDecl owner, ClassDecl.MethodDecl method, ClientExpressions.Header header) {
    Map<String, Code> scope =
        new HashMap<>(
            Map.of("this", draft.expressions.typed("this", new Type.Named(owner.name()))));
    for (int i = 0; i < header.params().size(); i++) {
      scope.put(method.signature().params().get(i).name(), header.params().get(i));
    }
    draft.expressions.scope = scope;
    draft.expressions.running = owner;
    return new BodyWriter(draft, declarations, method.body(), header.result()).method(method);
  }

  private List<String> stub(Role.Callback callback) {
    List<Code> params =
        IntStream.range(0, callback.params().size())
            .mapToObj(i -> Code.atom("p" + i, callback.params().get(i).raw()))
            .toList();
    Class<?> result = callback.result().raw();
    String head =
        "@Override public " + java.name(result) + " " + callback.name() + parameters(params);
    return List.of(
        head + (result == void.class ? " {}" : " { return " + BodyWriter.zero(result) + "; }"));
  }

  private List<String> method(ClientExpressions.Header header, List<String> body) {
    List<String> lines =
        new ArrayList<>(header.callback().isPresent() ? List.of("@Override") : List.of());
    lines.addAll(
        BodyWriter.braces(
            "public "
                + java.typeOf(header.result())
                + " "
                + header.name()
                + parameters(header.params()),
            body,
            ""));
    return lines;
  }

  private String parameters(List<Code> params) {
    return params.stream()
        .map(param -> java.typeOf(param) + " " + param.text())
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
