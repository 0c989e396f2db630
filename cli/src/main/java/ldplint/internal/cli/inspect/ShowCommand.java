package ldplint.internal.cli.inspect;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;
import ldplint.internal.query.At;
import ldplint.internal.show.Format;
import ldplint.internal.table.RowFilter;
import ldplint.internal.table.Tables;
import picocli.CommandLine.Command;

/** {@code ldp-lint show}. */
@Command(
        description = "Print a table, as the routers' own show commands would.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ldp-lint show sessions pe1.pcap",
            "  ldp-lint show bindings --lsr 192.0.2.1 --fec 203.0.113.0/24 pe1.pcap",
            "  ldp-lint show bindings --at 08:53:22 --format csv -o bindings.csv pe1.pcap",
            "  ldp-lint show timeline --merge ring/",
            "  ldp-lint show lsps links/"
        })
public final class ShowCommand extends Inspection {
    /** What routers call these tables. */
    private static final Map<String, String> ROUTER_WORDS = Map.of(
            "neighbors",
            "sessions",
            "neighbor",
            "sessions",
            "neighbours",
            "sessions",
            "neighbour",
            "sessions",
            "discovery",
            "adjacencies");

    private final Argument table = syntax.operand(
            "TABLE",
            "sessions (or neighbors), adjacencies, bindings, addresses, capabilities, pseudowires, requests or timeline. For lsps, links and routes, the files are read as one network.");

    private final Argument files = syntax.operands("FILE", FILES);

    private final Argument format = syntax.option("--format", "FORMAT", "text (the default), json or csv.");

    private final Argument at = atOption();

    private final Argument fec = fecOption();

    @Override
    void inspect(Terminal terminal) throws UsageException, CaptureException, IOException {
        Tables name = Choices.pick(
                "table",
                ROUTER_WORDS.getOrDefault(table.text().toLowerCase(Locale.ROOT), table.text()),
                List.of(Tables.values()));
        if (fec.value() != null
                && name != Tables.BINDINGS
                && name != Tables.REQUESTS
                && name != Tables.LSPS
                && name != Tables.ROUTES) {
            throw new UsageException("--fec narrows bindings, requests, lsps and routes, not " + name);
        }
        if (name.isOfNetwork()) {
            reading.merge();
        }
        At moment = at(terminal, "--at", at.value());
        RowFilter filter = rowFilter(fec.value());
        Format form = Choices.pick("format", format.valueOr("text"), List.of(Format.values()));
        forEachCapture(terminal, files.values(), form, (replay, printer) -> printer.show(name, replay, moment, filter));
    }
}
