package ldplint.internal.checks.session;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.NOTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.Peering;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.net.HeaderField;
import ldplint.internal.net.IcmpError;
import ldplint.internal.net.IpAddress;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.time.Moment;

/** Attempts to connect that never complete a handshake. */
public final class ConnectFailures extends Check implements OnEnd {
    static final Rule TIMEOUT = Group.SESSION
            .health("tcp-connect-timeout", ERROR)
            .cites(rfc5036("2.5.2"))
            .needs(Need.CONNECTION)
            .checks(
                    "An LSR keeps repeating its SYN, three times or more, and gets neither a handshake nor a refusal. It is a note where a session follows.")
            .effect("There is no session until TCP connects.")
            .explainsDown(Rule.Depth.SYMPTOM, "TCP never connects: {message}. Several causes look alike on the wire.")
            .advice(
                    "Go through the possible causes. Captures on both routers show which packets leave and which arrive.");
    static final Rule REFUSED = Group.SESSION
            .health("tcp-connect-refused", ERROR)
            .cites(rfc5036("2.5.2"))
            .needs(Need.CONNECTION)
            .checks("A SYN is answered with a reset or an ICMP unreachable. It is a note where a session follows.")
            .effect("There is no session until TCP connects.")
            .explainsDown(Rule.Depth.SYMPTOM, "TCP never connects: {message}.")
            .advice(
                    "On the passive side, check that LDP is running, that it has a Hello adjacency with the active side, and that no filter rejects TCP port 646.");

    public ConnectFailures(Engine engine) {
        super(engine, TIMEOUT, REFUSED);
    }

    @Override
    public void onEnd() {
        for (Peering peering : network.peerings()) {
            List<Session> attempts = new ArrayList<>();
            for (Session session : peering.sessions()) {
                if (!session.isConnected()
                        && (session.isSeenToStart() || peering.operational().isEmpty())) {
                    attempts.add(session);
                } else if (session.isConnected() && (session.isSeenToStart() || session.operational() != null)) {
                    check(attempts, true);
                    attempts.clear();
                }
            }
            check(attempts, peering.operational().stream().anyMatch(session -> !session.isOutOfSight(now())));
        }
    }

    private void check(List<Session> attempts, boolean harmless) {
        if (attempts.isEmpty()) {
            return;
        }
        List<Session> refused = attempts.stream().filter(Session::isRefused).toList();
        int syns = attempts.stream()
                .mapToInt(attempt -> attempt.active().stream().syns())
                .sum();
        refused.forEach(attempt -> refused(attempt, harmless));
        if (refused.isEmpty()
                && (harmless
                        ? syns >= Session.SYNS_FOR_A_TIMEOUT
                        : evidence.sawTimeout(attempts, TIMEOUT, REFUSED, TtlSecurity.TTL))) {
            timedOut(
                    attempts.stream()
                            .filter(attempt -> attempt.active().stream().syn() != null)
                            .toList(),
                    syns,
                    harmless);
        }
    }

    private FindingBuilder failure(Rule rule, Session attempt, boolean harmless) {
        FindingBuilder builder = report(rule).between(attempt);
        return harmless
                ? builder.as(NOTE)
                        .advise(
                                "No action is needed, unless it delays the session too long. A router often refuses a neighbour until it has heard its Hello.")
                : builder;
    }

