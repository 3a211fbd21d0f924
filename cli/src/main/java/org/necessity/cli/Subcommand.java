package org.necessity.cli;

import java.io.IOException;

/** A picocli command, with its options filled in. What it throws, {@link Problems} explains. */
interface Subcommand {
  Status run(Terminal terminal) throws IOException, InterruptedException;
}
