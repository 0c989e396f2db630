package ldplint.internal.checks.session;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.NOTE;

import java.util.Map;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionEvents.OnSegment;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.net.HeaderField;
import ldplint.internal.net.Signature;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.tcp.TimedSegment;
import ldplint.internal.time.Moment;

/** TCP MD5 and TCP-AO. */
public final class Authentication extends Check implements OnSegment, OnEnd {
    static final Rule MISMATCH = Group.SESSION
            .health("tcp-auth-mismatch", ERROR)
            .cites(rfc5036("2.9"))
            .needs(Need.CONNECTION, Need.BOTH_DIRECTIONS)
            .checks(
                    "One direction of a connection is signed, with TCP MD5 or TCP-AO, and the other is not. Resets do not count.")
            .effect("The side that has a key drops every segment from the other.")
            .explainsDown(Rule.Depth.SECURITY, "{message}, so the side with the key drops all that the other sends.")
            .advice("Set the same key on both, or on neither (`neighbor ID password` on FRR).");
    static final Rule INVALID = Group.SESSION
            .health("tcp-md5-invalid", ERROR)
            .cites(rfc5036("2.9.1"), rfc(2385, "2.0"))
            .needs(Need.CONNECTION)
            .checks("With `--tcp-md5-key-file`, a segment's signature matches none of the keys.")
            .effect("A peer that has one of these keys drops the segment without an answer.")
            .explainsDown(
                    Rule.Depth.SECURITY,
                    "{lsr} signs its segments with a key that is not among those given. If {peer} has one of those, it drops them.")
            .advice(
                    "Enter the key again on the sender, and look for a trailing space in it. If the session works, both routers have a key that the file lacks. Address translation on the path also breaks signatures.");
    static final Rule UNSIGNED = Group.SESSION
            .health("session-unauthenticated", NOTE)
            .offByDefault()
            .cites(rfc(7032, "7.3"))
            .needs(Need.SESSION)
            .checks("A session is not signed.")
            .effect("Anyone who can forge its packets can reset it or inject labels.")
            .advice(
                    "Set a key on both sides (`neighbor ID password` on FRR), especially toward devices in places that you do not control.");

    /** Sides whose latest segment was signed otherwise than the peer's before it. */
    private final Map<SessionSide, Boolean> differing = bySide();

    public Authentication(Engine engine) {
        super(engine, MISMATCH, INVALID, UNSIGNED);
    }

    @Override
    public void onSegment(SessionSide side, TimedSegment timed) {
        Signature own = timed.segment().signature();
        Signature other = side.peer().signature();
        // What is left of a closed socket may answer without its key.
        if (timed.segment().isReset() || side.session().end() != null || own == Signature.UNKNOWN) {
            return;
        }
        if (own == Signature.MD5_INVALID) {
            report(INVALID)
                    .at(timed)
                    .against(side)
                    .markHeader(HeaderField.SIGNATURE, "matches no key")
                    .say("The TCP MD5 signatures of %s match none of the given keys", side);
        } else if (own == Signature.MD5 && settings.reading().md5Keys().isEmpty()) {
            evidence.cannotTell(INVALID, "segments are signed, but no key was given (--tcp-md5-key-file)");
        }
        if (other == Signature.UNKNOWN || own == other || method(own).equals(method(other))) {
            if (!differing.isEmpty()) {
                side.session().sides().forEach(differing::remove);
            }
            return;
        }
        differing.put(side, true);
        // Both ends of a running session may have been given a key since the peer last spoke.
        if (side.session().operational() == null || differing.containsKey(side.peer())) {
            SessionSide signer = own.isSigned() ? side : side.peer();
            report(MISMATCH)
                    .at(timed)
                    .between(side.session())
                    .say(
                            "%s signs its segments with %s, and %s %s",
                            signer,
                            method(signer.signature()),
                            signer.peer(),
                            signer.peer().signature().isSigned()
                                    ? "with " + method(signer.peer().signature())
                                    : "does not");
        }
    }

    private static String method(Signature signature) {
        return signature == Signature.TCP_AO ? "TCP-AO" : signature.isSigned() ? "TCP MD5" : "nothing";
    }

    @Override
    public void onEnd() {
        for (Session session : network.sessions()) {
            Moment since = session.operational();
            if (since != null
                    && session.sides().stream()
                            .noneMatch(side -> side.signature().isSigned())
                    && session.sides().stream().anyMatch(side -> side.signature() == Signature.NONE)) {
                report(UNSIGNED)
                        .at(since)
                        .between(session)
                        .say("The session of %s and %s is not signed", session.active(), session.passive());
            }
        }
    }
}
