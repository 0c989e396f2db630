package ldplint.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;
import ldplint.internal.report.Tool;

/** The entry point. Whatever goes wrong ends here, as one line and an exit status. */
public final class Main {
    /** What a shell reports of a program that SIGPIPE ended. */
    static final int CLOSED_PIPE = 141;

    private Main() {}

    public static void main(String[] arguments) {
        Interrupt interrupt = Interrupt.install();
        interrupt.exit(run(Terminal.system(), arguments));
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(Terminal terminal, String... arguments) {
        try {
            return dispatch(terminal, Commands.commandFirst(List.of(arguments)));
        } catch (UsageException | CaptureException refusal) {
            terminal.warn(String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            return failedToWrite(terminal, e);
        } catch (UncheckedIOException e) {
            return failedToWrite(terminal, Objects.requireNonNull(e.getCause()));
        } catch (InvalidPathException e) {
            terminal.warn(e.getInput() + ": is not a path that this locale can spell; try LC_ALL=C.UTF-8");
        } catch (OutOfMemoryError e) {
            terminal.warn(outOfMemory());
        } catch (RuntimeException | Error bug) {
            terminal.warn(internalError(bug));
        }
        return Subcommand.TROUBLE;
    }

    private static int dispatch(Terminal terminal, List<String> words)
            throws UsageException, CaptureException, IOException {
        if (words.isEmpty()) {
            terminal.err().print(Help.overview(terminal.columns()));
            terminal.err().flush();
            return Subcommand.TROUBLE;
        }
        if (words.get(0).equals("help")) {
            return dispatch(
                    terminal,
                    words.size() > 1
                            ? List.of(Choices.pick("command", words.get(1), Commands.NAMES), "-h")
                            : List.of("-h"));
        }
        boolean named = Commands.NAMES.contains(words.get(0));
        if (!named) {
            Commands.refuseMistyped(words.get(0));
        }
        Invocation call = new Invocation(named ? words.get(0) : Commands.DEFAULT);
        call.parse(words.subList(named ? 1 : 0, words.size()));
        if (call.wantsHelp()) {
            return print(
                    terminal,
                    named ? Help.of(call, call.title(), terminal.columns()) : Help.overview(terminal.columns()));
        }
        if (call.wantsVersion()) {
            return print(terminal, Tool.NAME + " " + Tool.VERSION + "\n");
        }
        return call.command().run(terminal);
    }

    private static int print(Terminal terminal, String text) throws IOException {
        terminal.out().write(text.getBytes(UTF_8));
        return Subcommand.CLEAN;
    }

    static String outOfMemory() {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with a heap of " + mebibytes + " MiB; allow more, as in LDP_LINT_OPTS=-Xmx"
                + (mebibytes / 512 + 1) + "g, or split the capture";
    }

    static String internalError(Throwable bug) {
        return "internal error (" + bug + "); please report it, with the command and the capture";
    }

    private static int failedToWrite(Terminal terminal, IOException failure) {
        if (isClosedPipe(failure)) {
            return CLOSED_PIPE;
        }
        terminal.warn("the output cannot be written: " + failure.getMessage());
        return Subcommand.TROUBLE;
    }

    /** Java gives only the system's words for the error, in the user's language, so a pipe of our own supplies them. */
    private static boolean isClosedPipe(IOException failure) {
        String words = String.valueOf(failure.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (var sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException closed) {
            if (words.equals(closed.getMessage())) {
                return true;
            }
        }
        return words.contains("pipe");
    }
}
