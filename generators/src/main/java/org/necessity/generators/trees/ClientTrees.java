package org.necessity.generators.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.necessity.bytecode.subject.Subject;
import org.necessity.generators.trees.Outline.Member;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;

/**
 * Random clients of a subject, with classes, fields, constructors, helpers, and callbacks that
 * re-enter. Each passes the referee's check. None has a loop or a helper that calls itself, so a
 * run is short; it may well get stuck. Safe to use from several threads.
 */
public final class ClientTrees {
  private static final int MOST_CLASSES = 3;
  private static final int LONGEST_MAIN = 24;
  private static final int LONGEST_HELPER = 4;

  private final Lexicon lexicon;

  private ClientTrees(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  public static ClientTrees of(Subject subject) {
    return new ClientTrees(new Lexicon(subject));
  }

  /** A client that depends on nothing but the subject and the numbers drawn. */
  public Client next(RandomGenerator random) {
    Draws draws = new Draws(random, lexicon);
    List<Outline> outlines = new ArrayList<>();
    List<ClassDecl> classes = new ArrayList<>();
    int count = draws.oneIn(4) ? 0 : 1 + draws.few(MOST_CLASSES - 1);
    for (int i = 0; i < count; i++) {
      Outline outline = Outline.draw(draws, lexicon, outlines);
      outlines.add(outline);
      classes.add(write(outline, draws, List.copyOf(outlines)));
    }
    BodyWriter main = new BodyWriter(draws, lexicon, outlines, null, List.of(), 0);
    main.statements(2 + draws.below(LONGEST_MAIN - 1));
    main.maybeKeep();
    return new Client(List.copyOf(classes), main.block());
  }

  private ClassDecl write(Outline outline, Draws draws, List<Outline> known) {
    List<FieldDecl> fields = new ArrayList<>();
    for (Outline.Variable field : outline.fields()) {
      fields.add(new FieldDecl(Position.NONE, field.name(), lexicon.type(field.type())));
    }
    MethodDecl constructor =
        outline.constructor() == null
            ? null
            : helper(outline.constructor(), outline, 0, draws, known);
    List<MethodDecl> methods = new ArrayList<>();
    for (Member helper : outline.helpers()) {
      methods.add(helper(helper, outline, methods.size(), draws, known));
    }
    for (Member callback : outline.callbacks()) {
      BodyWriter body =
          new BodyWriter(
              draws, lexicon, known, outline, callback.params(), outline.helpers().size());
      body.answer(callback.result());
      methods.add(declare(callback, body));
    }
    return new ClassDecl(
        Position.NONE,
        lexicon.type(outline.type()).toString(),
        false,
        outline.attacker() == null ? null : outline.attacker().supertype(),
        List.copyOf(fields),
        List.of(),
        constructor,
        List.copyOf(methods));
  }

  private MethodDecl helper(
      Member helper, Outline outline, int earlier, Draws draws, List<Outline> known) {
    BodyWriter body = new BodyWriter(draws, lexicon, known, outline, helper.params(), earlier);
    body.storeParameters();
    body.statements(draws.below(LONGEST_HELPER + 1));
    body.maybeKeep();
    body.exit(helper.result());
    return declare(helper, body);
  }

  private MethodDecl declare(Member member, BodyWriter body) {
    List<Param> params = new ArrayList<>();
    for (Outline.Variable param : member.params()) {
      params.add(new Param(param.name(), lexicon.type(param.type())));
    }
    Signature signature =
        new Signature(
            Position.NONE, member.name(), List.copyOf(params), lexicon.type(member.result()));
    return new MethodDecl(signature, false, body.block());
  }
}
