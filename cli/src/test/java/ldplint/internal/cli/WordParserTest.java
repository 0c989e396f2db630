package ldplint.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.cli.syntax.WordParser;
import ldplint.internal.config.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class WordParserTest {
    private static final List<String> VALUES = List.of(
            "a", "b,c", "d,", ",e", "f=g", "", "true", "FALSE", "-", "-1", "-0.5", "-0x1", "-5f", ",", "-z", "--nope",
            "--");

    /** Release 1.0.0 parsed with picocli, so each command line that picocli accepts must keep its meaning. */
    @ParameterizedTest
    @ValueSource(strings = {"check", "decode", "diff", "trace", "explain", "rules", "completion"})
    void givesEachArgumentWhatPicocliWould(String command) {
        Random random = new Random(command.hashCode());
        Invocation described = new Invocation(command);
        List<String> names = described.syntax().arguments().stream()
                .filter(argument -> !described.isCommon(argument) && argument.form() != Argument.Form.OPERAND_OPTION)
                .flatMap(argument -> argument.names().stream())
                .toList();
        CommandLine picocli = new CommandLine(Help.describe(described))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        int accepted = 0;
        for (int round = 0; round < 3000; round++) {
            List<String> words = Stream.generate(() -> word(random, names))
                    .limit(random.nextInt(5))
                    .toList();
            List<Object> expected = picocli(picocli, described.syntax(), words);
            accepted += expected == null ? 0 : 1;
            assertThat(own(command, words)).as("%s", words).isEqualTo(expected);
        }
        assertThat(accepted).isBetween(50, 2950);
    }

    private static String word(Random random, List<String> names) {
        String value = VALUES.get(random.nextInt(VALUES.size()));
        String name = names.isEmpty() ? "x" : names.get(random.nextInt(names.size()));
        return switch (random.nextInt(7)) {
            case 0, 1 -> name;
            case 2 -> name + "=" + value;
            case 3 ->
                "-" + "vRo".charAt(random.nextInt(3))
                        + List.of("v", "x", "o", "oa", "o=a").get(random.nextInt(5));
            default -> value;
        };
    }

    private static List<Object> own(String command, List<String> words) {
        Syntax syntax = new Invocation(command).syntax();
        try {
            WordParser parser = new WordParser(command, syntax, words);
            parser.readOptions();
            parser.finish();
        } catch (UsageException refused) {
            return null;
        }
        return syntax.arguments().stream()
                .<Object>map(argument -> switch (argument.form()) {
                    case FLAG -> argument.isSet();
                    case LIST, REPEATED, OPERANDS -> argument.values();
                    default -> argument.value();
                })
                .toList();
    }

    private static List<Object> picocli(CommandLine parser, Syntax syntax, List<String> words) {
        try {
            parser.parseArgs(words.toArray(new String[0]));
        } catch (CommandLine.ParameterException refused) {
            return null;
        }
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < syntax.arguments().size(); i++) {
            Object value = parser.getCommandSpec().args().get(i).getValue();
            values.add(
                    switch (syntax.arguments().get(i).form()) {
                        case FLAG -> Boolean.TRUE.equals(value);
                        case LIST, REPEATED, OPERANDS -> value == null ? List.of() : List.of((String[]) value);
                        default -> value;
                    });
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check   | --format          | --format needs a value (FORMAT); see `ldp-lint check --help`
            check   | --format -v a     | --format needs a value (FORMAT), not the option '-v'; see `ldp-lint check --help`
            check   | --merge=yes a     | --merge takes no value; see `ldp-lint check --help`
            check   | --frmat=secret a  | unknown option '--frmat'; did you mean '--format'?
            check   | -version          | unknown option '-version'; did you mean '--version'?
            check   | -recursive a      | unknown option '-recursive'; did you mean '--recursive'?
            check   | -v😀 a            | unknown option '-😀'; see `ldp-lint check --help`
            show    | sessions          | FILE is missing; see `ldp-lint show --help`
            explain | gtsm-ttl more     | 'more' is one word too many; see `ldp-lint explain --help`
            """, quoteCharacter = '"')
    void saysWhatIsWrong(String command, String words, String message) {
        assertThatThrownBy(() -> new Invocation(command).parse(List.of(words.split(" ", -1))))
                .hasMessage(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-o x.json/ a", "--output=-report.json a", "-o -report.json a"})
    void anOddNameOfTheOutputStillChoosesTheFormat(String words) throws UsageException {
        Invocation call = new Invocation("check");
        call.parse(List.of(words.split(" ", -1)));
        assertThat(call.syntax().find("--format").value()).isEqualTo("json");
    }

    @Test
    void helpIsGivenWhateverItsValue() throws UsageException {
        Invocation call = new Invocation("check");
        call.parse(List.of("--help=false"));
        assertThat(call.wantsHelp()).isTrue();
    }
}
