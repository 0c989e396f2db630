package ldplint.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import ldplint.internal.analyzer.ReadOptions;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.capture.Streaming;
import ldplint.internal.capture.source.Skipped;
import ldplint.internal.capture.source.Sources;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Configuration;
import ldplint.internal.config.KeyFile;
import ldplint.internal.config.TimeZones;
import ldplint.internal.config.UsageException;
import ldplint.internal.rule.Settings;
import org.jspecify.annotations.Nullable;

/** The options of every command that reads a capture. */
public final class CaptureOptions {
    private static final int SKIPPED_NAMED = 10;
    private static final String STANDARD_INPUT = "-";

    private final ConfigOptions config;

    private final Argument merge;

    private final Argument recursive;

    private final Argument port;

    private final Argument keyFile;

    private final Argument zone;

    private @Nullable Configuration configuration;
    private final List<Path> sources = new ArrayList<>();
    private final Streaming streaming = new Streaming();
    private boolean standardInputTaken;
    private boolean follow;

    public CaptureOptions(Syntax syntax) {
        config = new ConfigOptions(syntax);
        merge = syntax.flag("--merge", "The files are one capture: a ring buffer, or both ends of a link.");
        recursive = syntax.flag("-R --recursive", "A folder includes its subfolders.");
        syntax.option(Argument.Form.OPERAND_OPTION, "-r", "FILE", "The same as FILE, as in tshark.");
        port = syntax.option("--port", "N", "LDP runs on this port, not 646.");
        keyFile = syntax.option("--tcp-md5-key-file", "FILE", "Check TCP MD5 signatures with these keys, one a line.");
        zone = syntax.option(
                "--time-zone",
                "ZONE",
                "Show and read times in this zone, not UTC: a name such as Europe/Berlin, an offset, or local.");
    }

    /** The configuration file's settings, with these options over them. */
    public Settings settings(Terminal terminal) throws UsageException {
        return configuration(terminal).settings();
    }

    /** It is read once, since its files may be pipes. */
    Configuration configuration(Terminal terminal) throws UsageException {
        if (configuration == null) {
            configuration = read(terminal);
        }
        return configuration;
    }

    private Configuration read(Terminal terminal) throws UsageException {
        source(config.file(terminal));
        Configuration saved = config.read(terminal);
        String zoneName = zone.value();
        Settings settings =
                zoneName == null ? saved.settings() : saved.settings().withZone(TimeZones.parse(zoneName));
        String number = port.value();
        Path keys = keyFile.path();
        ReadOptions reading = new ReadOptions(
                number != null ? port(number) : settings.reading().port(),
                keys != null ? KeyFile.read(source(keys)) : List.of(),
                false);
        return saved.with(settings.withReading(reading));
    }

    private static int port(String number) throws UsageException {
        try {
            return Configuration.port(Long.parseLong(number));
        } catch (NumberFormatException e) {
            throw new UsageException("--port: '" + number + "' is not a port from 1 to 65535");
        }
    }

    /** For a command whose files are always one network. */
    public void merge() {
        merge.add("true");
    }

    public boolean isMerged() {
        return merge.isSet();
    }

    /** Makes files be read on as they grow. */
    void follow() {
        follow = true;
    }

    public Streaming streaming() {
        return streaming;
    }

    private void add(Terminal terminal, String argument, Sources found) throws UsageException {
        if (!argument.equals(STANDARD_INPUT)) {
            found.add(Path.of(argument));
            return;
        }
        if (standardInputTaken) {
            throw new UsageException("standard input can be read only once; name `-` once");
        }
        standardInputTaken = true;
        source(Path.of("/dev/stdin"));
        found.add(Input.of(Sources.STANDARD_INPUT, terminal.in()).under(streaming, false));
    }

    /**
     * The captures that the arguments name, each as its files: one for each file, or one in all with {@code --merge}.
     * One bad file, such as the empty last one of a ring buffer, must not cost those merged with it, so it is left out
     * and {@code refuse} is told why.
     */
    List<List<Input>> captures(
            Terminal terminal, List<String> arguments, Consumer<String> refuse, Consumer<Skipped> skip)
            throws UsageException {
        Interrupt.stops(streaming);
        Sources found = new Sources(recursive.isSet());
        for (String argument : arguments) {
            add(terminal, argument, found);
        }
        sources.addAll(found.files());
        found.skipped().forEach(skip);
        found.unreadable().forEach(refusal -> refuse.accept(String.valueOf(refusal.getMessage())));
        List<Input> inputs = new ArrayList<>();
        for (Input input : found.inputs()) {
            if (!merge.isSet() || opens(input, refuse)) {
                inputs.add(input.name().equals(Sources.STANDARD_INPUT) ? input : input.under(streaming, follow));
            }
        }
        return merge.isSet() && !inputs.isEmpty()
                ? List.of(inputs)
                : inputs.stream().map(List::of).toList();
    }

    /** The same for a command whose output has no place for skipped files. They go to standard error. */
    public List<List<Input>> captures(Terminal terminal, List<String> arguments, Consumer<String> refuse)
            throws UsageException {
        List<Skipped> skipped = new ArrayList<>();
        List<List<Input>> captures = captures(terminal, arguments, refuse, skipped::add);
        warnOfSkipped(terminal, skipped);
        return captures;
    }

    static void warnOfSkipped(Terminal terminal, List<Skipped> skipped) {
        skipped.stream().limit(SKIPPED_NAMED).forEach(file -> terminal.warn("skipped " + file));
        if (skipped.size() > SKIPPED_NAMED) {
            terminal.warn("skipped " + (skipped.size() - SKIPPED_NAMED) + " more; `ldp-lint check -v` lists them all");
        }
    }

    /** A pipe cannot be tried, and a member of an archive has been. */
    private static boolean opens(Input input, Consumer<String> refuse) {
        Path file = input.path();
        CaptureException refusal =
                file != null && (input.isRepeatable() || !Files.exists(file)) ? input.refusal() : null;
        if (refusal != null) {
            refuse.accept(String.valueOf(refusal.getMessage()));
        }
        return refusal == null;
    }

    /** Notes a file as one that the command reads, and returns it. */
    Path source(Path file) {
        sources.add(file);
        return file;
    }

    /** Every file named so far, the configuration and the keys included. The output must not replace any. */
    public List<Path> sources() {
        return sources;
    }
}
