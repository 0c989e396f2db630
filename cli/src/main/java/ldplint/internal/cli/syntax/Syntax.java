package ldplint.internal.cli.syntax;

import java.util.ArrayList;
import java.util.List;
import ldplint.internal.cli.syntax.Argument.Form;
import org.jspecify.annotations.Nullable;

/** The options and operands of one command, in the order of its help. Each is declared once, as a field of the command. */
public final class Syntax {
    private final List<Argument> arguments = new ArrayList<>();

    /** {@code names} are separated by spaces, as in {@code -v --verbose}. */
    public Argument flag(String names, String description) {
        return option(Form.FLAG, names, "", description);
    }

    public Argument option(String names, String label, String description) {
        return option(Form.VALUE, names, label, description);
    }

    public Argument option(Form form, String names, String label, String description) {
        return add(new Argument(form, List.of(names.split(" ", 2)), label, description, false));
    }

    public Argument operand(String label, String description) {
        return operand(Form.OPERAND, label, description, true);
    }

    public Argument optionalOperand(String label, String description) {
        return operand(Form.OPERAND, label, description, false);
    }

    /** One or more. */
    public Argument operands(String label, String description) {
        return operand(Form.OPERANDS, label, description, true);
    }

    public Argument optionalOperands(String label, String description) {
        return operand(Form.OPERANDS, label, description, false);
    }

    private Argument operand(Form form, String label, String description, boolean required) {
        return add(new Argument(form, List.of(), label, description, required));
    }

    private Argument add(Argument argument) {
        arguments.add(argument);
        return argument;
    }

    /** Its arguments, and then those of another. */
    public Syntax followedBy(Syntax other) {
        Syntax both = new Syntax();
        both.arguments.addAll(arguments);
        both.arguments.addAll(other.arguments);
        return both;
    }

    public List<Argument> arguments() {
        return arguments;
    }

    /** The option with this name, or null. */
    public @Nullable Argument find(String name) {
        for (Argument argument : arguments) {
            if (argument.names().contains(name)) {
                return argument;
            }
        }
        return null;
    }
}
