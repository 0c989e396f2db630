package ldplint.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import ldplint.internal.analyzer.Watcher;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.cli.syntax.Argument;
import ldplint.internal.cli.syntax.Syntax;
import ldplint.internal.config.Choices;
import ldplint.internal.config.UsageException;
import ldplint.internal.net.IpAddress;
import ldplint.internal.query.Replay;
import ldplint.internal.report.LsrFilter;
import ldplint.internal.rule.Settings;
import org.jspecify.annotations.Nullable;

/** {@code --lsr}. */
public final class LsrOption {
    private final Argument typed;

    private @Nullable LsrFilter filter;

    public LsrOption(Syntax syntax) {
        typed = syntax.option(
                Argument.Form.LIST,
                "--lsr",
                "LSR",
                "Only what involves this LSR: an id such as 192.0.2.1, or a name. It may be repeated.");
    }

    /** Finds the LSRs that the option means. The captures are read only for a name that the configuration does not give. */
    public LsrFilter resolve(Settings settings, List<List<Input>> captures) throws UsageException {
        if (filter == null) {
            Set<LsrFilter.Wanted> wanted = new LinkedHashSet<>();
            for (String text : typed.values()) {
                wanted.addAll(find(text.strip(), settings, captures));
            }
            filter = new LsrFilter(List.copyOf(wanted));
        }
        return filter;
    }

    /** What {@link #resolve} found. */
    public LsrFilter filter() {
        return Objects.requireNonNull(filter);
    }

    private static List<LsrFilter.Wanted> find(String text, Settings settings, List<List<Input>> captures)
            throws UsageException {
        Optional<LsrFilter.Wanted> id = LsrFilter.Wanted.parse(text);
        if (id.isPresent()) {
            return List.of(id.get());
        }
        Map<String, List<LsrFilter.Wanted>> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        add(settings.names(), known);
        boolean repeatable = captures.stream().flatMap(List::stream).allMatch(Input::isRepeatable);
        if (!known.containsKey(text) && repeatable && text.chars().anyMatch(Character::isLetter)) {
            captures.forEach(capture -> add(hostnames(capture, settings), known));
        }
        List<LsrFilter.Wanted> named = known.get(text);
        if (named == null) {
            throw new UsageException(
                    "--lsr: '" + text + "' is not an LSR id such as 192.0.2.1 or 192.0.2.1:0, or the name of a router"
                            + Choices.nearest(text, known.keySet())
                                    .map(near -> "; did you mean '" + near + "'?")
                                    .orElse(
                                            repeatable
                                                    ? ""
                                                    : ". With a pipe, only the names in the configuration can be used"));
        }
        return named;
    }

    private static void add(Map<IpAddress, String> names, Map<String, List<LsrFilter.Wanted>> known) {
        names.forEach((id, name) ->
                known.computeIfAbsent(name, key -> new ArrayList<>()).add(new LsrFilter.Wanted(id, null)));
    }

    private static Map<IpAddress, String> hostnames(List<Input> capture, Settings settings) {
        try {
            Replay replay = new Replay(capture, settings, warning -> {});
            replay.run(Watcher.NONE);
            return replay.names().all();
        } catch (CaptureException unreadable) {
            // The command itself reads the capture next, and reports this.
            return Map.of();
        }
    }
}
