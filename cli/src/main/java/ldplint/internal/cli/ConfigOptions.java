package ldplint.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.Configuration;
import ldplint.internal.config.UsageException;
import ldplint.internal.ldp.Spec;

/** {@code --spec} and {@code --config}, which also bear on the commands that read no capture. */
final class ConfigOptions {
    private final Argument spec;

    private final Argument config;

    ConfigOptions(Syntax syntax) {
        spec = syntax.option("--spec", "SPEC", "Read LDP for IPv6 as rfc7552 (the default), draft-13 or draft-11.");
        config = syntax.option(
                "--config", "FILE", "Read the settings from this file, not from ldp-lint.toml in the current folder.");
    }

    /** The configuration file, which need not exist unless it was named. */
    Path file(Terminal terminal) {
        return config.path() != null ? config.path() : terminal.folder().resolve(Configuration.FILE_NAME);
    }

    Configuration read(Terminal terminal) throws UsageException {
        Path file = file(terminal);
        Configuration saved =
                config.path() != null || Files.exists(file) ? Configuration.read(file) : Configuration.DEFAULT;
        return spec.value() == null
                ? saved
                : saved.with(
                        saved.settings().withSpec(Choices.pick("specification", spec.value(), List.of(Spec.values()))));
    }
}
