package ldplint.internal.cli.inspect;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.cli.Terminal;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.config.UsageException;
import ldplint.internal.extract.Extract;
import ldplint.internal.extract.NameTable;
import ldplint.internal.print.OutputFile;
import ldplint.internal.report.LsrFilter;
import ldplint.internal.rule.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code ldp-lint extract}. */
@Command(
        description = "Write the LDP frames as pcapng, with the findings as packet comments.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  ldp-lint extract pe1.pcap -o evidence.pcapng",
            "  ldp-lint extract pe1.pcap --lsr 192.0.2.1 -o evidence.pcapng",
            "  ldp-lint extract pe1.pcap --finding gtsm-ttl -o evidence.pcapng",
            "  ldp-lint extract pe1.pcap --anonymize -o evidence.pcapng"
        })
public final class ExtractCommand extends Inspection {
    private final Argument files = syntax.operands("FILE", FILES);

    private final Argument findings = syntax.option(
            Argument.Form.LIST,
            "--finding",
            "ID",
            "Only these findings, by rule id or fingerprint, with the Hellos and sessions of their LSRs.");

    private final Argument anonymize = syntax.flag(
            "--anonymize --anonymise",
            "Replace all addresses and names, and zero what is not understood. The findings stay the same.");

    private final Argument map = syntax.option(
            "--anonymize-map", "FILE", "Anonymize, and write the table of old and new names. Keep it to yourself.");

    @Override
    int passes() {
        return Extract.PASSES;
    }

    @Override
    void inspect(Terminal terminal) throws UsageException, CaptureException, IOException {
        Path file = output.file();
        if (file == null && terminal.outIsTerminal()) {
            throw new UsageException("pcapng is not for a terminal; name a file, as in -o evidence.pcapng");
        }
        Settings settings = reading.settings(terminal);
        List<Input> inputs = oneCapture(terminal, files.values());
        LsrFilter filter = lsr.filter();
        List<Extract.Result> results = new ArrayList<>();
        if (map.path() != null) {
            checkMap(map.path(), file);
        }
        output.bytes(terminal, reading.sources(), out -> {
            results.add(Extract.write(
                    inputs, settings, filter, findings.values(), anonymize.isSet() || map.path() != null, out));
            if (map.path() != null) {
                writeMap(map.path(), results.get(0));
            }
        });
        Extract.Result result = results.get(0);
        result.warnings().forEach(terminal::warn);
        terminal.warn("wrote " + result.written() + " of " + result.frames() + " frames, with " + result.findings()
                + (result.findings() == 1 ? " finding" : " findings") + (file == null ? "" : ", to " + file));
        terminal.warn(
                map.path() != null
                        ? "addresses and names are replaced. " + map.path() + " has the originals: do not send it"
                        : anonymize.isSet()
                                ? "addresses and names are replaced. To get a table of them, run again with --anonymize-map FILE"
                                : "the real addresses and names remain in it. --anonymize replaces them");
    }

    private void checkMap(Path table, @Nullable Path extract) throws UsageException, IOException {
        OutputFile.check(table, reading.sources());
        if (extract != null
                && (extract.toAbsolutePath()
                                .normalize()
                                .equals(table.toAbsolutePath().normalize())
                        || (Files.exists(extract) && Files.exists(table) && Files.isSameFile(extract, table)))) {
            throw new UsageException(table + ": is also the extract; name another file for --anonymize-map");
        }
    }

    private void writeMap(Path table, Extract.Result result) throws UsageException {
        try (OutputFile file = OutputFile.open(table, reading.sources())) {
            Writer out = new BufferedWriter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8));
            NameTable.write(result.replaced(), out);
            out.flush();
            file.commit();
        } catch (IOException e) {
            throw UsageException.cannotBe("written", table, e);
        }
    }
}
