package ldplint.internal.cli;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Configuration;
import ldplint.internal.config.UsageException;
import ldplint.internal.rule.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** Starts the session browser, from a jar and in a process of its own, so that the command line never loads JavaFX. */
@Command(
        description = "Open captures in the session browser.",
        footer = {"%nExamples:", "  ldp-lint gui pe1.pcap", "  ldp-lint gui --merge --spec draft-13 pe1.pcap pe2.pcap"})
final class GuiCommand implements Subcommand {
    private static final String JAR = "ldp-lint-gui.jar";
    private static final String MAIN = "ldplint.internal.gui.Main";

    /** From this version, Java warns of JavaFX's use of {@code Unsafe} and of native code unless told not to. */
    private static final int WARNS_OF_UNSAFE = 24;

    private final Syntax syntax = new Syntax();
    private final Argument files = syntax.optionalOperands("FILE", "Captures or folders; `-` is standard input.");

    private final CaptureOptions reading = new CaptureOptions(syntax);

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run(Terminal terminal) throws UsageException, IOException {
        List<String> arguments = arguments(terminal);
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (Runtime.version().feature() >= WARNS_OF_UNSAFE) {
            line.add("--sun-misc-unsafe-memory-access=allow");
            line.add("--enable-native-access=javafx.graphics,ALL-UNNAMED");
        }
        // Reading a large capture grows the heap. These let Java give most of that back afterwards.
        line.addAll(List.of("-XX:MinHeapFreeRatio=10", "-XX:MaxHeapFreeRatio=30"));
        String options =
                terminal.environment().getOrDefault("LDP_LINT_OPTS", "").strip();
        line.addAll(options.isEmpty() ? List.of() : List.of(options.split("\\s+")));
        Path own = ownJar();
        Path jar = jar(own);
        line.addAll(
                List.of("--module-path", jar.resolveSibling("javafx").toString(), "--add-modules", "javafx.controls"));
        line.addAll(List.of("-cp", jar + File.pathSeparator + own, MAIN));
        line.addAll(arguments);
        Process browser = new ProcessBuilder(line).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(browser::destroy));
        return browser.onExit().join().exitValue();
    }

    /** The options, checked here so that a mistake is told in the terminal. Each has one value. */
    List<String> arguments(Terminal terminal) throws UsageException {
        Settings settings = reading.settings(terminal);
        List<String> words = new ArrayList<>(List.of(
                "--spec", settings.spec().toString(),
                "--port", Integer.toString(settings.reading().port()),
                "--merge", Boolean.toString(reading.isMerged())));
        Path saved = terminal.folder().resolve(Configuration.FILE_NAME);
        words.addAll(
                settings.zone().equals(ZoneOffset.UTC)
                        ? List.of()
                        : List.of("--time-zone", settings.zone().getId()));
        passFile("--config", Files.exists(saved) ? saved : null, words);
        passFile("--tcp-md5-key-file", null, words);
        boolean recursive = Objects.requireNonNull(syntax.find("--recursive")).isSet();
        words.addAll(recursive ? List.of("--recursive", "true") : List.of());
        words.add("--");
        words.addAll(files.values());
        return words;
    }

    private void passFile(String option, @Nullable Path usual, List<String> words) throws UsageException {
        Path named = Objects.requireNonNull(syntax.find(option)).path();
        Path file = named != null ? named : usual;
        if (file != null && !Files.isRegularFile(file)) {
            throw new UsageException(
                    file + ": the session browser cannot take " + option + " from a pipe; name a file");
        }
        words.addAll(file == null ? List.of() : List.of(option, file.toString()));
    }

    private static Path ownJar() throws IOException {
        try {
            return Path.of(GuiCommand.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** Beside this jar in an archive, or in its own module in a checkout. */
    private static Path jar(Path own) throws UsageException {
        for (String place : List.of(JAR, "../../gui/target/" + JAR)) {
            if (Files.isRegularFile(own.resolveSibling(place))) {
                return own.resolveSibling(place).normalize();
            }
        }
        throw new UsageException("the session browser is not installed: " + JAR + " is not beside " + own
                + "; in a checkout, run ./ldp-lint gui");
    }
}
