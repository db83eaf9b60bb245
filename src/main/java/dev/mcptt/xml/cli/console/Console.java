package dev.mcptt.xml.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.finding.McpttXmlException;
import dev.mcptt.xml.internal.report.Words;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The three streams and the exit status. All text is made printable on its way out. */
public final class Console {
  public static final int FINE = 0;
  static final int INPUT_ERRORS = 1;
  public static final int TROUBLE = 2;
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  public final InputStream in;
  public final PrintStream out;
  public final PrintStream err;
  private final boolean outIsTerminal;
  private final boolean errIsTerminal;
  private long lastProgress = System.nanoTime();
  private boolean progressShown;
  private int status = FINE;
  private volatile boolean outIsBroken;

  /** Ends a run whose output nobody takes any more. {@link #finish} says so. */
  public static final class OutputBroken extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean outIsTerminal,
      boolean errIsTerminal) {
    this.in = in;
    this.out = new PrintStream(new BufferedOutputStream(watched(out)), outIsTerminal, UTF_8);
    this.err = new PrintStream(err, true, UTF_8);
    this.outIsTerminal = outIsTerminal;
    this.errIsTerminal = errIsTerminal;
  }

  /** A PrintStream tells of a failure only if it is flushed, which would slow every line. */
  private OutputStream watched(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] octets, int offset, int length) throws IOException {
        try {
          stream.write(octets, offset, length);
        } catch (IOException broken) {
          outIsBroken = true;
          throw broken;
        }
      }
    };
  }

  public void stopIfOutputIsBroken() {
    if (outIsBroken) {
      throw new OutputBroken();
    }
  }

  public static Console ofProcess() {
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        isTerminal(1),
        isTerminal(2));
  }

  /** The JDK only tells whether input and output both are; Linux tells of each. */
  private static boolean isTerminal(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return bothAreTerminals();
    }
  }

  /** Java 22 to 24 give a console even if the streams are redirected, and a method to ask it. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean bothAreTerminals() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  public synchronized void line(String text) {
    clearProgress();
    out.print(Words.printable(text) + "\n");
  }

  /** Part of a line. */
  public synchronized void piece(String text) {
    clearProgress();
    out.print(Words.printable(text));
  }

  /** Exact octets, except on a terminal, which they could steer. */
  public void octets(byte[] bytes) throws IOException {
    octets(new ByteArrayInputStream(bytes));
  }

  public void octets(InputStream octets) throws IOException {
    if (outIsTerminal) {
      new BufferedReader(new InputStreamReader(octets, UTF_8)).lines().forEach(this::line);
    } else {
      octets.transferTo(out);
    }
  }

  public synchronized void note(String text) {
    clearProgress();
    out.flush();
    err.print(Words.printable(text) + "\n");
  }

  public void trouble(String text) {
    note("mcptt-xml: " + text);
    status = TROUBLE;
  }

  public boolean isFine() {
    return status == FINE;
  }

  public void inputHasErrors() {
    status = Math.max(status, INPUT_ERRORS);
  }

  /** The thread that feeds tshark calls this too. */
  public synchronized void progress(Supplier<String> text) {
    if (errIsTerminal && System.nanoTime() - lastProgress > QUIET_NANOS) {
      err.print("\r\u001B[K" + Words.printable(Words.shorten(text.get())));
      lastProgress = System.nanoTime();
      progressShown = true;
    }
  }

  private synchronized void clearProgress() {
    if (progressShown) {
      err.print("\r\u001B[K");
    }
    progressShown = false;
  }

  public int finish(int commandStatus) {
    clearProgress();
    if (out.checkError()) {
      trouble("cannot write to standard output");
    }
    return Math.max(status, commandStatus);
  }

  public static String explain(Throwable problem) {
    if (problem instanceof UncheckedIOException wrapped) {
      return explain(requireNonNull(wrapped.getCause()));
    }
    if (problem instanceof FileSystemException file) {
      return file.getFile()
          + ": "
          + (file instanceof NoSuchFileException
              ? "no such file or folder"
              : file instanceof AccessDeniedException
                  ? "permission denied"
                  : file instanceof FileAlreadyExistsException
                      ? "a file stands where a folder is needed"
                      : requireNonNullElse(file.getReason(), "cannot be read"));
    }
    if (problem instanceof OutOfMemoryError) {
      return "out of memory; give Java more with -Xmx";
    }
    return problem instanceof IOException
            || problem instanceof IllegalArgumentException
            || problem instanceof McpttXmlException
        ? String.valueOf(problem.getMessage())
        : "internal error: " + problem;
  }
}
