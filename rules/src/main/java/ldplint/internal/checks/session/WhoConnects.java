package ldplint.internal.checks.session;

import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.NOTE;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.List;
import java.util.Map;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.discovery.Announcements;
import ldplint.internal.ldp.discovery.HelloSource;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionEnd;
import ldplint.internal.ldp.session.SessionEvents.OnInitialization;
import ldplint.internal.ldp.session.SessionEvents.OnSegment;
import ldplint.internal.ldp.session.SessionEvents.OnSessionEnd;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.net.Family;
import ldplint.internal.net.HeaderField;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.tcp.TimedSegment;
import ldplint.internal.time.Nanos;

/** The role, the addresses and the family of a new connection, judged by the Hellos before its SYN. */
public final class WhoConnects extends Check implements OnSegment, OnInitialization, OnSessionEnd, OnEnd {
    static final Rule ROLE = Group.SESSION
            .violation("session-wrong-active-role", ERROR)
            .cites(rfc5036("2.5.2"), ipv6("6.1.1", "6.1.1", "6.1"))
            .needs(Need.SYN, Need.ADJACENCY)
            .checks(
                    "The side that should be passive opens the connection. The side with the higher transport address is active. Under draft-13, if both prefer IPv6, the side with the higher LSR id is active.")
            .effect("The peer may refuse the connection, or both connect at once and neither session lasts.")
            .explainsDown(
                    Rule.Depth.DISCOVERY, "{lsr} opens the connection, although its Hellos make it the passive side.")
            .advice(
                    "Check which standard each router follows, since draft-13 and RFC 7552 choose differently over IPv6. Giving the higher LSR id the higher transport address satisfies both.");
    static final Rule ADDRESS = Group.SESSION
            .violation("session-wrong-transport-address", WARNING)
            .cites(rfc5036("2.5.2"))
            .needs(Need.SYN, Need.ADJACENCY)
            .checks("A SYN is from or to an address that the Hellos of the last hold time do not advertise.")
            .effect("The peer may not match the connection to an adjacency, and then rejects it with No Hello.")
            .answeredBy(StatusCode.REJECTED_NO_HELLO)
            .advice(
                    "Advertise the address that the router connects from (`discovery transport-address` on IOS XR and FRR), and look for address translation on the path.");
    static final Rule FAMILY = Group.SESSION
            .violation("session-wrong-transport-family", ERROR)
            .inDrafts(ERROR, NOTE)
            .cites(ipv6("6.1.1", "6.1.1", "6.1"))
            .needs(Need.SYN, Need.ADJACENCY)
            .uses(Threshold.IPV6_HEAD_START, Threshold.KNOWN_AFTER)
            .checks(
                    "A new connection ignores the transport preference that both had announced. Under draft-11: IPv4 is opened within 15 s of the first Hello, although both adjacencies exist.")
            .effect("A conforming peer refuses the connection, or opens a second one in the other family.")
            .explainsDown(Rule.Depth.DISCOVERY, "{message}.")
            .advice(
                    "Check that the preferred family's transport addresses can reach each other: IOS XR falls back to the other family when `dual-stack transport-connection max-wait` runs out. If they can, report it to the vendor of the side that connects.");

    private final Map<SessionSide, Boolean> judged = bySide();

    public WhoConnects(Engine engine) {
        super(engine, ROLE, ADDRESS, FAMILY);
    }

    @Override
    public void onSegment(SessionSide side, TimedSegment timed) {
        // Without a PDU, only the two transport addresses say that a connection is these LSRs' attempt at a session.
        if (timed.segment().isSyn()
                && side.isActive()
                && isAtItsTransportAddress(side)
                && isAtItsTransportAddress(side.peer())) {
            judge(side.session());
        }
    }

    private boolean isAtItsTransportAddress(SessionSide side) {
        List<HelloSource> claimants = network.directory().claimants(side.address());
        return claimants.size() == 1 && claimants.get(0).id().equals(side.id());
    }

    @Override
    public void onInitialization(SessionMessage initialization) {
        if (!initialization.sender().isActive()) {
            judge(initialization.session());
        }
    }

