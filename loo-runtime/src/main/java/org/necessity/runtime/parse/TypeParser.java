package org.necessity.runtime.parse;

import java.util.ArrayList;
import java.util.List;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Type;

/** Parses types and lists of typed names. */
final class TypeParser {
  private final Tokens tokens;

  TypeParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Type type() {
    if (tokens.at("map") && tokens.peek(1).is("<")) {
      return map();
    }
    String name = className();
    if (tokens.at("<")) {
      throw tokens.fail(
          tokens.peek(),
          "`" + name + "` takes no type arguments",
          "the only generic type is `map<K, V>`; write a Java type without its arguments");
    }
    return name.equals("int") ? Type.INT : name.equals("bool") ? Type.BOOL : new Type.Named(name);
  }

  private Type map() {
    tokens.descend();
    tokens.next();
    tokens.next();
    Type key = type();
    tokens.expect(",");
    Type value = type();
    tokens.expect(">");
    tokens.ascend();
    return new Type.MapOf(key, value);
  }

  /** A name that may be qualified and may end in {@code []}, as those of Java types do. */
  String className() {
    Token first = tokens.at("int") || tokens.at("bool") ? tokens.next() : tokens.name("a type");
    StringBuilder name = new StringBuilder(first.text());
    while (tokens.at(".") && tokens.peek(1).isWord()) {
      name.append(tokens.next().text()).append(tokens.next().text());
    }
    while (tokens.at("[") && tokens.peek(1).is("]")) {
      name.append(tokens.next().text()).append(tokens.next().text());
    }
    return name.toString();
  }

  /** Parameters in parentheses. In a spec's, a name with no type is an {@code Object}. */
  List<Param> params(boolean ofSpec) {
    tokens.expect("(");
    List<Param> params = tokens.at(")") ? List.of() : variables(ofSpec);
    if (!tokens.accept(")")) {
      throw tokens.expected("`,` or `)`");
    }
    return params;
  }

  List<Param> variables(boolean typeIsOptional) {
    List<Param> variables = new ArrayList<>();
    do {
      if (variables.size() == Limits.PARAMETERS) {
        throw tokens.fail(
            tokens.peek(),
            "this list is longer than the limit of " + Limits.PARAMETERS + " names",
            "");
      }
      variables.add(variable("a variable's name", typeIsOptional));
    } while (tokens.accept(","));
    return List.copyOf(variables);
  }

  Param variable(String what, boolean typeIsOptional) {
    Token first = tokens.peek();
    Token second = tokens.peek(1);
    if (first.isWord() && second.isName() && !second.startsLine()) {
      throw tokens.fail(
          first,
          "the type comes after the name",
          "write `" + second.text() + ": " + first.text() + "`");
    }
    String name = tokens.name(what).text();
    if (tokens.accept(":")) {
      return new Param(first.at(), name, type(), tokens.accept("?"));
    } else if (!typeIsOptional) {
      tokens.report(
          first, "`" + name + "` has no type", "give it one, as in `" + name + ": Object`");
    }
    return new Param(first.at(), name, Type.OBJECT, false);
  }
}
