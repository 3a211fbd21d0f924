package org.necessity.runtime.syntax;

import java.util.List;

/** An external module: classes, and the {@code main} block that starts the run. */
public record Client(List<ClassDecl> classes, List<Stmt> main) {
  /** The number of statements, in all bodies, nested ones included. */
  public int size() {
    int size = size(main);
    for (ClassDecl type : classes) {
      size += size(type.constructorOrDefault().body());
      for (ClassDecl.MethodDecl method : type.methods()) {
        size += size(method.body());
      }
    }
    return size;
  }

  private static int size(List<Stmt> block) {
    int size = block.size();
    for (Stmt statement : block) {
      if (statement instanceof Stmt.If branch) {
        size += size(branch.then()) + size(branch.otherwise());
      } else if (statement instanceof Stmt.While loop) {
        size += size(loop.body());
      }
    }
    return size;
  }
}
