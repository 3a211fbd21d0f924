package org.necessity.runtime.parse;

import java.util.List;
import org.necessity.runtime.source.Spelling;

/** What to write in Loo for what people bring from Java, Solidity and the paper. */
final class Habits {
  private Habits() {}

  static String forCharacter(int c) {
    return switch (c) {
      case '#' -> "a comment starts with `//`";
      case '\'', '‘', '’' -> "a prime can only end a name, and a string takes double quotes";
      case '⟨', '〈', '⟩', '〉' ->
          "write the paper's ⟨o access x⟩ as `access(o, x)`, and likewise `calls`, `internal` and `external`";
      case '≜' -> "a spec needs no sign after its name: `spec Name(..) from ..`";
      case '↔', '⟷', '⇔' -> "two assertions are equivalent when they are `==`";
      case '@' -> "Loo has no annotations";
      case '\uFFFD' ->
          "the file was damaged by a change of encoding: type the character again, and save as UTF-8";
      default -> "";
    };
  }

  /** The remedy for a token that the grammar has no place for; empty if it is no known habit. */
  static String forToken(Token found) {
    if (found.kind() == Token.Kind.STRING) {
      return "";
    }
    return switch (found.text()) {
      case "&", "and" -> "write `&&`";
      case "|", "or" -> "write `||`";
      case "not" -> "write `!`";
      case "=>", "implies" -> "implication is `->`";
      case "?" -> "write a conditional as `if c then a else b`";
      case "instanceof" -> "a class test is `x : C`";
      case "access" -> "write `access(o, x)`";
      case "calls" -> "write `calls(o, x.m(..))`";
      case "extends" -> "Loo has no inheritance";
      case "public" -> "leave out `public`: classes, constructors and methods are public already";
      case "private", "protected" ->
          "fields are private already, and `internal` keeps a method to the module";
      case "static", "final" -> "Loo has no `" + found.text() + "`: leave it out";
      case "function", "def", "fun", "fn", "void" ->
          "a method is declared as `method name(x: Type): Result { .. }`";
      case "invariant" -> "an invariant is `spec Name(..) always A`";
      default -> "";
    };
  }

  /** The remedy for a statement that starts with a word and is no assignment or call. */
  static String forStatement(String word) {
    return switch (word) {
      case "var", "let", "val", "final" -> "a local is declared by its first assignment: `x := 1`";
      case "for", "do" -> "the only loop is `while condition { .. }`";
      case "assert", "throw", "revert" -> "`require condition` stops a step that must not go on";
      case "break", "continue" -> "leave a loop through its condition, or with `return`";
      case "elif", "elsif" -> "write `else if`";
      default ->
          Spelling.suggest(
              word, List.of("return", "require", "keep", "while", "if", "else", "new"), "");
    };
  }
}
