package ldplint.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;
import ldplint.internal.print.OutputFile;
import ldplint.internal.print.Style;
import org.jspecify.annotations.Nullable;

/** Where output goes, and whether in colour. */
public final class OutputOptions {
    private static final int BUFFER = 1 << 16;

    /** Writes a command's output to a stream or writer, which it leaves open. */
    public interface Body<T> {
        void writeTo(T out) throws UsageException, CaptureException, IOException;
    }

    private final Argument file;

    private final Argument colour;

    public OutputOptions(Syntax syntax) {
        file = syntax.option(
                "-o --output",
                "FILE",
                "Write to this file. Without --format, its extension chooses the format. An input is never overwritten.");
        colour = syntax.option("--color", "WHEN", "auto (on a terminal, unless NO_COLOR is set), always or never.");
    }

    /** The file that {@code -o} names, or null for standard output. */
    public @Nullable Path file() {
        Path named = file.path();
        return named == null || List.of("-", "/dev/stdout").contains(named.toString()) ? null : named;
    }

    public Style style(Terminal terminal) throws UsageException {
        String when = Choices.pick("--color value", colour.valueOr("auto"), List.of("auto", "always", "never"));
        boolean coloured = when.equals("auto") ? file() == null && terminal.wantsColour() : when.equals("always");
        return new Style(coloured, file() == null ? terminal.columns() : 0);
    }

    /** Refuses now, before a long read, a file that would be refused after it. */
    void check(List<Path> sources) throws UsageException, IOException {
        Path target = file();
        if (target != null) {
            OutputFile.check(target, sources);
            if (isCapture(Input.of(target))) {
                throw new UsageException(
                        target + ": is a capture or an archive, and no report overwrites one; name another file");
            }
        }
    }

    /** As the first file of {@code -o *.pcap} is. An archive may hold captures. */
    private static boolean isCapture(Input target) {
        if (!target.isRepeatable()) {
            return false;
        }
        CaptureException refusal = target.refusal();
        return refusal == null || refusal.isArchive();
    }

    /** Writes UTF-8 text. {@code sources} are the files that the command reads. */
    public void text(Terminal terminal, List<Path> sources, Body<Writer> body)
            throws UsageException, CaptureException, IOException {
        check(sources);
        bytes(terminal, sources, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            body.writeTo(writer);
            writer.flush();
        });
    }

    /** If the body throws, a file that {@code -o} names stays as it was. */
    public void bytes(Terminal terminal, List<Path> sources, Body<OutputStream> body)
            throws UsageException, CaptureException, IOException {
        Path target = file();
        if (target == null) {
            buffered(terminal.out(), body);
            return;
        }
        try (OutputFile output = OutputFile.open(target, sources)) {
            buffered(output.stream(), body);
            output.commit();
        } catch (IOException e) {
            throw UsageException.cannotBe("written", target, e);
        }
    }

    private static void buffered(OutputStream stream, Body<OutputStream> body)
            throws UsageException, CaptureException, IOException {
        OutputStream buffer = new BufferedOutputStream(stream, BUFFER);
        body.writeTo(buffer);
        buffer.flush();
    }
}
