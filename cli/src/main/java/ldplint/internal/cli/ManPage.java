package ldplint.internal.cli;

import java.util.stream.Collectors;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.report.Tool;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Prints the man page, from the same descriptions as {@code --help}. The build of the archive runs it.
 *
 * <p>picocli's ManPageGenerator writes AsciiDoc, one file for each command. To make a man page of that, the build would
 * have to fetch Asciidoctor and JRuby, which are 34 MB.
 */
public final class ManPage {
    private static final String START = """
            .SH NAME
            ldp\\-lint \\- offline analyzer and linter for MPLS LDP captures
            .SH SYNOPSIS
            \\fBldp\\-lint\\fR [\\fICOMMAND\\fR] [\\fIOPTIONS\\fR] \\fIFILE\\fR...
            .SH DESCRIPTION
            Reads packet captures, rebuilds Hello adjacencies, sessions and label databases, and reports what breaks
            RFC 5036, RFC 7552 and RFC 7032: who is at fault, in which frame, under which clause, and what to do.
            Without a command it runs \\fBcheck\\fR.
            .SH COMMANDS
            """;

    private static final String END = """
            .SH EXIT STATUS
            .TP
            .B 0
            No finding reaches \\fB\\-\\-fail\\-on\\fR.
            .TP
            .B 1
            A finding does. With \\fB\\-\\-fail\\-on\\-down\\fR, also if a pair is down or lost.
            .TP
            .B 2
            Wrong usage, or a file cannot be read at all.
            .SH ENVIRONMENT
            .TP
            .B COLUMNS
            The width of the terminal. The launcher sets it if it is not set.
            .TP
            .B JAVA_HOME
            The Java to use, version 17 or newer.
            .TP
            .B LDP_LINT_OPTS
            Options for Java, such as \\fB\\-Xmx4g\\fR.
            .TP
            .B NO_COLOR
            Turns colour off.
            .SH FILES
            .TP
            .I ldp\\-lint.toml
            The configuration, if it is in the current folder.
            .TP
            .I ~/.cache/ldp\\-lint
            Class\\-data archives, which speed up the start. They may be deleted.
            """;

    private ManPage() {}

    public static void main(String[] arguments) {
        StringBuilder page =
                new StringBuilder(".TH LDP\\-LINT 1 \"\" \"" + Tool.NAME + " " + Tool.VERSION + "\"\n" + START);
        Commands.NAMES.forEach(name -> describe(new Invocation(name), page));
        System.out.print(page + END);
    }

    private static void describe(Invocation call, StringBuilder page) {
        CommandSpec command = Help.describe(call);
        String operands = command.positionalParameters().stream()
                .map(operand -> " " + operand.paramLabel() + (operand.isMultiValue() ? "..." : ""))
                .collect(Collectors.joining());
        page.append(".SS ")
                .append(line(call.title() + operands))
                .append(line(command.usageMessage().description()));
        for (Argument argument : call.syntax().arguments()) {
            if (!call.isCommon(argument)) {
                String name = (String.join(", ", argument.names()) + " " + argument.label()).strip();
                page.append(".TP\n.B ").append(line(name)).append(line(argument.description()));
            }
        }
        page.append(".PP\n.nf\n");
        for (String example : command.usageMessage().footer()) {
            page.append(line(example));
        }
        page.append(".fi\n");
    }

    /** One line of roff, with picocli's format codes taken out. */
    private static String line(String... parts) {
        String text = String.join(" ", parts).replace("%n", "").replace("%%", "%");
        return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("`", "") + "\n";
    }
}
