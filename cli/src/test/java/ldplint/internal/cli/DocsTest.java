package ldplint.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual true. In a page's printed output, a line of three dots stands for any lines. */
class DocsTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("^( *)\\$ (\\./ldp-lint .*)\\n((?:(?!\\1(?:\\$ |```))(?:\\1.*)?\\n)*)", Pattern.MULTILINE);

    static List<Path> pagesWithExamples() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                if (page.toString().endsWith(".md")
                        && Files.exists(page)
                        && EXAMPLE.matcher(Files.readString(page)).find()) {
                    pages.add(page);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void examplesPrintWhatThePageShows(Path page, @TempDir Path folder) throws Exception {
        Shell shell = Shell.in(folder);
        Matcher example = EXAMPLE.matcher(Files.readString(page));
        while (example.find()) {
            String shown = example.group(3).indent(-example.group(1).length()).stripTrailing();
            String pattern = shown.lines()
                    .map(line -> line.strip().equals("...") ? "(?s:.*\\n)??" : Pattern.quote(line) + "\\n")
                    .collect(Collectors.joining());
            String printed = shell.run(example.group(2));
            assertThat(printed)
                    .withFailMessage(
                            "%s: `%s` printed%n%s%nbut the page shows%n%s", page, example.group(2), printed, shown)
                    .matches(pattern);
        }
    }

    @Test
    void theRulesPageIsCurrent() throws IOException {
        assertThat(Files.readString(Run.ROOT.resolve("docs/rules.md")))
                .withFailMessage(
                        "docs/rules.md is out of date; run ./ldp-lint rules --format markdown -o docs/rules.md")
                .isEqualTo(Run.of("rules", "--format", "markdown").out());
    }

    @Test
    void theExampleConfigurationIsValid(@TempDir Path folder) throws IOException {
        String page = Files.readString(Run.ROOT.resolve("docs/configuration.md"));
        Path file = Files.writeString(folder.resolve("example.toml"), page.split("```(toml)?", -1)[1]);
        assertThat(Run.of("explain", "withdraw-not-released", "--config", file).out())
                .contains("release = 30");
    }

    @Test
    void everyOptionOfCheckIsDocumented() throws IOException {
        String page = Files.readString(Run.ROOT.resolve("docs/cli.md"));
        assertThat(new Invocation("check").syntax().arguments())
                .filteredOn(option -> option.isOption() && !option.names().contains("--version"))
                .allSatisfy(
                        option -> assertThat(page).containsAnyOf(option.names().toArray(new String[0])));
    }
}
