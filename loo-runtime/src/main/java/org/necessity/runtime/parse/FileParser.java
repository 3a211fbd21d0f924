package org.necessity.runtime.parse;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.necessity.runtime.source.BadInputException;
import org.necessity.runtime.source.Position;
import org.necessity.runtime.source.Problems;
import org.necessity.runtime.source.Source;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.LooModule;
import org.necessity.runtime.syntax.Spec;
import org.necessity.runtime.syntax.Stmt;

/** Parses the header and the declarations of one file. */
public final class FileParser {
  private static final List<String> STARTS =
      List.of(
          "class", "confined", "spec", "lemma", "proof", "external", "include", "import", "main");

  private final Tokens tokens;
  private final Declarations declared;
  private @Nullable List<Stmt> main;

  FileParser(Source source, Declarations declared, Problems problems) {
    this.tokens = new Tokens(source, problems);
    this.declared = declared;
  }

  public static Client client(Source source) {
    Problems problems = new Problems();
    FileParser parser = new FileParser(source, new Declarations(), problems);
    Tokens tokens = parser.tokens;
    Token first = tokens.peek();
    if (first.is("module")) {
      throw new BadInputException(first.at(), "this is a module, where a client is needed", "");
    } else if (!tokens.accept("client")) {
      throw new BadInputException(first.at(), "a client starts with the word `client`", "");
    }
    parser.declarations(parser::clientDeclaration);
    problems.throwIfAny();
    if (parser.main == null) {
      throw new BadInputException(first.at(), "this client has no `main`", "add `main { .. }`");
    }
    return new Client(List.copyOf(parser.declared.classes), parser.main);
  }

  /** A misplaced or capitalised header counts, so that such a module is refused, not skipped. */
  public static boolean isModule(Source source) {
    List<Token> tokens = Lexer.scan(source, new Problems());
    for (int i = 0; i + 1 < tokens.size() && !tokens.get(0).is("client"); i++) {
      Token token = tokens.get(i);
      if ((token.is("module") || token.is("Module"))
          && token.startsLine()
          && (i == 0 || tokens.get(i + 1).isName())) {
        return true;
      }
    }
    return false;
  }

  /** The name after {@code module}; null for a fragment. */
  @Nullable Token header() {
    Token first = tokens.peek();
    if (first.is("client")) {
      throw new BadInputException(
          first.at(),
          "this is a client, where a module is needed",
          "a client is run with `loo replay MODULE CLIENT`");
    } else if (!tokens.accept("module")) {
      return null;
    } else if (!tokens.peek().isName()) {
      throw new BadInputException(first.at(), "this module has no name", "write `module Name`");
    }
    Token name = tokens.next();
    if (tokens.at("{")) {
      throw new BadInputException(
          tokens.peek().at(),
          "a module takes no braces",
          "leave them out: the rest of the file is the module");
    }
    return name;
  }

  Position position() {
    return tokens.peek().at();
  }

  /** Parses the rest of a module or a fragment, and hands over each include's path in its turn. */
  void moduleBody(Consumer<Token> include) {
    declarations(() -> moduleDeclaration(include));
  }

  private void declarations(Runnable declaration) {
    while (!tokens.atEnd()) {
      if (!tokens.accept(";")) {
        tokens.startDeclaration();
        tokens.recovering(
            declaration, token -> token.startsLine() && STARTS.contains(token.text()));
        tokens.requireFew(declared.count(), "this program", "declarations");
      }
    }
  }

  private void moduleDeclaration(Consumer<Token> include) {
    Token first = tokens.peek();
    if (first.is("class") || first.is("confined")) {
      declared.classes.add(new ClassParser(tokens).classDecl());
    } else if (first.is("spec")) {
      Spec spec = new SpecParser(tokens).spec();
      declared.specs.add(spec);
      if (tokens.at("by")) {
        declared.proofs.add(new ProofParser(tokens).proof(spec.at(), spec.name()));
      }
    } else if (first.is("lemma")) {
      declared.lemmas.add(new ProofParser(tokens).lemma());
    } else if (first.is("proof")) {
      declared.proofs.add(new ProofParser(tokens).proofOfSpec());
    } else if (tokens.atDeclaration() && tokens.accept("external")) {
      tokens.expect("method");
      declared.externalMethods.add(new ClassParser(tokens).signature());
      if (tokens.at("{")) {
        throw tokens.fail(
            tokens.peek(),
            "an external method has no body",
            "leave it out: clients supply the code");
      }
    } else if (tokens.accept("import")) {
      declared.imports.add(imported());
    } else if (tokens.accept("include")) {
      if (tokens.peek().kind() != Token.Kind.STRING) {
        throw tokens.expected("a path in double quotes");
      }
      include.accept(tokens.next());
    } else if (first.is("main")) {
      throw tokens.fail(
          first, "a module has no `main`", "move it to a file that starts with `client`");
    } else {
      throw notADeclaration("a class, a spec, `external method` or `include`");
    }
  }

  private void clientDeclaration() {
    Token first = tokens.peek();
    if (first.is("class") || first.is("confined")) {
      declared.classes.add(new ClassParser(tokens).classDecl());
    } else if (tokens.accept("main")) {
      if (main != null) {
        tokens.report(first, "a client has only one `main`", "");
      }
      main = new StmtParser(tokens).block();
    } else if (STARTS.contains(first.text())) {
      throw tokens.fail(
          first,
          first.describe() + " belongs in a module",
          "a client holds only classes and `main`");
    } else {
      throw notADeclaration("a class or `main`");
    }
  }

  private LooModule.Import imported() {
    Position at = tokens.peek().at();
    if (tokens.peek().kind() == Token.Kind.STRING) {
      throw tokens.fail(
          tokens.peek(),
          "`import` takes a Java class or package",
          "for a Loo file, write `include`");
    }
    StringBuilder name = new StringBuilder(tokens.word("a Java class or package").text());
    while (tokens.accept(".")) {
      if (tokens.accept("*")) {
        return new LooModule.Import(at, name + ".*");
      }
      name.append('.').append(tokens.word("a name or `*`").text());
    }
    return new LooModule.Import(at, name.toString());
  }

  private Tokens.SyntaxError notADeclaration(String wanted) {
    Token found = tokens.peek();
    if (found.is("}")) {
      return tokens.fail(
          found, "this `}` closes nothing", "remove it, or add the `{` that is missing above");
    } else if (found.is("module")) {
      return tokens.fail(found, "`module` can only be the first word of a file", "");
    } else if (tokens.atMember() && found.startsLine()) {
      return tokens.fail(
          found,
          found.describe() + " belongs in a class",
          "look above for a `}` too many, or a missing `{`");
    }
    return tokens.expected(wanted, STARTS.toArray(new String[0]));
  }
}
