package ldplint.internal.cli;

import java.io.IOException;
import java.util.List;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.RuleNames;
import ldplint.internal.config.UsageException;
import ldplint.internal.report.json.RuleJson;
import ldplint.internal.report.markdown.RuleMarkdown;
import ldplint.internal.report.text.RuleText;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Selection;
import ldplint.internal.rule.Settings;
import picocli.CommandLine.Command;

/** Lists the catalogue. */
@Command(
        description = "List the rules, with the severity that each has under your settings.",
        footer = {
            "%nExamples:",
            "  ldp-lint rules",
            "  ldp-lint rules --select dod,discovery --spec draft-13",
            "  ldp-lint rules --format json"
        })
final class RulesCommand implements Subcommand {
    private final Syntax syntax = new Syntax();
    private final Argument format = syntax.option("--format", "FORMAT", "text (the default), json or markdown.");

    private final RuleOptions selection = new RuleOptions(syntax);

    private final ConfigOptions config = new ConfigOptions(syntax);

    private final OutputOptions output = new OutputOptions(syntax);

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run(Terminal terminal) throws UsageException, CaptureException, IOException {
        String form = Choices.pick("format", format.valueOr("text"), List.of("text", "json", "markdown"));
        Settings settings = selection.over(config.read(terminal).settings());
        Selection chosen = settings.selection();
        List<Rule> rules = RuleNames.rules(settings.site()).stream()
                .filter(rule -> chosen.select().isEmpty() || chosen.includes(rule, rule.kind(settings.spec())))
                .toList();
        output.text(terminal, List.of(config.file(terminal)), out -> {
            switch (form) {
                case "json" -> RuleJson.list(rules, settings, out);
                case "markdown" -> RuleMarkdown.write(rules, out);
                default -> new RuleText(out, output.style(terminal), settings).list(rules);
            }
        });
        return CLEAN;
    }
}
