package ldplint.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.UsageException;
import ldplint.internal.export.ReportFormat;

/** The short ways to choose a format: {@code --json}, {@code md}, and the extension of the file that {@code -o} names. */
final class Formats {
    private static final String FORMAT = "--format";
    private static final String JSON = "--json";
    private static final Map<String, String> BY_EXTENSION = Map.of(
            "json",
            "json",
            "md",
            "markdown",
            "markdown",
            "markdown",
            "html",
            "html",
            "htm",
            "html",
            "xml",
            "junit",
            "csv",
            "csv");

    private Formats() {}

    /** The formats of a command that has {@code --format}. */
    static List<String> of(String command) {
        return switch (command) {
            case "check" ->
                Arrays.stream(ReportFormat.values()).map(Object::toString).toList();
            case "show" -> List.of("text", "json", "csv");
            case "rules" -> List.of("text", "json", "markdown");
            default -> List.of("text", "json");
        };
    }

    static void addJsonOption(Syntax syntax) {
        if (syntax.find(FORMAT) != null) {
            syntax.flag(JSON, "The same as --format json.");
        }
    }

    /** Sets {@code --format} to what the parsed command line means. */
    static void settle(String command, Syntax parsed) throws UsageException {
        Argument format = parsed.find(FORMAT);
        if (format == null) {
            return;
        }
        String named = format.value();
        Argument output = parsed.find("-o");
        Path file = output == null ? null : output.path();
        if (Objects.requireNonNull(parsed.find(JSON)).value() != null) {
            if (named != null && !named.equalsIgnoreCase("json")) {
                throw new UsageException("--json and --format " + named + " ask for different formats; leave one out");
            }
            format.add("json");
        } else if (named != null) {
            format.add(named.equalsIgnoreCase("md") ? "markdown" : named);
        } else if (file != null) {
            String name = file.toString().toLowerCase(Locale.ROOT);
            String implied = name.contains(".") ? BY_EXTENSION.get(name.substring(name.lastIndexOf('.') + 1)) : null;
            if (implied != null && of(command).contains(implied)) {
                format.add(implied);
            }
        }
    }
}
