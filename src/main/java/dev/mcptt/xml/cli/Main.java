package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.cli.console.Console;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the command line. */
@Command(
    name = "mcptt-xml",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    description =
        "Checks, shows and rewrites the XML bodies of MCPTT (3GPP TS 24.379), alone or in SIP messages, logs and captures.",
    footer = "%nExit status: 0 fine, 1 the input has errors, 2 wrong call or I/O error.")
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Console.ofProcess(), args));
  }

  static int run(Console console, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new FormatCommand(console))
            .addSubcommand(new ShowCommand(console))
            .addSubcommand(new ProtectCommand(console))
            .addSubcommand(new UnprotectCommand(console))
            .addSubcommand(new SampleCommand(console))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(console.out, true, UTF_8))
            .setErr(new PrintWriter(console.err, true, UTF_8))
            .setParameterExceptionHandler(
                (wrong, unused) -> {
                  console.trouble(
                      wrong.getMessage()
                          + "; see "
                          + wrong.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help");
                  return Console.TROUBLE;
                })
            .setExecutionExceptionHandler(
                (problem, command, parsed) -> {
                  console.trouble(Console.explain(problem));
                  return Console.TROUBLE;
                });
    return console.finish(line.execute(args));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "mcptt-xml "
            + requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not from its jar)")
      };
    }
  }
}
