package ldplint.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import ldplint.internal.checks.Catalogue;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.FailOn;
import ldplint.internal.config.UsageException;
import ldplint.internal.ldp.Spec;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Kind;
import ldplint.internal.table.Tables;
import picocli.CommandLine.Command;

/**
 * Prints a script that completes commands, options, their values and rule ids.
 *
 * <p>picocli's AutoComplete was tried. Its script is twenty times as long, and it completes nothing after the comma in
 * {@code --select a,b}.
 */
@Command(
        description = "Print the completion script for bash or zsh.",
        footer = {
            "%nExamples:",
            "  source <(ldp-lint completion)",
            "  ldp-lint completion > ~/.local/share/bash-completion/completions/ldp-lint"
        })
final class CompletionCommand implements Subcommand {
    private static final String SCRIPT = """
            # Completion of ldp-lint for bash, and for zsh after compinit.
            [ -z "${ZSH_VERSION-}" ] || { autoload -U +X bashcompinit && bashcompinit; }

            _ldp_lint() {
                local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD-1]} command=check words= head=
                local rules='@RULES@'
                case ${COMP_WORDS[1]} in @COMMAND_PATTERN@) [ "$COMP_CWORD" -eq 1 ] || command=${COMP_WORDS[1]} ;; esac
                case $command:$before in
                    *:--select | *:--enable | *:--ignore)
                        words="$rules @GROUPS@ ALL"
                        case $word in *,*) head=${word%,*}, word=${word##*,} ;; esac ;;
                    *:--spec) words='@SPECS@' ;;
                    *:--fail-on) words='@SEVERITIES@' ;;
                    *:--color) words='auto always never' ;;
                    *:--time-zone) words='local UTC' ;;
                    check:--format) words='@FORMATS@ md' ;;
                    show:--format) words='@SHOW_FORMATS@' ;;
                    rules:--format) words='@RULES_FORMATS@ md' ;;
                    *:--format) words='text json' ;;
                    explain:explain) words=$rules ;;
                    show:show) words='@TABLES@ neighbors' ;;
                    *) [ "$COMP_CWORD" -ne 1 ] || words='@COMMANDS@' ;;
                esac
                case $command:$word in
            @OPTIONS@
                esac
                COMPREPLY=($(compgen -P "$head" -W "$words" -- "$word"))
            }

            complete -o default -F _ldp_lint ldp-lint ./ldp-lint
            """;

    private final Syntax syntax = new Syntax();
    private final Argument shell = syntax.optionalOperand("SHELL", "bash or zsh; one script serves both.");

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run(Terminal terminal) throws UsageException, IOException {
        Choices.pick("shell", shell.valueOr("bash"), List.of("bash", "zsh"));
        String script = SCRIPT.replace("@RULES@", words(Catalogue.rules().toArray()))
                .replace("@GROUPS@", words(Group.values()) + " " + words(Kind.values()))
                .replace("@SPECS@", words(Spec.values()))
                .replace("@SEVERITIES@", words(FailOn.values()))
                .replace("@FORMATS@", String.join(" ", Formats.of("check")))
                .replace("@SHOW_FORMATS@", String.join(" ", Formats.of("show")))
                .replace("@RULES_FORMATS@", String.join(" ", Formats.of("rules")))
                .replace("@TABLES@", words(Tables.values()))
                .replace("@COMMANDS@", String.join(" ", Commands.NAMES))
                .replace("@COMMAND_PATTERN@", String.join(" | ", Commands.NAMES))
                .replace(
                        "@OPTIONS@",
                        Commands.NAMES.stream().map(CompletionCommand::options).collect(Collectors.joining("\n")));
        terminal.out().write(script.getBytes(UTF_8));
        return CLEAN;
    }

    private static String options(String command) {
        Object[] names = new Invocation(command)
                .syntax().arguments().stream()
                        .filter(Argument::isOption)
                        .map(option -> Collections.max(option.names(), Comparator.comparingInt(String::length)))
                        .toArray();
        return "        " + command + ":-*) words='" + words(names) + "' ;;";
    }

    private static String words(Object[] items) {
        return Arrays.stream(items).map(Object::toString).collect(Collectors.joining(" "));
    }
}
