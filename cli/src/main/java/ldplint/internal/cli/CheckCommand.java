package ldplint.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import ldplint.internal.analyzer.ReadOptions;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.Configuration;
import ldplint.internal.config.FailOn;
import ldplint.internal.config.UsageException;
import ldplint.internal.export.ReportFormat;
import ldplint.internal.query.Replay;
import ldplint.internal.report.Baseline;
import ldplint.internal.report.CaptureReport;
import ldplint.internal.report.LsrFilter;
import ldplint.internal.report.ReportOptions;
import ldplint.internal.report.ReportWriter;
import ldplint.internal.report.Totals;
import ldplint.internal.rule.Settings;
import picocli.CommandLine.Command;

/** Lints captures. */
@Command(
        description = "Lint captures: a verdict on each pair of LSRs, and what breaks the standards.",
        footer = {
            "%nExamples:",
            "  ldp-lint pe1.pcap",
            "  ldp-lint --merge pe1.pcap pe2.pcap               both ends of a link",
            "  ldp-lint --format markdown --sha256 pe1.pcap     for a ticket",
            "  ldp-lint --format summary captures/              which capture to look at first",
            "  ldp-lint -o report.html captures/",
            "  ldp-lint --baseline before.json after.pcap       fail on new findings only",
            "  ssh pe1 cat ldp.pcap.gz | ldp-lint -",
            "  tcpdump -i eth0 -U -w - port 646 | ldp-lint --follow -",
            "%nExit status: 0 passed; 1 failed (see --fail-on); 2 wrong usage, or a file cannot be read;",
            "130 interrupted."
        })
final class CheckCommand implements Subcommand {
    private final Syntax syntax = new Syntax();
    private final Argument files =
            syntax.operands("FILE", "A capture, a hex dump, a folder or archive of them, or - for standard input.");

    private final Argument format = syntax.option(
            "--format",
            "FORMAT",
            "text (the default), json, markdown (md), html, junit, csv, or summary: a line for each capture.");

    private final Argument verbose = syntax.flag(
            "-v --verbose", "Leave nothing out: list every pair, every finding, and every rule that was not checked.");

    private final Argument failOn = syntax.option(
            "--fail-on",
            "SEVERITY",
            "Exit with 1 if a finding is at least this severe: error (the default), warning, note or never.");

    private final Argument failOnDown = syntax.flag(
            "--fail-on-down", "Also exit with 1 if a pair is down, or was up in the baseline and no longer is.");

    private final Argument baseline =
            syntax.option("--baseline", "REPORT", "Findings in this earlier JSON report do not fail the run.");

    private final Argument sha256 = syntax.flag("--sha256", "Add each file's SHA-256 to the report.");

    private final Argument follow = syntax.flag(
            "--follow",
            "Print findings and verdicts as they come, from a pipe or a growing file. Ctrl-C ends it with the report.");

    private final RuleOptions rules = new RuleOptions(syntax);

    private final LsrOption lsr = new LsrOption(syntax);

    private final CaptureOptions reading = new CaptureOptions(syntax);

