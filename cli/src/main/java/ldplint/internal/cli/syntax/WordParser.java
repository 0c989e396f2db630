package ldplint.internal.cli.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import ldplint.internal.cli.syntax.Argument.Form;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of a command line to a command's arguments.
 *
 * <p>picocli's parser took 85 ms of each run, which was a quarter of the time for a small capture. This one accepts the
 * same words, and {@code WordParserTest} holds it to that.
 */
public final class WordParser {
    private static final String END_OF_OPTIONS = "--";

    private final Syntax syntax;
    private final String seeHelp;
    private final Deque<String> words;
    private final List<String> operands = new ArrayList<>();
    private final List<String> lastOperands = new ArrayList<>();
    private @Nullable String unknown;

    /** {@code command} is how a user calls it, as in {@code ldp-lint check}. */
    public WordParser(String command, Syntax syntax, List<String> words) {
        this.syntax = syntax;
        this.seeHelp = "; see `" + command + " --help`";
        this.words = new ArrayDeque<>(words);
    }

    /** Reads the options. What is unknown or missing is told by {@link #finish}, so that help can be given first. */
    public void readOptions() throws UsageException {
        while (!words.isEmpty()) {
            String word = words.remove();
            String name = nameIn(word);
            Argument option = syntax.find(name);
            if (word.equals(END_OF_OPTIONS)) {
                operands.addAll(words);
                words.clear();
            } else if (option != null) {
                take(option, name, name.equals(word) ? null : word.substring(name.length() + 1));
            } else if (shortOptionAt(word) != null) {
                readShortOptions(word);
            } else if (word.length() > 1 && word.startsWith("-") && !isNumber(word)) {
                noteUnknown(name);
            } else {
                operands.add(word);
            }
        }
    }

    private static String nameIn(String word) {
        int equals = word.indexOf('=');
        return equals > 0 ? word.substring(0, equals) : word;
    }

    private @Nullable Argument shortOptionAt(String word) {
        return word.length() > 1 && word.startsWith("-") ? syntax.find(word.substring(0, 2)) : null;
    }

    private static boolean isNumber(String word) {
        try {
            Long.decode(word);
            return true;
        } catch (NumberFormatException notWhole) {
            try {
                Double.parseDouble(word);
                return true;
            } catch (NumberFormatException notANumber) {
                return false;
            }
        }
    }

    private void noteUnknown(String name) {
        unknown = unknown == null ? name : unknown;
    }

    /** Several in one word, as in {@code -vx} or {@code -vofile}. */
    private void readShortOptions(String word) throws UsageException {
        boolean lacksDash = word.length() > 2 && syntax.find("-" + nameIn(word)) != null;
        for (int at = 1; at < word.length(); at++) {
            String name = "-" + Character.toString(word.codePointAt(at));
            String rest = word.substring(at + name.length() - 1);
            Argument option = syntax.find(name);
            if (option == null || (lacksDash && option.form() == Form.OPERAND_OPTION)) {
                noteUnknown(lacksDash ? nameIn(word) : name);
                return;
            }
            if (rest.startsWith("=") || option.form() != Form.FLAG) {
                take(option, name, rest.isEmpty() ? null : rest.substring(rest.startsWith("=") ? 1 : 0));
                return;
            }
            take(option, name, null);
        }
    }

    private void take(Argument option, String name, @Nullable String attached) throws UsageException {
        if (option.form() == Form.FLAG) {
            if (attached != null && !List.of("true", "false", "").contains(attached.toLowerCase(Locale.ROOT))) {
                throw new UsageException(name + " takes no value" + seeHelp);
            }
            option.add(attached == null ? "true" : attached);
            return;
        }
        String value = attached != null ? attached : words.poll();
        if (value == null || isOption(value)) {
            throw new UsageException(name + " needs a value (" + option.label() + ")"
                    + (value == null ? "" : ", not the option '" + nameIn(value) + "'") + seeHelp);
        }
        if (option.form() != Form.OPERAND_OPTION) {
            option.add(value);
        } else {
            (startsWithFile() ? operands : lastOperands).add(value);
        }
    }

    private boolean isOption(String word) {
        Argument first = shortOptionAt(word);
        return word.equals(END_OF_OPTIONS)
                || syntax.find(nameIn(word)) != null
                || (first != null && first.form() != Form.OPERAND_OPTION);
    }

    /** If the first operand is a table or an address instead, {@code -r FILE} goes after it. */
    private boolean startsWithFile() {
        for (Argument argument : syntax.arguments()) {
            if (!argument.isOption()) {
                return List.of("FILE", "BEFORE").contains(argument.label());
            }
        }
        return true;
    }

    /** Hands out the operands. */
    public void finish() throws UsageException {
        if (unknown != null) {
            throw unknownOption(unknown);
        }
        Deque<String> left = new ArrayDeque<>(operands);
        left.addAll(lastOperands);
        for (Argument argument : syntax.arguments()) {
            if (argument.isRequired() && left.isEmpty()) {
                throw new UsageException(argument.label() + " is missing" + seeHelp);
            }
            while (!argument.isOption()
                    && !left.isEmpty()
                    && (argument.form() == Form.OPERANDS || argument.value() == null)) {
                argument.add(left.remove());
            }
        }
        if (!left.isEmpty()) {
            throw new UsageException("'" + left.element() + "' is one word too many" + seeHelp);
        }
    }

    /** Only the name is repeated: its value may be a key, typed where a file of keys was wanted. */
    private UsageException unknownOption(String name) {
        List<String> known = syntax.arguments().stream()
                .flatMap(argument -> argument.names().stream())
                .filter(each -> each.length() > 2)
                .toList();
        return new UsageException("unknown option '" + name + "'"
                + Choices.nearest(name, known)
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(seeHelp));
    }
}
