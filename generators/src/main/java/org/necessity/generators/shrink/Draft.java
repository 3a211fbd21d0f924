package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.necessity.bytecode.subject.Operation;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.FieldDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Client;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Param;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;
import org.necessity.runtime.syntax.Trees;

/**
 * A client, indexed for editing. No two of its variables or fields have the same name, so code can
 * move from one body to another, and a name is enough to find a type.
 */
final class Draft {
  /** How the name of every variable starts, which tells it from that of a Java class. */
  static final String VARIABLE = "v_";

  /**
   * A sequence of statements.
   *
   * @param owner null in {@code main}
   * @param signature of the method or constructor that it is in
   * @param scope the variables in scope at its end, in the order of their declaration
   */
  record Block(
      int id,
      @Nullable ClassDecl owner,
      @Nullable Signature signature,
      List<Stmt> statements,
      List<Site> sites,
      List<String> scope) {

    /** The variables in scope before the statement at an index, or at the end. */
    List<String> scopeAt(int index) {
      return index < sites.size() ? sites.get(index).scope() : scope;
    }

    /** The type of {@code this}. */
    String self() {
      return owner == null ? Vocabulary.PLAIN : owner.name();
    }
  }

  /**
   * A statement in its place.
   *
   * @param declared how many variables are in scope before it
   */
  record Site(int id, Stmt statement, Block block, int index, int declared, List<Block> nested) {
    List<String> scope() {
      return block.scope().subList(0, declared);
    }
  }

  private final Vocabulary vocabulary;
  private final Client client;
  private final List<Block> bodies = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, String> types = new HashMap<>();

  Draft(Vocabulary vocabulary, Client original) {
    this.vocabulary = vocabulary;
    this.client = new UniqueNames().apply(original);
    bodies.add(index(null, null, client.main(), List.of()));
    for (ClassDecl type : client.classes()) {
      for (FieldDecl field : type.fields()) {
        types.put(field.name(), field.type().toString());
      }
      for (MethodDecl routine : Classes.routines(type)) {
        List<String> params = new ArrayList<>();
        for (Param param : routine.signature().params()) {
          params.add(param.name());
          types.put(param.name(), param.type().toString());
        }
        bodies.add(index(type, routine.signature(), routine.body(), params));
      }
    }
  }

  private Block index(
      @Nullable ClassDecl owner,
      @Nullable Signature signature,
      List<Stmt> statements,
      List<String> outer) {
    List<String> scope = new ArrayList<>(outer);
    Block block = new Block(blocks.size(), owner, signature, statements, new ArrayList<>(), scope);
    blocks.add(block);
    for (Stmt statement : statements) {
      Site site =
          new Site(
              sites.size(),
              statement,
              block,
              block.sites().size(),
              scope.size(),
              new ArrayList<>());
      sites.add(site);
      block.sites().add(site);
      for (List<Stmt> nested : Trees.blocks(statement)) {
        site.nested().add(index(owner, signature, nested, scope));
      }
      String name = Statements.assigned(statement);
      if (name != null && !types.containsKey(name)) {
        types.put(name, typeOf(((Stmt.Assign) statement).value(), block));
        scope.add(name);
      }
    }
    return block;
  }

  Client client() {
    return client;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** {@code main}, and then the {@linkplain Classes#routines routines} of each class. */
  List<Block> bodies() {
    return bodies;
  }

  /** The bodies, each followed by the blocks inside it. */
  List<Block> blocks() {
    return blocks;
  }

  List<Site> sites() {
    return sites;
  }

  /** The type of a variable or a field. */
  String typeOf(String name) {
    return types.getOrDefault(name, Vocabulary.OBJECT);
  }

  String typeOf(Expr expr, Block block) {
    if (expr instanceof Expr.Var e) {
      return typeOf(e.name());
    } else if (expr instanceof Expr.This) {
      return block.self();
    } else if (expr instanceof Expr.New e) {
      return e.className().equals(Vocabulary.OBJECT) ? Vocabulary.PLAIN : e.className();
    } else if (expr instanceof Expr.Cast e) {
      return e.className();
    } else if (expr instanceof Expr.Call e) {
      return resultOf(e.name(), e.args().size(), typeOf(e.target(), block));
    } else if (expr instanceof Expr.Field e) {
      return types.containsKey(e.name())
          ? typeOf(e.name())
          : resultOf(e.name(), 0, typeOf(e.target(), block));
    } else if (expr instanceof Expr.Index e) {
      String array = typeOf(e.target(), block);
      return array.endsWith("[]") ? array.substring(0, array.length() - 2) : Vocabulary.OBJECT;
    } else if (expr instanceof Expr.Conditional e) {
      return typeOf(e.then(), block);
    } else if (expr instanceof Expr.Binary e) {
      return e.operator().isArithmetic() ? Vocabulary.INT : Vocabulary.BOOL;
    } else if (expr instanceof Expr.IntLit || expr instanceof Expr.Negate) {
      return Vocabulary.INT;
    } else if (expr instanceof Expr.TextLit) {
      return "String";
    }
    return expr instanceof Expr.BoolLit
            || expr instanceof Expr.Not
            || expr instanceof Expr.ClassTest
        ? Vocabulary.BOOL
        : Vocabulary.OBJECT;
  }

  private String resultOf(String member, int arity, String receiver) {
    ClassDecl own = Classes.named(client.classes(), receiver);
    MethodDecl method = own == null ? null : own.method(member).orElse(null);
    if (method != null) {
      return method.signature().result().toString();
    }
    Operation operation = vocabulary.operation(member, arity, receiver);
    String result = operation == null ? null : vocabulary.result(operation);
    return result == null ? Vocabulary.OBJECT : result;
  }

  /** The operation of the subject that a statement calls, if it calls one. */
  @Nullable Operation operationAt(Site site) {
    Expr value = Statements.value(site.statement());
    if (value instanceof Expr.Call call) {
      String receiver = typeOf(call.target(), site.block());
      ClassDecl own = Classes.named(client.classes(), receiver);
      return own != null && own.method(call.name()).isPresent()
          ? null
          : vocabulary.operation(call.name(), call.args().size(), receiver);
    }
    return value instanceof Expr.New made
        ? vocabulary.operation(made.className(), made.args().size(), Vocabulary.OBJECT)
        : null;
  }

  /** The variables in scope at an index of a block, then {@code this}, that may have a type. */
  List<Expr> holders(Block block, int index, String wanted) {
    List<Expr> holders = new ArrayList<>();
    for (String name : block.scopeAt(index)) {
      if (vocabulary.mayBe(typeOf(name), wanted)) {
        holders.add(Statements.variable(name));
      }
    }
    if (vocabulary.mayBe(block.self(), wanted)) {
      holders.add(Statements.THIS);
    }
    return holders;
  }

  Edit edit() {
    return new Edit(this);
  }

  private static final class UniqueNames extends Renaming {
    private int count;

    @Override
    String variable(String name) {
      return VARIABLE + count++;
    }

    @Override
    String field(FieldDecl field) {
      return "f_" + count++;
    }
  }
}