    private void refused(Session attempt, boolean harmless) {
        SessionSide active = attempt.active();
        IcmpError error = active.icmpError();
        FindingBuilder builder = failure(REFUSED, attempt, harmless).times(1);
        attempt.active().stream().synMoments().forEach(builder::at);
        String outcome = harmless ? "; a session still came up" : "";
        if (error != null && error.kind() == IcmpError.Kind.UNREACHABLE) {
            builder.at(new Moment(error.envelope().frame(), attempt.latestSegment()))
                    .advise("On " + error.envelope().source() + ", check the filters for TCP port 646 and the route to "
                            + attempt.passive().address() + ".")
                    .say(
                            "%s tries to connect to %s, and %s answers with ICMP %s%s",
                            active,
                            attempt.passive().stream().source(),
                            error.envelope().source(),
                            error.reason(),
                            outcome);
            return;
        }
        if (!harmless) {
            builder.perhaps(
                            "LDP is not listening on " + attempt.passive().address(),
                            "does it listen on the LDP port at that address?")
                    .perhaps(
                            attempt.passive() + " has no Hello adjacency with " + active,
                            "does it list that adjacency?")
                    .perhaps(
                            "a filter on the path sends the reset",
                            "does a capture on the passive side show the SYN arrive?");
        }
        builder.at(Objects.requireNonNull(attempt.passive().stream().latest()))
                .markHeader(HeaderField.FLAGS, "")
                .say(
                        "%s tries to connect to %s, and is refused with a reset%s",
                        active, attempt.passive().stream().source(), outcome);
    }

    private void timedOut(List<Session> attempts, int syns, boolean harmless) {
        Session last = attempts.get(attempts.size() - 1);
        SessionSide active = last.active();
        SessionSide passive = last.passive();
        boolean signed = active.signature().isSigned();
        boolean answered =
                attempts.stream().anyMatch(attempt -> attempt.passive().stream().syn() != null);
        FindingBuilder builder = failure(TIMEOUT, last, harmless).times(syns);
        attempts.forEach(attempt -> attempt.active().stream().synMoments().forEach(builder::at));
        builder.at(Objects.requireNonNull(active.stream().latest()));
        attempts.stream()
                .map(attempt -> attempt.active().stream().syn())
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(builder::quoting);
        if (!harmless && answered) {
            builder.perhaps(
                            active + " drops the SYN-ACKs because of their TTL or their signature",
                            "do its TCP drop counters rise, or does its log name a reason?")
                    .perhaps(
                            "a filter drops the SYN-ACKs after the capture point",
                            "are they missing from a capture on " + active + "?");
        } else if (!harmless && evidence.routes().isUnrouted(passive)) {
            builder.perhaps(
                            "the IGP gives " + passive + " no route back to " + active.address(),
                            "does it have a static route?")
                    .advise("Advertise " + active.address() + " in the IGP.");
        } else if (!harmless) {
            builder.perhaps(
                            signed
                                    ? passive + " has another key for this neighbour, or none"
                                    : passive + " expects a TCP MD5 signature",
                            signed
                                    ? "do the signatures match that side's key (`--tcp-md5-key-file`), and does its log report a bad signature?"
                                    : "does it have a password for this neighbour (`neighbor ID password` on FRR)?")
                    .perhaps(
                            "a filter drops TCP port "
                                    + passive.stream().source().port(),
                            "do the filter's counters rise?")
                    .perhaps(
                            passive + " has no Hello adjacency with " + active
                                    + ", or drops the SYNs because of their TTL",
                            "does it list that adjacency, and is TTL security turned on?");
            suspectTheWayBack(builder, passive);
        }
        builder.say(
                "%s sends %s %s SYNs to %s, and %s%s",
                active,
                syns,
                signed ? "signed" : "unsigned",
                passive.stream().source(),
                answered ? "is not seen to acknowledge the answer" : "no answer is seen",
                harmless ? "; a session still came up" : "");
    }

    /** The IGP may show that there is a route back, and that an answer would have been captured. */
    private void suspectTheWayBack(FindingBuilder builder, SessionSide passive) {
        IpAddress target = passive.peer().address();
        if (!evidence.routes().isRouted(passive)) {
            builder.perhaps(
                    passive + " has no route back to " + target + ", or answers over another link",
                    "does a ping from " + passive.address() + " reach " + target + "?");
        } else if (!evidence.routes().passesCapture(passive)) {
            builder.perhaps(
                    "the answers are lost on the IGP's path back, which is not captured",
                    "does a ping from " + passive.address() + " reach " + target + "?");
        }
    }
}
