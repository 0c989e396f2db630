package ldplint.internal.cli.inspect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.config.UsageException;
import ldplint.internal.print.Style;
import ldplint.internal.query.At;
import ldplint.internal.query.Diff;
import ldplint.internal.query.Replay;
import ldplint.internal.rule.Settings;
import ldplint.internal.show.DiffText;
import ldplint.internal.show.Format;
import ldplint.internal.show.Printer;
import ldplint.internal.table.RowFilter;
import picocli.CommandLine.Command;

/** {@code ldp-lint diff}. */
@Command(
        description = "List the sessions, addresses and bindings that came, went or changed.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ldp-lint diff before.pcap after.pcap",
            "  ldp-lint diff --merge --fec 203.0.113.0/24 before/ after/",
            "  ldp-lint diff --before-at 02:00 --after-at 02:30 window.pcap"
        })
public final class DiffCommand extends Inspection {
    private final Argument before = syntax.operand("BEFORE", "A capture or, with --merge, a folder.");

    private final Argument after = syntax.optionalOperand("AFTER", "Leave it out to compare two moments of BEFORE.");

    private final Argument beforeAt = syntax.option("--before-at", "FRAME|TIME", AT);

    private final Argument afterAt =
            syntax.option("--after-at", "FRAME|TIME", "The same, for the later capture or moment.");

    private final Argument fec = fecOption();

    private final Argument format = textOrJsonOption();

    private final Argument exitCode = syntax.flag("--exit-code", "Exit with 1 if something certainly changed.");

    private boolean changed;

    @Override
    boolean foundFault() {
        return changed;
    }

    @Override
    void inspect(Terminal terminal) throws UsageException, CaptureException, IOException {
        if (after.value() == null && beforeAt.value() == null) {
            throw new UsageException("name a second capture, or a moment of this one with --before-at");
        }
        Format form = textOrJson(format);
        RowFilter filter = rowFilter(fec.value());
        Style style = output.style(terminal);
        Settings settings = reading.settings(terminal);
        String later = after.valueOr(before.text());
        At firstMoment = at(terminal, "--before-at", beforeAt.value());
        At secondMoment = at(terminal, "--after-at", afterAt.value());
        List<Input> earlier = oneCapture(terminal, List.of(before.text()));
        if (later.equals(before.text()) && (before.text().equals("-") || isPipe(earlier.get(0)))) {
            throw new UsageException(
                    earlier.get(0).name() + ": is a pipe, and cannot be read twice; save it to a file first");
        }
        Replay first = new Replay(earlier, settings, terminal::warn);
        Replay second = new Replay(oneCapture(terminal, List.of(later)), settings, terminal::warn);
        output.text(terminal, reading.sources(), out -> {
            first.until(firstMoment);
            second.until(secondMoment);
            Printer printer = new Printer(out, form, style, false, terminal::warn);
            Diff diff = Diff.of(first, second, later.equals(before.text()), filter);
            changed = exitCode.isSet() && diff.hasCertainChange();
            printer.useNamesOf(second);
            DiffText.print(diff, second, printer);
            printer.finish();
        });
    }

    private static boolean isPipe(Input input) {
        return !input.isRepeatable() && Files.exists(Path.of(input.name()));
    }
}
