package org.necessity.bytecode.java.machine;

import org.necessity.bytecode.subject.Ref;
import org.necessity.bytecode.subject.Shape;

/** A Java object, as the search holds it. */
final class JavaRef extends Ref {
  final Object object;
  final Species species;

  /**
   * Tells apart objects of one class by the operation through which the subject came to share them;
   * 0 for one that it has never seen.
   */
  int origin;

  /**
   * What the objects of one run-time class have in common.
   *
   * @param hash the same in every process
   * @param opens whether holding one may give access to others
   * @param counted whether its constructor counts a birth
   */
  record Species(Shape shape, int hash, boolean opens, boolean cursor, boolean counted) {}

  JavaRef(Object object, Species species) {
    super(species.shape());
    this.object = object;
    this.species = species;
  }

  void share(int through) {
    origin = origin == 0 ? through : origin;
  }
}
