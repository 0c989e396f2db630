package ldplint.internal.cli.inspect;

import java.io.IOException;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.config.UsageException;
import ldplint.internal.net.Prefix;
import ldplint.internal.query.At;
import ldplint.internal.query.FecLookup;
import ldplint.internal.query.NextHopLookup;
import ldplint.internal.show.FecLookupText;
import ldplint.internal.show.NextHopText;
import ldplint.internal.table.RowFilter;
import picocli.CommandLine.Command;

/** {@code ldp-lint lookup}. */
@Command(
        description = "Find the FEC and labels that carry an address, or the peer behind a next hop.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ldp-lint lookup 203.0.113.7 pe1.pcap",
            "  ldp-lint lookup 2001:db8::7 --at 120 pe1.pcap",
            "  ldp-lint lookup --next-hop fe80::1%%eth0 pe1.pcapng"
        })
public final class LookupCommand extends Inspection {
    private final Argument target =
            syntax.operand("ADDRESS", "An address or a prefix, IPv4 or IPv6. A next hop may be ADDRESS%%LINK.");

    private final Argument files = syntax.operands("FILE", FILES);

    private final Argument nextHop = syntax.flag("--next-hop", "The address is a next hop: find its LDP peer.");

    private final Argument at = atOption();

    private final Argument format = textOrJsonOption();

    @Override
    void inspect(Terminal terminal) throws UsageException, CaptureException, IOException {
        String[] parts = target.text().split("%", 2);
        Prefix prefix = Prefix.parse(parts[0].strip())
                .orElseThrow(() -> new UsageException("'" + target.text() + "' is not an IP address or a prefix"));
        if (nextHop.isSet() && prefix.length() < prefix.family().bits()) {
            throw new UsageException("a next hop is an address, not a prefix");
        }
        String link = parts.length > 1 ? parts[1] : null;
        if (link != null && !nextHop.isSet()) {
            throw new UsageException("only a next hop has a link; add --next-hop");
        }
        At moment = at(terminal, "--at", at.value());
        RowFilter filter = rowFilter(null);
        forEachCapture(terminal, files.values(), textOrJson(format), (replay, printer) -> {
            replay.until(moment);
            if (nextHop.isSet()) {
                NextHopText.print(NextHopLookup.of(replay, prefix.address(), link, filter), replay, filter, printer);
            } else {
                FecLookupText.print(FecLookup.of(replay.network(), prefix, filter), replay, filter, printer);
            }
        });
    }
}
