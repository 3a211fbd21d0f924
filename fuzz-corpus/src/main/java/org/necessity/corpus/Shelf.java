package org.necessity.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.BooleanSupplier;

/**
 * One module's part of a corpus. Safe to use from several threads.
 *
 * <p>Modules go by name, so that a module keeps its entries when its file is edited or moved.
 * Namesakes share a folder and may try each other's entries, but each prunes only its own.
 */
public final class Shelf {
  private final Corpus corpus;
  private final String module;
  private final String origin;

  Shelf(Corpus corpus, String module, String origin) {
    this.corpus = corpus;
    this.module = module;
    this.origin = origin;
  }

  public Contents findings() {
    return read(true, () -> false);
  }

  /** The seeds, or as many as were read before {@code stop} said so. */
  public Contents seeds(BooleanSupplier stop) {
    return read(false, stop);
  }

  private Contents read(boolean findings, BooleanSupplier stop) {
    EntryReader reader = new EntryReader();
    reader.readFolder(corpus.folder(module, findings), stop);
    return reader.contents();
  }

  /** Saves a finding to outlast a power cut. Saving it again changes nothing. */
  public Corpus.Saved saveFinding(String spec, String client, boolean unshrunk)
      throws CorpusException {
    return corpus.save(new Label(module, origin, spec, unshrunk), client);
  }

  public Corpus.Saved saveSeed(String client) throws CorpusException {
    return corpus.save(new Label(module, origin, null, false), client);
  }

  /** Whether an entry is this module's: it is, unless the namesake that saved it still exists. */
  public boolean owns(Entry entry) {
    String theirs = entry.label().origin();
    return theirs.equals(origin) || corpus.moduleFile(theirs).isEmpty();
  }

  /**
   * Removes a seed or an unshrunk finding of this module. Shrunk findings and the entries of a
   * namesake are never removed.
   *
   * @return whether this call removed it
   */
  public boolean remove(Entry entry) throws CorpusException {
    try {
      boolean replaceable = !entry.label().isFinding() || entry.label().unshrunk();
      return replaceable && owns(entry) && Files.deleteIfExists(entry.file());
    } catch (IOException failure) {
      throw new CorpusException(Problem.of(entry.file(), "cannot remove", failure));
    }
  }

  /** Removes what killed writers left half written. */
  public void sweep() {
    AtomicFiles.sweep(corpus.folder(module, true));
    AtomicFiles.sweep(corpus.folder(module, false));
  }
}
