package ldplint.internal.cli;

import java.util.List;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.cli.syntax.WordParser;
import ldplint.internal.config.UsageException;
import ldplint.internal.report.Tool;

/** One command, with its own arguments and those that every command has. */
final class Invocation {
    private final String name;
    private final Subcommand command;
    private final Syntax syntax;
    private final Argument help;
    private final Argument version;

    Invocation(String name) {
        this.name = name;
        this.command = Commands.create(name);
        this.syntax = command.syntax();
        Formats.addJsonOption(syntax);
        this.help = syntax.flag("-h --help", "Show this help.");
        this.version = syntax.flag("-V --version", "Show the version.");
    }

    /** As in {@code ldp-lint check}. */
    String title() {
        return Tool.NAME + " " + name;
    }

    Subcommand command() {
        return command;
    }

    Syntax syntax() {
        return syntax;
    }

    boolean wantsHelp() {
        return help.value() != null;
    }

    boolean wantsVersion() {
        return version.value() != null;
    }

    /** Whether every command has it. */
    boolean isCommon(Argument argument) {
        return argument == help || argument == version;
    }

    void parse(List<String> words) throws UsageException {
        WordParser parser = new WordParser(title(), syntax, words);
        parser.readOptions();
        if (!wantsHelp() && !wantsVersion()) {
            parser.finish();
            Formats.settle(name, syntax);
        }
    }
}