    private final OutputOptions output = new OutputOptions(syntax);

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public int run(Terminal terminal) throws UsageException, CaptureException, IOException {
        ReportFormat form = Choices.pick("format", format.valueOr("text"), List.of(ReportFormat.values()));

        ReportOptions options = options(terminal);
        Totals totals = new Totals(options);
        Consumer<String> refuse = refusal -> {
            terminal.warn(refusal);
            totals.addUnreadable(refusal);
        };
        if (follow.isSet()) {
            reading.follow();
        } else {
            hintAtFollow(terminal);
        }
        List<List<Input>> captures = reading.captures(terminal, files.values(), refuse, totals::addSkipped);
        if (follow.isSet() && captures.size() > 1) {
            throw new UsageException(
                    "--follow reads one capture, not " + captures.size() + "; add --merge if they are parts of one");
        }
        output.check(reading.sources());
        LsrFilter filter = lsr.resolve(options.settings(), captures);
        Settings settings = options.configuration().settings();
        try (Batch batch =
                new Batch(captures, settings, filter, form == ReportFormat.HTML, new ProgressBar(terminal), refuse)) {
            Follower follower = follow.isSet() && !captures.isEmpty()
                    ? follower(terminal, form, filter, options, captures.get(0))
                    : null;
            if (follower != null) {
                batch.tell(follower);
                reading.streaming().whenIdle(follower::look);
            }
            // With nothing to report, an earlier report or a capture named by mistake stays as it is.
            if (!batch.hasNext()) {
                CaptureOptions.warnOfSkipped(terminal, totals.skipped());
                return TROUBLE;
            }
            if (follower != null) {
                follower.finish();
            }
            output.text(terminal, reading.sources(), out -> {
                ReportWriter writer = form.open(out, options);
                List<LsrFilter.Wanted> unseen = new ArrayList<>(filter.wanted());
                MergeHint hint = new MergeHint();
                while (batch.hasNext()) {
                    CaptureReport report = batch.next();
                    unseen.retainAll(filter.absentFrom(report.analysis().network()));
                    totals.add(report);
                    hint.add(report.analysis());
                    writer.capture(report);
                    out.flush();
                }
                for (LsrFilter.Wanted absent : unseen) {
                    terminal.warn("--lsr: " + absent + " is in no capture; `ldp-lint show sessions` lists the LSRs");
                }
                writer.finish(totals);
                out.flush();
                hint.text().ifPresent(terminal::warn);
            });
        }
        return !totals.unreadable().isEmpty() ? TROUBLE : totals.hasFailed() ? FINDINGS : CLEAN;
    }

    /** Its lines go to standard error where they would spoil a report for programs on standard output. */
    private Follower follower(
            Terminal terminal, ReportFormat form, LsrFilter filter, ReportOptions options, List<Input> capture) {
        boolean apart = form != ReportFormat.TEXT && output.file() == null;
        return new Follower(
                apart ? terminal.err() : new OutputStreamWriter(terminal.out(), UTF_8),
                filter,
                options,
                Replay.frames(capture).in(options.zone()));
    }

    /** A live pipe that prints nothing looks like a hang. */
    private void hintAtFollow(Terminal terminal) {
        if (terminal.errIsTerminal()) {
            long due = System.nanoTime() + TimeUnit.SECONDS.toNanos(2);
            AtomicBoolean told = new AtomicBoolean();
            reading.streaming().whenIdle(() -> {
                if (System.nanoTime() - due > 0 && !told.getAndSet(true)) {
                    terminal.err().print(terminal.isDumb() ? "" : "\r\033[K");
                    terminal.warn(
                            "waiting for packets; Ctrl-C prints the report, and --follow prints findings as they come");
                }
            });
        }
    }

    private ReportOptions options(Terminal terminal) throws UsageException {
        Configuration saved = reading.configuration(terminal);
        ReadOptions read = saved.settings().reading();
        Settings settings =
                rules.over(saved.settings()).withReading(new ReadOptions(read.port(), read.md5Keys(), sha256.isSet()));
        FailOn least = failOn.value() == null
                ? saved.failOn()
                : Choices.pick("--fail-on value", failOn.value(), List.of(FailOn.values()));
        for (String rule : saved.gradedButOff(settings.selection())) {
            terminal.warn("the configuration sets a severity for " + rule
                    + ", but that rule is off; add it to `enable`, and take it out of `ignore`, to turn it on");
        }
        Baseline earlier = baseline.path() == null ? Baseline.NONE : Baseline.read(reading.source(baseline.path()));
        return new ReportOptions(
                new Configuration(settings, least, failOnDown.isSet() || saved.failOnDown()),
                earlier,
                output.style(terminal),
                verbose.isSet());
    }
}
