package org.necessity.generators.shrink;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.necessity.generators.shrink.Draft.Block;
import org.necessity.generators.shrink.Draft.Site;
import org.necessity.runtime.syntax.ClassDecl;
import org.necessity.runtime.syntax.ClassDecl.MethodDecl;
import org.necessity.runtime.syntax.Expr;
import org.necessity.runtime.syntax.Signature;
import org.necessity.runtime.syntax.Stmt;

/** Passes that only take away. Whatever depended on a deleted statement goes with it. */
final class Deletion {
  private static final int LONGEST_RUN = 4;

  /** Into how many chunks a long block is cut before other ways are tried. */
  private static final int COARSE = 8;

  private Deletion() {}

  static void pruneDeadCode(Progress progress) {
    progress.offer(progress.best().client());
  }

  /** Deletes halves of each block, then quarters, and so on down to single statements. */
  static void deleteChunks(Progress progress) {
    for (int block = 0; block < progress.best().blocks().size(); block++) {
      int length = sites(progress, block).size();
      for (int chunk = Integer.highestOneBit(length); chunk >= 1; chunk /= 2) {
        deleteRuns(progress, block, chunk, chunk);
        if (chunk > 1 && chunk == Integer.highestOneBit(length) / COARSE) {
          // What is left is spread thinly, so it goes faster by object and by operation.
          deleteObjects(progress);
          deleteAlike(progress);
        }
      }
    }
  }

  private static void deleteObjects(Progress progress) {
    progress.atEachSite(
        site ->
            Statements.assigned(site.statement()) != null
                && progress.offer(progress.best().edit().remove(site)));
  }

  /** Deletes short runs at every offset, for neighbours that undo each other. */
  static void deleteNeighbours(Progress progress) {
    for (int block = 0; block < progress.best().blocks().size(); block++) {
      for (int chunk = 2; chunk <= LONGEST_RUN; chunk++) {
        deleteRuns(progress, block, chunk, 1);
      }
    }
  }

  private static void deleteRuns(Progress progress, int block, int chunk, int stride) {
    int end = sites(progress, block).size();
    while (end > 0 && !progress.exhausted()) {
      List<Site> run = sites(progress, block).subList(Math.max(0, end - chunk), end);
      end -= progress.offer(progress.best().edit().remove(run)) ? chunk : stride;
      end = Math.min(end, sites(progress, block).size());
    }
  }

  /** A deletion can take whole blocks with it, so the one at an index may be gone. */
  private static List<Site> sites(Progress progress, int block) {
    List<Block> blocks = progress.best().blocks();
    return block < blocks.size() ? blocks.get(block).sites() : List.of();
  }

  /** Deletes all calls of one operation, then all but the last, and all but the first. */
  static void deleteAlike(Progress progress) {
    Set<String> tried = new HashSet<>();
    progress.atEachSite(
        site -> {
          String topic = topic(site.statement());
          if (topic == null || !tried.add(topic)) {
            return false;
          }
          Draft draft = progress.best();
          List<Site> alike = new ArrayList<>();
          for (Site other : draft.sites()) {
            if (topic.equals(topic(other.statement()))) {
              alike.add(other);
            }
          }
          int count = alike.size();
          return count > 1
              && (progress.offer(draft.edit().remove(alike))
                  || progress.offer(draft.edit().remove(alike.subList(0, count - 1)))
                  || progress.offer(draft.edit().remove(alike.subList(1, count))));
        });
  }

  private static @Nullable String topic(Stmt statement) {
    Expr value = Statements.value(statement);
    if (value instanceof Expr.Call call) {
      return call.name();
    } else if (statement instanceof Stmt.Assign assign && assign.place() instanceof Expr.Field f) {
      return f.name();
    }
    return statement instanceof Stmt.Keep ? "keep" : null;
  }

  /** Deletes any two statements, for a call and a later one that undoes it. */
  static void deletePairs(Progress progress) {
    progress.atEachSite(
        site -> {
          Draft draft = progress.best();
          for (Site earlier : draft.sites().subList(0, site.id())) {
            if (progress.offer(draft.edit().remove(earlier).remove(site))) {
              return true;
            }
          }
          return false;
        });
  }

  /** Drops the methods that the subject could call, but need not. */
  static void dropCallbacks(Progress progress) {
    for (int index = progress.best().bodies().size() - 1; index > 0; index--) {
      Draft draft = progress.best();
      Block body = draft.bodies().get(Math.min(index, draft.bodies().size() - 1));
      ClassDecl owner = body.owner();
      Signature signature = body.signature();
      if (owner == null || signature == null || !draft.vocabulary().isCallback(signature.name())) {
        continue;
      }
      List<MethodDecl> others = Classes.routines(owner);
      others.removeIf(routine -> routine.signature().equals(signature));
      progress.offer(Classes.replace(draft.client(), Classes.withRoutines(owner, others)));
    }
  }
}