    @Override
    public void onSessionEnd(Session session, SessionEnd end) {
        if (session.active().initialization() != null && session.operational() == null) {
            judge(session);
        }
    }

    @Override
    public void onEnd() {
        for (Session session : network.sessions()) {
            if (session.active().initialization() != null && !session.passive().hasSpoken()) {
                judge(session);
            }
        }
    }

    private void judge(Session session) {
        SessionSide active = session.active();
        TimedSegment syn = active.stream().syn();
        if (syn == null || judged.put(active, true) != null) {
            return;
        }
        Announcements own = Announcements.of(network, active, syn.time());
        Announcements peer = Announcements.of(network, session.passive(), syn.time());
        if (own.isEmpty() || peer.isEmpty() || !checkFamily(session, syn, own, peer)) {
            return;
        }
        boolean steady = own.isSteady(syn.time()) && peer.isSteady(syn.time());
        for (SessionSide side : session.sides()) {
            HelloSource helloSource = (side == active ? own : peer).transport(session.family());
            if (steady
                    && helloSource != null
                    && !helloSource.latest().transportAddress().equals(side.address())
                    && !helloSource.latest().transportTlvs().contains(side.address())) {
                report(ADDRESS)
                        .at(syn)
                        .against(active)
                        .about(side == active ? "source" : "destination")
                        .markHeader(HeaderField.SOURCE, "not advertised")
                        .say(
                                "%s connects %s %s, but the Hellos of %s advertise %s",
                                active,
                                side == active ? "from" : "to",
                                side.address(),
                                side,
                                helloSource.latest().transportAddress());
            }
        }
        Opening opening = Opening.of(own, peer, session.family(), settings.spec());
        if (opening == null || opening.active().id().equals(active.id())) {
            return;
        }
        boolean asAdvertised = opening.from().equals(session.passive().address())
                && opening.to().equals(active.address());
        // A router that takes the right role for the addresses that it uses has one fault, which is those addresses.
        boolean rightForItsAddresses = !opening.byLsrId()
                && active.address().compareTo(session.passive().address()) > 0;
        if (!rightForItsAddresses && (steady || (asAdvertised && !opening.byLsrId()))) {
            report(ROLE)
                    .at(syn)
                    .against(active)
                    .markHeader(HeaderField.FLAGS, "from the passive side")
                    .citing(own.isDualStack() && peer.isDualStack() ? ipv6("6.1.1", "6.1.1", "6.1") : rfc5036("2.5.2"))
                    .say(
                            "%s connects to %s, though its %s",
                            active,
                            session.passive(),
                            opening.byLsrId()
                                    ? "LSR id is the lower one"
                                    : "transport address " + opening.to() + " is lower than " + opening.from());
        }
    }

    /** Returns whether the family is right, as far as can be told. */
    private boolean checkFamily(Session session, TimedSegment syn, Announcements own, Announcements peer) {
        Family preferred = own.sharedPreference(peer, settings.spec());
        if (preferred != null && preferred != session.family()) {
            if (evidence.isHelloKnown(Math.max(own.announcedAt(), peer.announcedAt()), syn.time())) {
                report(FAMILY)
                        .at(syn)
                        .against(session.active())
                        .markHeader(HeaderField.SOURCE, "not " + preferred)
                        .say(
                                "%s connects to %s over %s, though both prefer %s",
                                session.active(), session.passive(), session.family(), preferred);
            }
            return false;
        }
        long sinceFirstHello = syn.time() - peer.firstHelloAt();
        if (!settings.spec().hasPreference()
                && session.family() == Family.IPV4
                && own.hasBothFamilies()
                && peer.hasBothFamilies()
                && sinceFirstHello < settings.span(Threshold.IPV6_HEAD_START) - Nanos.TOLERANCE) {
            report(FAMILY)
                    .at(syn)
                    .against(session.active())
                    .say(
                            "%s connects to %s over IPv4 %s after the first Hello seen, though an IPv6 adjacency exists too",
                            session.active(), session.passive(), Nanos.text(sinceFirstHello));
        }
        return true;
    }
}
