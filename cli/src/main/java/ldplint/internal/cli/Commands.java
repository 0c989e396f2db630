package ldplint.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ldplint.internal.cli.inspect.DecodeCommand;
import ldplint.internal.cli.inspect.DiffCommand;
import ldplint.internal.cli.inspect.ExtractCommand;
import ldplint.internal.cli.inspect.LookupCommand;
import ldplint.internal.cli.inspect.ShowCommand;
import ldplint.internal.cli.inspect.TraceCommand;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;

/** The commands, by name. */
final class Commands {
    static final String DEFAULT = "check";

    /** In the order of the help. Each has a line in {@link #create}. */
    static final List<String> NAMES = List.of(
            "check", "show", "decode", "lookup", "trace", "diff", "extract", "rules", "explain", "gui", "completion");

    private Commands() {}

    static Subcommand create(String name) {
        return switch (name) {
            case "show" -> new ShowCommand();
            case "decode" -> new DecodeCommand();
            case "lookup" -> new LookupCommand();
            case "trace" -> new TraceCommand();
            case "diff" -> new DiffCommand();
            case "extract" -> new ExtractCommand();
            case "rules" -> new RulesCommand();
            case "explain" -> new ExplainCommand();
            case "gui" -> new GuiCommand();
            case "completion" -> new CompletionCommand();
            default -> new CheckCommand();
        };
    }

    /** Moves a command to the front if only its own options stand before it, as in {@code --merge show sessions}. */
    static List<String> commandFirst(List<String> words) {
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            if (NAMES.contains(word)
                    && (at == 0 || (!new File(word).exists() && areOptionsOf(word, words.subList(0, at))))) {
                List<String> ordered = new ArrayList<>(words);
                ordered.add(0, ordered.remove(at));
                return ordered;
            }
        }
        return words;
    }

    private static boolean areOptionsOf(String name, List<String> words) {
        Syntax syntax = new Invocation(name).syntax();
        int at = 0;
        while (at < words.size()) {
            String[] parts = words.get(at).split("=", 2);
            Argument option = syntax.find(parts[0]);
            if (option == null) {
                return false;
            }
            at += parts.length == 1 && option.form() != Argument.Form.FLAG ? 2 : 1;
        }
        return at == words.size();
    }

    /** A first word that is no file but nearly a command is a mistyped command. */
    static void refuseMistyped(String word) throws UsageException {
        if (!word.startsWith("-") && !new File(word).exists() && word.chars().allMatch(Character::isLetter)) {
            Optional<String> near = Choices.nearest(word, NAMES);
            if (near.isPresent()) {
                throw new UsageException("no such command or file '" + word + "'; did you mean '" + near.get() + "'?");
            }
        }
    }
}
