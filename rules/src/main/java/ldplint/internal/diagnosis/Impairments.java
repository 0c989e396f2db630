package ldplint.internal.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import ldplint.internal.ldp.LsrIdentity;
import ldplint.internal.ldp.Network;
import ldplint.internal.ldp.Peering;
import ldplint.internal.ldp.pseudowire.Pseudowire;
import ldplint.internal.ldp.pseudowire.PseudowireState;
import ldplint.internal.ldp.pseudowire.Pseudowires;
import ldplint.internal.ldp.pseudowire.Redundancy;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.rule.Finding;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Impact;
import ldplint.internal.rule.RouterNames;
import ldplint.internal.rule.Settings;
import ldplint.internal.rule.Severity;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Moment;
import org.jspecify.annotations.Nullable;

/** Finds what does not work over the pairs that are up. Like a verdict, that does not depend on the selection of rules. */
public final class Impairments {
    private static final int PSEUDOWIRES_NAMED = 3;

    private final Network network;
    private final Settings settings;
    private final Map<Set<LsrIdentity>, List<Finding>> byPair = new HashMap<>();
    private final Map<String, Finding> asReported = new HashMap<>();
    private final Redundancy redundancy;
    private final RouterNames names;

    public Impairments(Network network, Settings settings, List<Finding> all, List<Finding> reported) {
        this.network = network;
        this.settings = settings;
        this.names = RouterNames.of(network);
        this.redundancy = new Redundancy(network);
        for (Finding finding : all) {
            if (finding.rule().impact() != null && finding.severity() != Severity.NOTE) {
                byPair.computeIfAbsent(Set.copyOf(finding.identities()), pair -> new ArrayList<>())
                        .add(finding);
            }
        }
        reported.forEach(finding -> asReported.put(finding.fingerprint(), finding));
    }

    /** Keeps the order, except that the pairs that are up and working come last. */
    public List<Verdict> addTo(List<Verdict> verdicts) {
        return verdicts.stream()
                .map(verdict -> verdict.status() == Verdict.Status.UP ? verdict.with(of(verdict.peering())) : verdict)
                .sorted(Comparator.comparing(Verdict::isWorking))
                .toList();
    }

    private List<Impairment> of(Peering peering) {
        List<Finding> findings = byPair.getOrDefault(Set.copyOf(List.of(peering.first(), peering.second())), List.of());
        List<Impairment> impairments = new ArrayList<>();
        for (Impact impact : Impact.values()) {
            List<Finding> own = findings.isEmpty() ? findings : withImpact(impact, findings, peering);
            List<Finding> shown = own.isEmpty() ? own : shown(own);
            Impairment impairment = switch (impact) {
                case STALLED -> stalled(peering, !own.isEmpty(), shown);
                case PSEUDOWIRES -> pseudowires(peering, shown);
                case FLAPPING ->
                    own.isEmpty()
                            ? stallsAgainAndAgain(peering, findings, impairments)
                            : new Impairment(impact, "the session is flapping", "", shown);
                case LABELS -> own.isEmpty() ? null : new Impairment(impact, "labels are refused", "", shown);
                case FORWARDING -> own.isEmpty() ? null : new Impairment(impact, "an LSP is broken", "", shown);
            };
            if (impairment != null) {
                impairments.add(impairment);
            }
        }
        return impairments;
    }

    private List<Finding> withImpact(Impact impact, List<Finding> findings, Peering peering) {
        return findings.stream()
                .filter(finding -> finding.rule().impact() == impact && isRecent(finding, peering))
                // A broken LSP follows from the others.
                .sorted(Comparator.comparing(finding -> finding.rule().group() == Group.NETWORK))
                .toList();
    }

    private List<Finding> shown(List<Finding> findings) {
        return findings.stream()
                .map(finding -> asReported.get(finding.fingerprint()))
                .filter(Objects::nonNull)
                .toList();
    }

    /**
     * A session that stalls each time ends once in every KeepAlive time, which is too slow for session-flapping. The present
     * one proves nothing until it has outlived the one before it.
     */
    private @Nullable Impairment stallsAgainAndAgain(Peering peering, List<Finding> findings, List<Impairment> found) {
        List<Session> ended = peering.sessions().stream()
                .filter(session -> session.operational() != null && session.end() != null)
                .toList();
        if (ended.size() < 2 || !found.isEmpty()) {
            return null;
        }
        Session previous = ended.get(ended.size() - 1);
        long endedAt = Objects.requireNonNull(previous.end()).moment().time();
        List<Finding> stalls = findings.stream()
                .filter(finding -> finding.rule().impact() == Impact.STALLED
                        && isSince(finding, previous.opened().time()))
                .toList();
        boolean young = network.clock().now() - presentSince(peering)
                < endedAt - previous.opened().time();
        return stalls.isEmpty() || !young
                ? null
                : new Impairment(Impact.FLAPPING, "the session keeps going down", "", shown(stalls));
    }

    private static long presentSince(Peering peering) {
        return peering.operational().stream()
                .mapToLong(session -> session.opened().time())
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private static boolean isSince(Finding finding, long time) {
        Moment latest = finding.latest();
        return latest != null && latest.time() >= time;
    }

    /** Whether it is about the present session or, for flapping, about the last few minutes. */
    private boolean isRecent(Finding finding, Peering peering) {
        return isSince(
                finding,
                finding.rule().impact() == Impact.FLAPPING
                        ? network.clock().now() - settings.span(Threshold.FLAP_WINDOW)
                        : presentSince(peering));
    }

    /** A finding may be about a stall that has ended, so the stream must still be stuck. */
    private @Nullable Impairment stalled(Peering peering, boolean found, List<Finding> shown) {
        StringJoiner detail = new StringJoiner(" ");
        for (Session session : peering.operational()) {
            for (SessionSide side : session.sides()) {
                String sender = names.spoken(side.identity());
                String receiver = names.spoken(side.peer().identity());

                if (found && side.stream().facesShutWindow()) {
                    detail.add(receiver + " has stopped reading what " + sender + " sends, so it may lack labels.");
                } else if (side.isSurelyStalled() || side.stream().hole() != null) {
                    detail.add(
                            "What " + sender + " sends is not getting through, so " + receiver + " may lack labels.");
                }
            }
        }
        return detail.length() == 0
                ? null
                : new Impairment(Impact.STALLED, "the session is stalled", detail.toString(), shown);
    }

    private @Nullable Impairment pseudowires(Peering peering, List<Finding> shown) {
        List<String> faults = new ArrayList<>();
        int down = 0;
        for (Pseudowire pseudowire : Pseudowires.current(peering)) {
            PseudowireState state = pseudowire.state();
            if (state.status() == PseudowireState.Status.DOWN) {
                down++;
                faults.add("Down: " + pseudowire.name() + " (" + String.join("; ", state.reasons()) + ").");
            } else if (state.status() == PseudowireState.Status.STANDBY
                    && !redundancy.idlePartnersOf(pseudowire).isEmpty()) {
                faults.add("On standby with no active partner: " + pseudowire.name() + ".");
            }
        }
        if (faults.isEmpty()) {
            return null;
        }
        String headline = (faults.size() == 1 ? "1 pseudowire is" : faults.size() + " pseudowires are")
                + (down == faults.size() ? " down" : " not forwarding");
        String detail = String.join(" ", faults.subList(0, Math.min(faults.size(), PSEUDOWIRES_NAMED)))
                + (faults.size() > PSEUDOWIRES_NAMED ? " And " + (faults.size() - PSEUDOWIRES_NAMED) + " more." : "");
        return new Impairment(Impact.PSEUDOWIRES, headline, detail, shown);
    }
}
