package ldplint.internal.cli.inspect;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.config.Choices;
import ldplint.internal.config.RuleNames;
import ldplint.internal.config.UsageException;
import ldplint.internal.decode.Decode;
import ldplint.internal.decode.MessageFilter;
import ldplint.internal.decode.PastedPdu;
import ldplint.internal.filter.Completion;
import ldplint.internal.filter.Filter;
import ldplint.internal.filter.FilterException;
import ldplint.internal.net.Field;
import ldplint.internal.print.Style;
import ldplint.internal.show.Format;
import ldplint.internal.show.Printer;
import picocli.CommandLine.Command;

/** {@code ldp-lint decode}. */
@Command(
        description = "Print each LDP message and LSP ping: a line, or its fields and bytes.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ldp-lint decode pe1.pcap",
            "  ldp-lint decode --type label-withdraw,label-release --lsr 192.0.2.1 pe1.pcap",
            "  ldp-lint decode -Y 'ldp.msg.tlv.hello.hold < 15 && ip.src == 192.0.2.0/24' pe1.pcap",
            "  ldp-lint decode -vx --frame 20-22 pe1.pcap",
            "  ldp-lint decode --hex-pdu '0001000ec000020100000201000400000007'"
        })
public final class DecodeCommand extends Inspection {
    private final Argument files = syntax.optionalOperands("FILE", FILES);

    private final Argument tree = syntax.flag("-v --verbose", "Print every field, from the link layer up.");

    private final Argument bytes =
            syntax.flag("-x --hex", "Print the bytes of each message. With -v, print those of its whole PDU.");

    private final Argument types = syntax.option(
            Argument.Form.LIST, "--type", "TYPE", "Only these messages, such as hello, label-mapping or echo-reply.");

    private final Argument frames = syntax.option(
            Argument.Form.LIST,
            "--frame",
            "RANGE",
            "Only these frames: 20, 20-30 or 20-. With --merge, write FILE:20.");

    private final Argument displayFilters = syntax.option(
            Argument.Form.REPEATED,
            "-Y --display-filter",
            "FILTER",
            "Only the messages that match, as in 'ldp.msg.type == 0x400 && ip.ttl < 255' or 'fec:10.0.0.0/8'.");

    private final Argument igp = syntax.flag("--igp", "Also print the OSPF and IS-IS packets.");

    private final Argument pasted =
            syntax.option("--hex-pdu", "TEXT", "Decode this pasted PDU or message, in place of a capture.");

    private final Argument listFields = syntax.flag("--list-fields", "List the names that a filter can use.");

    private final Argument format = textOrJsonOption();

    @Override
    void inspect(Terminal terminal) throws UsageException, CaptureException, IOException {
        if (listFields.isSet()) {
            output.text(terminal, List.of(), DecodeCommand::listFields);
            return;
        }
        if (pasted.value() != null) {
            decodePasted(terminal, pasted.value());
            return;
        }
        if (files.values().isEmpty()) {
            throw new UsageException("name a capture, as in `ldp-lint decode pe1.pcap`");
        }
        Set<String> chosen = new HashSet<>();
        for (String type : types.values()) {
            chosen.add(Choices.pick("message type", type, MessageFilter.knownTypes()));
        }
        List<MessageFilter.Range> ranges = new ArrayList<>();
        for (String range : frames.values()) {
            ranges.add(MessageFilter.Range.parse(range));
        }
        Set<String> listed = igp.isSet() ? MessageFilter.withIgp(chosen) : chosen;
        var display = displayFilter(terminal);
        Decode.Detail detail = new Decode.Detail(tree.isSet(), bytes.isSet());
        forEachCapture(
                terminal,
                files.values(),
                textOrJson(format),
                (replay, printer) -> Decode.print(
                        replay,
                        new MessageFilter(lsr.filter(), listed, ranges, display),
                        detail,
                        printer,
                        terminal::warn));
    }

    private void decodePasted(Terminal terminal, String hex) throws UsageException, CaptureException, IOException {
        if (!files.values().isEmpty()) {
            throw new UsageException("--hex-pdu takes the place of a capture; put quotes around hex that has spaces");
        }
        List<Field> trees = PastedPdu.decode(hex, terminal::warn);
        Format form = textOrJson(format);
        Style style = output.style(terminal);
        output.text(
                terminal,
                List.of(),
                out -> PastedPdu.print(trees, new Printer(out, form, style, false, terminal::warn)));
    }

    /** Several filters must all match. */
    private Filter displayFilter(Terminal terminal) throws UsageException {
        Filter all = Filter.ALL;
        for (String text : displayFilters.values()) {
            try {
                all = new Filter.Joined(
                        all,
                        true,
                        Filter.parse(
                                text, RuleNames.all(reading.settings(terminal).site())));
            } catch (FilterException mistake) {
                throw new UsageException("-Y: the filter is wrong " + mistake.withPlace());
            }
        }
        return all;
    }

    private static void listFields(Writer out) throws IOException {
        List<Completion.Suggestion> names = Completion.names();
        int width = names.stream().mapToInt(name -> name.text().length()).max().orElse(0);
        for (Completion.Suggestion name : names) {
            out.write(name.text() + " ".repeat(width + 2 - name.text().length()) + name.description() + "\n");
        }
    }
}
