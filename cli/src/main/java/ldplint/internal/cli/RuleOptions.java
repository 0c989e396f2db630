package ldplint.internal.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.RuleNames;
import ldplint.internal.config.UsageException;
import ldplint.internal.rule.Selection;
import ldplint.internal.rule.Settings;

/** The options that say which rules apply and how. */
final class RuleOptions {
    private final Argument select;

    private final Argument enable;

    private final Argument ignore;

    RuleOptions(Syntax syntax) {
        select = syntax.option(
                Argument.Form.LIST,
                "--select",
                "RULE",
                "Report only these rules, groups or kinds. ALL means every rule.");
        enable = syntax.option(Argument.Form.LIST, "--enable", "RULE", "Also report these rules.");
        ignore = syntax.option(Argument.Form.LIST, "--ignore", "RULE", "Do not report these rules.");
    }

    Settings over(Settings saved) throws UsageException {
        Selection given = new Selection(
                checked("--select", select.values(), saved),
                checked("--enable", enable.values(), saved),
                checked("--ignore", ignore.values(), saved));
        return saved.withSelection(RuleNames.overlay(saved.selection(), given, saved));
    }

    private static Set<String> checked(String option, List<String> names, Settings saved) throws UsageException {
        Set<String> checked = new HashSet<>();
        for (String name : names) {
            try {
                checked.add(RuleNames.checked(name, saved.site()));
            } catch (UsageException typo) {
                throw new UsageException(option + ": " + typo.getMessage());
            }
        }
        return checked;
    }
}
