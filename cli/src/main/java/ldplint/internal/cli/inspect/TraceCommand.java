package ldplint.internal.cli.inspect;

import java.io.IOException;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.config.UsageException;
import ldplint.internal.print.Style;
import ldplint.internal.query.At;
import ldplint.internal.query.Replay;
import ldplint.internal.query.Trace;
import ldplint.internal.rule.Settings;
import ldplint.internal.show.Format;
import ldplint.internal.show.LspText;
import ldplint.internal.topology.Lsp;
import picocli.CommandLine.Command;

/** {@code ldp-lint trace}. */
@Command(
        description = "Follow one LSP across the network, hop by hop.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ldp-lint trace r1 192.0.2.3 links/",
            "  ldp-lint trace 192.0.2.1 2001:db8::3 --at 08:53:22 r1-r2.pcap r2-r3.pcap",
            "%nThe files are one network, and need its OSPF or IS-IS packets too.",
            "The exit status is 1 if the LSP is broken or has no route."
        })
public final class TraceCommand extends Inspection {
    private final Argument from = syntax.operand("FROM", "The ingress: an LSR id or a name.");

    private final Argument to = syntax.operand("TO", "An LSR id, a name, or any address or prefix.");

    private final Argument files = syntax.operands("FILE", FILES);

    private final Argument at = atOption();

    private final Argument format = textOrJsonOption();

    private boolean faulty;

    @Override
    boolean foundFault() {
        return faulty;
    }

    @Override
    void inspect(Terminal terminal) throws UsageException, CaptureException, IOException {
        Format form = textOrJson(format);
        At moment = at(terminal, "--at", at.value());
        Style style = output.style(terminal);
        Settings settings = reading.settings(terminal);
        reading.merge();
        Replay replay = new Replay(oneCapture(terminal, files.values()), settings, terminal::warn).until(moment);
        Lsp lsp = Trace.of(replay, from.text().strip(), to.text().strip());
        faulty = lsp.status() == Lsp.Status.BROKEN || lsp.status() == Lsp.Status.NO_ROUTE;
        output.text(terminal, reading.sources(), out -> LspText.trace(lsp, replay.frames(), form, style, out));
    }
}
