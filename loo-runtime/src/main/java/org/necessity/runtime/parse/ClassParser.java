package org.necessity.runtime.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Spelling;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.GhostDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Type;

/** Parses one class. */
final class ClassParser {
  private final Tokens tokens;
  private final TypeParser types;
  private final List<FieldDecl> fields = new ArrayList<>();
  private final List<GhostDecl> ghosts = new ArrayList<>();
  private final List<MethodDecl> methods = new ArrayList<>();
  private @Nullable MethodDecl constructor;

  ClassParser(Tokens tokens) {
    this.tokens = tokens;
    this.types = new TypeParser(tokens);
  }

  ClassDecl classDecl() {
    Position at = tokens.peek().at();
    boolean confined = tokens.accept("confined");
    tokens.expect("class");
    String name = tokens.name("a class's name").text();
    String supertype = tokens.accept("implements") ? types.className() : null;
    Token open = tokens.expect("{");
    while (!tokens.at("}") && !tokens.atEnd() && !tokens.atDeclaration()) {
      if (!tokens.accept(";")) {
        tokens.recovering(
            () -> member(name),
            token ->
                token.is("}")
                    || (token.startsLine()
                        && (tokens.atMember() || token.indent() <= open.indent() + 4)));
        tokens.requireFew(fields.size() + ghosts.size() + methods.size(), "this class", "members");
      }
    }
    tokens.close(open);
    return new ClassDecl(
        at,
        name,
        confined,
        supertype,
        List.copyOf(fields),
        List.copyOf(ghosts),
        constructor,
        List.copyOf(methods));
  }

  private void member(String className) {
    if (tokens.accept("field")) {
      field();
    } else if (tokens.accept("ghost")) {
      ghost();
    } else {
      boolean internal = tokens.accept("internal");
      if (tokens.accept("method")) {
        methods.add(new MethodDecl(signature(), internal, new StmtParser(tokens).block()));
      } else if (tokens.at("constructor")) {
        constructor(internal);
      } else {
        throw notAMember(className);
      }
    }
  }

  private void field() {
    Token start = tokens.peek();
    Param field = types.variable("a field's name", false);
    if (field.orNull()) {
      tokens.report(
          start, "a field's type takes no `?`", "leave it out: any reference can be `null`");
    } else if (tokens.at("=") || tokens.at(":=")) {
      throw tokens.fail(tokens.peek(), "a field has no initial value", "set it in the constructor");
    }
    fields.add(new FieldDecl(field.at(), field.name(), field.type()));
  }

  private void ghost() {
    boolean intrnl = tokens.peek(1).isWord() && tokens.accept("intrnl");
    Token name = tokens.name("a ghost's name");
    List<Param> params = tokens.at("(") ? types.params(false) : List.of();
    tokens.expect(":");
    Signature signature = new Signature(name.at(), name.text(), params, types.type());
    if (!tokens.accept("=")) {
      throw tokens.fail(
          tokens.peek(),
          "a ghost's body is an expression after `=`",
          "write `ghost " + name.text() + "(..): Type = expression`");
    }
    ghosts.add(new GhostDecl(signature, intrnl, new ExprParser(tokens).expression()));
  }

  private void constructor(boolean internal) {
    Token start = tokens.next();
    if (constructor != null) {
      tokens.report(start, "a class has at most one constructor", "");
    }
    Signature signature =
        new Signature(start.at(), Signature.CONSTRUCTOR, types.params(false), Type.Basic.VOID);
    constructor = new MethodDecl(signature, internal, new StmtParser(tokens).block());
  }

  Signature signature() {
    Token name = tokens.word("a method's name");
    List<Param> params = types.params(false);
    Type result = Type.Basic.VOID;
    if (tokens.at(":") || tokens.at("->") || tokens.at("returns")) {
      Token sign = tokens.next();
      result = types.type();
      if (result instanceof Type.Named named && named.name().equals("void")) {
        tokens.report(
            sign,
            "there is no type `void`",
            "leave out `" + sign.text() + " void`: a method with no result has no result type");
      } else if (!sign.is(":")) {
        tokens.report(sign, "a result type follows `:`", "write `: " + result + "`");
      }
    }
    return new Signature(name.at(), name.text(), params, result);
  }

  private Tokens.SyntaxError notAMember(String className) {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    String remedy = Habits.forToken(first);
    if (remedy.isEmpty() && first.isWord()) {
      if (second.is("(")) {
        remedy =
            first.is(className)
                ? "write `constructor(..)`"
                : "write `method " + first.text() + "(..)`";
      } else if (second.is(":")) {
        remedy = "write `field " + first.text() + ": ..`";
      } else if (second.isName()) {
        remedy =
            tokens.peek(2).is("(")
                ? "write `method " + second.text() + "(..): " + first.text() + "`"
                : "write `field " + second.text() + ": " + first.text() + "`";
      }
      remedy =
          Spelling.suggest(
              first.text(), List.of("field", "ghost", "method", "constructor", "internal"), remedy);
    }
    return tokens.fail(
        first,
        "expected `field`, `ghost`, `constructor` or `method`, found " + first.describe(),
        remedy);
  }
}
