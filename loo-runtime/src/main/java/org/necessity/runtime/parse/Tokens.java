package org.necessity.runtime.parse;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.Limits;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.source.Spelling;

/** The parsers' place in one file, and their way to report errors and go on. */
final class Tokens {
  /** Unwinds to the nearest statement, member or declaration. The error is reported already. */
  static final class SyntaxError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private SyntaxError() {
      super(null, null, false, false);
    }
  }

  private final List<Token> tokens;
  private final Problems problems;
  private int index;
  private int depth;
  private int lastErrorLine;
  private @Nullable Token misclosed;

  Tokens(Source source, Problems problems) {
    Problems lexical = new Problems();
    this.tokens = Lexer.scan(source, lexical);
    this.problems = problems;
    // What follows a character that we could not read would give only misleading errors.
    lexical.throwIfAny();
  }

  Token peek() {
    return tokens.get(index);
  }

  Token peek(int ahead) {
    return tokens.get(Math.max(0, Math.min(index + ahead, tokens.size() - 1)));
  }

  Token next() {
    Token token = peek();
    index += atEnd() ? 0 : 1;
    return token;
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean accept(String text) {
    boolean found = at(text);
    index += found ? 1 : 0;
    return found;
  }

  Token expect(String text) {
    if (!at(text)) {
      throw expected("`" + text + "`", text);
    }
    return next();
  }

  /** Takes a word that is not reserved; {@code what} says what it would name. */
  Token name(String what) {
    if (peek().isWord() && !peek().isName() && !peek().startsLine()) {
      report(
          peek(),
          peek().describe() + " is a keyword, so it can't be " + what,
          "choose another name");
    } else if (!peek().isName()) {
      throw expected(what);
    }
    return next();
  }

  /** Takes any word, since Java's members can be named like our keywords. */
  Token word(String what) {
    if (!peek().isWord()) {
      throw expected(what);
    }
    return next();
  }

  /** The error for the next token, which may be one of {@code words} misspelt. */
  SyntaxError expected(String what, String... words) {
    Token found = peek();
    String remedy = Habits.forToken(found);
    if (remedy.isEmpty() && found.isWord()) {
      remedy = Spelling.suggest(found.text(), List.of(words), "");
    }
    return fail(found, "expected " + what + ", found " + found.describe(), remedy);
  }

  SyntaxError fail(Token at, String message, String remedy) {
    report(at, message, remedy);
    return new SyntaxError();
  }

  /** Reports an error after which parsing can go on. A line's later errors are mostly echoes. */
  void report(Token at, String message, String remedy) {
    if (at.at().line() != lastErrorLine) {
      problems.report(at.at(), message, remedy);
    }
    lastErrorLine = at.at().line();
    if (problems.isFull()) {
      problems.throwIfAny();
    }
  }

  void descend() {
    requireRoom(peek().at(), 1);
    depth++;
  }

  void ascend() {
    depth--;
  }

  /** Gives up on the file unless a tree of that height fits at the present depth. */
  void requireRoom(Position at, int height) {
    if (depth + height > Limits.NESTING) {
      problems.report(
          at,
          "this nests deeper than the limit of " + Limits.NESTING + " levels",
          "split it up with locals, methods or ghosts");
      problems.throwIfAny();
    }
  }

  /** Gives up on the file if a list of declarations has grown too long. */
  void requireFew(int count, String whole, String parts) {
    if (count > Limits.DECLARATIONS) {
      problems.report(
          peek(-1).at(),
          whole + " has more than the limit of " + Limits.DECLARATIONS + " " + parts,
          "");
      problems.throwIfAny();
    }
  }

  /** Parses one item of a list, and after an error in it skips to where the next may start. */
  void recovering(Runnable item, Predicate<Token> resumesAt) {
    int start = index;
    int startDepth = depth;
    try {
      item.run();
    } catch (SyntaxError e) {
      depth = startDepth;
      int failure = Math.max(index, start + 1);
      int open = 0;
      for (index = start; !atEnd(); index++) {
        boolean outside = open <= 0 && resumesAt.test(peek());
        if (index >= failure && (outside || atDeclaration())) {
          return;
        }
        open += at("{") ? 1 : at("}") ? -1 : 0;
      }
    }
  }

  /** Whether a declaration that stands only at the top of a file starts here. */
  boolean atDeclaration() {
    return (!peek(-1).is(".") && (at("class") || at("spec")) && peek(1).isWord())
        || (at("confined") && peek(1).is("class"))
        || (at("external") && peek(1).is("method"))
        || (at("main") && peek(1).is("{") && peek().startsLine());
  }

  boolean atMember() {
    return at("field")
        || at("ghost")
        || at("method")
        || at("constructor")
        || (at("internal") && !peek(1).is("("));
  }

  /**
   * Takes the brace that matches {@code open}. If it is missing, indentation tells which block lost
   * its own brace and took that of the block around it.
   */
  void close(Token open) {
    if (!at("}")) {
      report(
          misclosed != null ? misclosed : open, "this `{` is never closed", "add the missing `}`");
    } else if (next().indent() < open.indent() && misclosed == null) {
      misclosed = open;
    }
  }

  /** Forgets odd indentation in declarations that turned out to be whole. */
  void startDeclaration() {
    misclosed = null;
  }
}
