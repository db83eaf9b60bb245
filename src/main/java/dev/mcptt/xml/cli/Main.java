package dev.mcptt.xml.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.mcptt.xml.cli.console.Console;
import dev.mcptt.xml.internal.codec.WarmUp;
import java.io.PrintWriter;
import java.util.List;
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
    // Building the options takes about as long as starting the XML tools, so both go at once.
    Thread tools = new Thread(WarmUp::tools, "start-up");
    // A command that needs what failed there meets the failure again, and explains it.
    tools.setUncaughtExceptionHandler((thread, failure) -> {});
    tools.setDaemon(true);
    tools.start();
    // No option is a date or a connection, and picocli would load those classes to convert them.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(Console.ofProcess(), args));
  }

  static int run(Console console, String... args) {
    return console.finish(commandLine(console, args).execute(args));
  }

  /** Only the command that is named, if one is, since each takes time to set up. */
  private static List<Object> commands(Console console, String... args) {
    List<Object> all =
        List.of(
            new CheckCommand(console),
            new FormatCommand(console),
            new ShowCommand(console),
            new ProtectCommand(console),
            new UnprotectCommand(console),
            new ExplainCommand(console),
            new SampleCommand(console));
    for (Object command : all) {
      if (args.length > 0
          && command.getClass().getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return all;
  }

  private static CommandLine commandLine(Console console, String... args) {
    CommandLine line = new CommandLine(new Main());
    commands(console, args).forEach(line::addSubcommand);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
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
