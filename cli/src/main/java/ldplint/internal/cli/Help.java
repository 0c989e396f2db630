package ldplint.internal.cli;

import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.report.Tool;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help texts, which picocli lays out. */
final class Help {
    /** picocli lays out no narrower help. */
    private static final int NARROWEST = 55;

    private static final int WIDEST = 100;

    private Help() {}

    /** Every command in a line, then the default one in full. */
    static String overview(int columns) {
        StringBuilder text = new StringBuilder("ldp-lint is an offline analyzer and linter for MPLS LDP captures.\n\n"
                + "Commands, each with its own --help; " + Commands.DEFAULT + " is the default:\n");
        for (String name : Commands.NAMES) {
            String[] description = describe(new Invocation(name)).usageMessage().description();
            text.append("  ")
                    .append(name)
                    .append(" ".repeat(12 - name.length()))
                    .append(description[0])
                    .append('\n');
        }
        return text + "\n" + of(new Invocation(Commands.DEFAULT), Tool.NAME + " [" + Commands.DEFAULT + "]", columns);
    }

    static String of(Invocation call, String title, int columns) {
        CommandLine layout = new CommandLine(describe(call))
                .setCommandName(title)
                .setUsageHelpWidth(columns > 0 ? Math.max(NARROWEST, Math.min(columns, WIDEST)) : WIDEST)
                .setUsageHelpLongOptionsMaxWidth(26);
        layout.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return layout.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** The command in picocli's terms. Its {@code Command} annotation has the description and the examples. */
    static CommandSpec describe(Invocation call) {
        CommandSpec command = CommandSpec.forAnnotatedObject(call.command());
        int index = 0;
        for (Argument argument : call.syntax().arguments()) {
            if (argument.isOption()) {
                command.addOption(option(argument));
            } else {
                command.addPositional(operand(argument, index++));
            }
        }
        return command;
    }

    private static OptionSpec option(Argument argument) {
        OptionSpec.Builder option =
                OptionSpec.builder(argument.names().toArray(new String[0])).description(argument.description());
        return switch (argument.form()) {
            case FLAG -> option.build();
            case LIST ->
                option.paramLabel(argument.label())
                        .type(String[].class)
                        .splitRegex(",")
                        .build();
            case REPEATED ->
                option.paramLabel(argument.label()).type(String[].class).build();
            default -> option.paramLabel(argument.label()).type(String.class).build();
        };
    }

    private static PositionalParamSpec operand(Argument argument, int index) {
        boolean several = argument.form() == Argument.Form.OPERANDS;
        return PositionalParamSpec.builder()
                .index(index + (several ? "..*" : ""))
                .arity((argument.isRequired() ? "1" : "0") + (several ? "..*" : "..1"))
                .required(argument.isRequired())
                .type(several ? String[].class : String.class)
                .paramLabel(argument.label())
                .description(argument.description())
                .build();
    }
}
