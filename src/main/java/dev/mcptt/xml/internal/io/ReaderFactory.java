package dev.mcptt.xml.internal.io;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.util.SymbolTable;
import org.jspecify.annotations.Nullable;

/**
 * Woodstox's factory, whose shared table of names takes only those that we give it. It would
 * otherwise keep every name of every message for good.
 */
final class ReaderFactory extends WstxInputFactory {
  private @Nullable Thread teacher;

  /** Runs a parse whose names are kept, which spares later readers a copy of the table. */
  synchronized void learnFrom(Runnable parse) {
    teacher = Thread.currentThread();
    try {
      parse.run();
    } finally {
      teacher = null;
    }
  }

  // Only the thread that holds the lock sees itself here.
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  public void updateSymbolTable(SymbolTable table) {
    if (teacher == Thread.currentThread()) {
      super.updateSymbolTable(table);
    }
  }
}
