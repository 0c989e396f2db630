package ldplint.internal.cli.inspect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.cli.CaptureOptions;
import ldplint.internal.cli.LsrOption;
import ldplint.internal.cli.OutputOptions;
import ldplint.internal.cli.ReadProgress;
import ldplint.internal.cli.Subcommand;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;
import ldplint.internal.net.Prefix;
import ldplint.internal.print.Style;
import ldplint.internal.query.At;
import ldplint.internal.query.Replay;
import ldplint.internal.rule.Settings;
import ldplint.internal.show.Format;
import ldplint.internal.show.Printer;
import ldplint.internal.table.RowFilter;
import org.jspecify.annotations.Nullable;

/** What the commands that print from the model share: their options, and the run over each capture. */
abstract class Inspection implements Subcommand {
    static final String AT =
            "Show the state at this moment, not at the end. Give a frame (FILE:FRAME when merged), +SECONDS from the start, or a time such as 21:00:30, 21:00:30+01:00 or 2025-10-09T21:00:30Z.";

    static final String FILES = "Captures, folders of them, or - for standard input.";

    final Syntax syntax = new Syntax();
    private final Syntax shared = new Syntax();
    final LsrOption lsr = new LsrOption(shared);

    final CaptureOptions reading = new CaptureOptions(shared);

    final OutputOptions output = new OutputOptions(shared);

    private final ReadProgress progress = new ReadProgress(System::nanoTime);
    private int refusals;

    /** Does the command's work. It reads through {@link #oneCapture} or {@link #forEachCapture}. */
    abstract void inspect(Terminal terminal) throws UsageException, CaptureException, IOException;

    @Override
    public Syntax syntax() {
        return syntax.followedBy(shared);
    }

    final Argument atOption() {
        return syntax.option("--at", "FRAME|TIME", AT);
    }

    final Argument fecOption() {
        return syntax.option("--fec", "PREFIX", "Only the FECs within this prefix, or those that cover this address.");
    }

    final Argument textOrJsonOption() {
        return syntax.option("--format", "FORMAT", "text (the default) or json.");
    }

    /** How often the command reads each capture. */
    int passes() {
        return 1;
    }

    @Override
    public final int run(Terminal terminal) throws UsageException, CaptureException, IOException {
        try (progress) {
            inspect(progress.shownOn(terminal));
        }
        return refusals > 0 ? TROUBLE : foundFault() ? FINDINGS : CLEAN;
    }

    /** Whether the answer makes the exit status 1. */
    boolean foundFault() {
        return false;
    }

    /** Reads one capture and prints from it. */
    interface Action {
        void print(Replay replay, Printer printer) throws UsageException, CaptureException, IOException;
    }

    static Format textOrJson(Argument format) throws UsageException {
        return Choices.pick("format", format.valueOr("text"), List.of(Format.TEXT, Format.JSON));
    }

    @Nullable
    At at(Terminal terminal, String option, @Nullable String text) throws UsageException {
        return text == null
                ? null
                : At.parse(option, text, reading.settings(terminal).zone());
    }

    /** The LSRs of {@code --lsr} are looked up later, when the captures are known. */
    RowFilter rowFilter(@Nullable String fec) throws UsageException {
        Prefix within = fec == null
                ? null
                : Prefix.parse(fec.strip())
                        .orElseThrow(() -> new UsageException(
                                "--fec: '" + fec + "' is not an address or a prefix such as 203.0.113.0/24"));
        return new RowFilter(identity -> lsr.filter().admits(identity), within, fec != null && !fec.contains("/"));
    }

    private void refuse(Terminal terminal, String refusal) {
        terminal.warn(refusal);
        refusals++;
    }

    /** At least one. */
    private List<List<Input>> captures(Terminal terminal, List<String> files) throws UsageException {
        List<String> unreadable = new ArrayList<>();
        List<List<Input>> captures = reading.captures(terminal, files, unreadable::add);
        String fatal = captures.isEmpty() ? unreadable.remove(unreadable.size() - 1) : null;
        unreadable.forEach(refusal -> refuse(terminal, refusal));
        if (fatal != null) {
            throw new UsageException(fatal);
        }
        lsr.resolve(reading.settings(terminal), captures);
        return captures.stream()
                .map(capture -> progress.follow(capture, passes()))
                .toList();
    }

    List<Input> oneCapture(Terminal terminal, List<String> files) throws UsageException {
        List<List<Input>> captures = captures(terminal, files);
        if (captures.size() != 1) {
            throw new UsageException(String.join(", ", files) + ": one capture is needed here, not " + captures.size()
                    + "; add --merge if they are parts of one");
        }
        return captures.get(0);
    }

    /** One capture of several that cannot be read gets a line on stderr, and the others are still printed. */
    void forEachCapture(Terminal terminal, List<String> files, Format format, Action action)
            throws UsageException, CaptureException, IOException {
        Settings settings = reading.settings(terminal);

        Style style = output.style(terminal);
        List<List<Input>> captures = captures(terminal, files);
        output.text(terminal, reading.sources(), out -> {
            Printer printer = new Printer(out, format, style, captures.size() > 1, terminal::warn);
            reading.streaming().whenIdle(() -> {
                printer.flush();
                out.flush();
            });
            int unread = 0;
            for (List<Input> capture : captures) {
                try {
                    Replay replay = new Replay(capture, settings, terminal::warn);
                    printer.useNamesOf(replay);
                    action.print(replay, printer);
                    if (!lsr.filter().isIn(replay.network())) {
                        terminal.warn(replay.frames().title() + ": has no LSR " + lsr.filter());
                    }
                } catch (CaptureException | UsageException refusal) {
                    // With nothing to print, the file that -o names stays as it is.
                    if (++unread == captures.size()) {
                        throw refusal;
                    }
                    refuse(terminal, String.valueOf(refusal.getMessage()));
                }
            }
            printer.finish();
        });
    }
}
