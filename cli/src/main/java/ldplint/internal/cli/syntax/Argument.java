package ldplint.internal.cli.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An option or an operand of a command, and the values that the command line gave it. */
public final class Argument {
    /** How it is written. */
    public enum Form {
        /** An option without a value. */
        FLAG,
        /** An option with a value. If it is repeated, the last counts. */
        VALUE,
        /** An option whose values add up. */
        REPEATED,
        /** The same, and commas may separate the values. */
        LIST,
        /** An option whose value is an operand. */
        OPERAND_OPTION,
        OPERAND,
        /** The operands that are left. */
        OPERANDS
    }

    private final Form form;
    private final List<String> names;
    private final String label;
    private final String description;
    private final boolean required;
    private final List<String> values = new ArrayList<>();

    Argument(Form form, List<String> names, String label, String description, boolean required) {
        this.form = form;
        this.names = names;
        this.label = label;
        this.description = description;
        this.required = required;
    }

    public Form form() {
        return form;
    }

    /** The short one first. An operand has none. */
    public List<String> names() {
        return names;
    }

    /** What the help calls its value. */
    public String label() {
        return label;
    }

    public String description() {
        return description;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isOption() {
        return !names.isEmpty();
    }

    public void add(String value) {
        if (form == Form.LIST) {
            values.addAll(List.of(value.split(",")));
        } else {
            values.add(value);
        }
    }

    /** Whether a flag is on. */
    public boolean isSet() {
        return Boolean.parseBoolean(value());
    }

    /** The last value, or null if it was not given. */
    public @Nullable String value() {
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** The value of an operand that is required. */
    public String text() {
        return Objects.requireNonNull(value());
    }

    public String valueOr(String usual) {
        return Objects.requireNonNullElse(value(), usual);
    }

    public @Nullable Path path() {
        String value = value();
        return value == null ? null : Path.of(value);
    }

    public List<String> values() {
        return values;
    }
}
