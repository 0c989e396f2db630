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
import ldplint.internal.report.text.RuleText;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Settings;
import picocli.CommandLine.Command;

/** Describes one rule. */
@Command(
        description = "Explain one rule: what it checks, why that matters, what to do, and its source.",
        footer = {
            "%nExamples:",
            "  ldp-lint explain gtsm-ttl",
            "  ldp-lint explain dod-unsolicited-mapping --format json"
        })
final class ExplainCommand implements Subcommand {
    private final Syntax syntax = new Syntax();
    private final Argument id = syntax.operand("RULE", "A rule's id, as in a finding or in `ldp-lint rules`.");

    private final Argument format = syntax.option("--format", "FORMAT", "text (the default) or json.");

    private final ConfigOptions config = new ConfigOptions(syntax);

    private final OutputOptions output = new OutputOptions(syntax);

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run(Terminal terminal) throws UsageException, CaptureException, IOException {
        boolean json = Choices.pick("format", format.valueOr("text"), List.of("text", "json"))
                .equals("json");

        Settings settings = config.read(terminal).settings();
        Rule rule = Choices.pick("rule", id.text(), RuleNames.rules(settings.site()));
        output.text(terminal, List.of(config.file(terminal)), out -> {
            if (json) {
                RuleJson.explain(rule, settings, out);
            } else {
                new RuleText(out, output.style(terminal), settings).explain(rule);
            }
        });
        return CLEAN;
    }
}
