package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.iosXrGuide;
import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.NOTE;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.Objects;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.discovery.Announcements;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRequest;
import ldplint.internal.ldp.session.Capabilities;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionEvents.OnEarlyMessage;
import ldplint.internal.ldp.session.SessionEvents.OnOperational;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.net.Family;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Moment;
import ldplint.internal.time.Nanos;
import org.jspecify.annotations.Nullable;

/** The addresses and labels that a new session should bring. */
public final class FirstAdvertisements extends Check
        implements OnMapping, OnRequest, OnOperational, OnEnd, OnEarlyMessage {
    static final Rule DUAL_STACK = Group.LABELS
            .violation("dual-stack-bindings-missing", WARNING)
            .inDrafts(WARNING, null)
            .cites(ipv6("7.1", "7", null), ipv6("7.2", "8", null))
            .needs(Need.START, Need.NO_GAP, Need.ADJACENCY)
            .uses(Threshold.FIRST_BINDINGS)
            .checks(
                    "Both sides are dual-stack, and one has sent no address of a family 30 s into the session. A side that has sent no label of a family is reported too, but not as a violation, since a filter may be the cause. Labels are not expected with downstream on demand, State Advertisement Control or targeted applications.")
            .effect("The peer cannot label-switch that family through this neighbour.")
            .advice(
                    "Check that LDP is enabled for that family on the sender, and look at its outbound label filter (`label local advertise` on IOS XR).");
    static final Rule NO_ADDRESSES = Group.LABELS
            .violation("session-no-addresses", WARNING)
            .inDrafts(WARNING, null)
            .cites(ipv6("7.1", "7", null))
            .needs(Need.START, Need.NO_GAP)
            .uses(Threshold.FIRST_BINDINGS)
            .checks(
                    "On a session over IPv6 between link neighbours that are not both dual-stack, a side has sent no IPv6 address after 30 s.")
            .effect("The peer cannot match its IPv6 next hops to this LSR, so it leaves the labels unused.")
            .advice("Report it to the sender's vendor.");
    static final Rule NO_BINDINGS = Group.LABELS
            .health("session-no-bindings", NOTE)
            .cites(iosXrGuide("Label Advertisement Control"), rfc(5443, "2"))
            .needs(Need.START, Need.NO_GAP, Need.ADJACENCY)
            .uses(Threshold.FIRST_BINDINGS)
            .checks(
                    "An unsolicited session between link neighbours has no prefix binding from one side after 30 s. It is not reported where State Advertisement Control or targeted applications turn prefixes off.")
            .effect(
                    "Nothing is label-switched toward that side, and IGP synchronisation may keep the link at its highest metric.")
            .advice(
                    "Look at that side's label allocation and outbound filters (`label local allocate` and `label local advertise` on IOS XR).");
    static final Rule BEFORE_ADDRESS = Group.LABELS
            .violation("mapping-before-address", WARNING)
            .cites(rfc5036("3.5.5.1"))
            .needs(Need.START, Need.NO_GAP)
            .checks("An LSR sends a mapping or a request for a prefix before its first Address message.")
            .effect(
                    "Until the addresses come, the peer cannot tell that the sender is a next hop, so it may release the labels or miss a loop.")
            .advice(
                    "Tell the sender's vendor. It does no harm if the addresses follow at once and the peer keeps all labels.");
    static final Rule NO_ADJACENCY = Group.LABELS
            .health("bindings-without-adjacency", NOTE)
            .cites(iosXrGuide("LSP Mapping"))
            .needs(Need.SESSION, Need.ADJACENCY)
            .checks("Link neighbours exchange labels of a family for which no adjacency between them is seen.")
            .effect(
                    "A router uses a neighbour's labels only with an adjacency of their family, so on this link the traffic of that family has no labels.")
            .advice("Enable LDP for that family on the interface at both ends, unless another link carries it.");

    private final Subscription mappings = later(OnMapping.class);

    public FirstAdvertisements(Engine engine) {
        super(engine, DUAL_STACK, NO_ADDRESSES, NO_BINDINGS, BEFORE_ADDRESS, NO_ADJACENCY);
    }

    @Override
    public void onEarlyMessage(SessionMessage message) {
        if (message.type() == MessageType.LABEL_MAPPING
                && message.sender().coverage().isWhole()) {
            mappings.start();
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        checkAddressFirst(mapping);
    }

    @Override
    public void onRequest(SessionMessage request) {
        checkAddressFirst(request);
    }

    private void checkAddressFirst(SessionMessage message) {
        SessionSide side = message.sender();
        if (side.counts().of(MessageType.ADDRESS) == 0
                && side.firstAddress(Family.IPV4) == null
                && side.firstAddress(Family.IPV6) == null
                && side.coverage().isWhole()
                && message.fecs().stream().anyMatch(Fec.IpPrefix.class::isInstance)) {
            report(BEFORE_ADDRESS)
                    .at(message)
                    .say(
                            "%s sends a %s before any Address message",
                            side, message.message().name());
        }
    }

    @Override
    public void onOperational(Session session, Moment moment) {
        long span = settings.span(Threshold.FIRST_BINDINGS);
        for (SessionSide side : session.sides()) {
            if (!side.coverage().isWhole()) {
                continue;
            }
            if (areDualStack(side, moment.time())) {
                evidence.await(
                        DUAL_STACK,
                        side,
                        null,
                        span,
                        () -> lackingFamily(side) == null,
                        () -> checkBothFamilies(side, moment));
            } else if (session.family() == Family.IPV6 && areLinkNeighbours(session)) {
                evidence.await(
                        NO_ADDRESSES,
                        side,
                        null,
                        span,
                        () -> side.firstAddress(Family.IPV6) != null,
                        () -> report(NO_ADDRESSES)
                                .at(moment)
                                .against(side)
                                .say(
                                        "%s has sent %s no IPv6 address %s into their session",
                                        side, side.peer(), Nanos.text(span)));
            }
            if (session.mode() == Session.Mode.UNSOLICITED && areLinkNeighbours(session)) {
                evidence.await(
                        NO_BINDINGS,
                        side,
                        null,
                        span,
                        () -> side.firstLabel() != null || isUnwanted(side, session.family()),
                        () -> report(NO_BINDINGS)
                                .at(moment)
                                .against(side)
                                .say(
                                        "%s has sent %s no label for any prefix %s into their session",
                                        side, side.peer(), Nanos.text(span)));
            }
        }
    }

    private boolean areDualStack(SessionSide side, long time) {
        return Announcements.of(network, side, time).isDualStack()
                && Announcements.of(network, side.peer(), time).isDualStack();
    }

    private static boolean areLinkNeighbours(Session session) {
        return session.peering().adjacencies().stream()
                .anyMatch(adjacency -> adjacency.isLink() && adjacency.firstUp() != null);
    }

    /** A capture that opens in mid-session shows each family's Hellos only within their hold time. */
    private boolean hadTimeToHearHellos(Session session) {
        return session.peering().adjacencies().stream().anyMatch(adjacency -> {
            Moment up = adjacency.firstUp();
            return adjacency.isLink()
                    && up != null
                    && (session.isSeenToStart() || now() - up.time() > adjacency.holdTime());
        });
    }

    private static boolean isUnwanted(SessionSide side, Family family) {
        return !Capabilities.maySend(side, family);
    }

    private static @Nullable Family lackingFamily(SessionSide side) {
        for (Family family : Family.BOTH) {
            if (side.firstAddress(family) == null) {
                return family;
            }
        }
        for (Family family : Family.BOTH) {
            if (side.firstLabel(family) == null
                    && side.session().mode() == Session.Mode.UNSOLICITED
                    && !isUnwanted(side, family)) {
                return family;
            }
        }
        return null;
    }

    private void checkBothFamilies(SessionSide side, Moment since) {
        Family family = Objects.requireNonNull(lackingFamily(side));
        // Some routers send the TLV with only one family enabled.
        if (!areDualStack(side, now())
                || !Announcements.of(network, side, now()).has(family)
                || !evidence.sawWhole(DUAL_STACK, side.peer())) {
            return;
        }
        boolean addresses = side.firstAddress(family) == null;
        FindingBuilder builder = report(DUAL_STACK)
                .at(since)
                .against(side)
                .about(family)
                .citing(addresses ? ipv6("7.1", "7", null) : ipv6("7.2", "8", null));
        (addresses ? builder : builder.asHealth(WARNING))
                .say(
                        "%s has sent %s no %s %s %s into their dual-stack session",
                        side,
                        side.peer(),
                        family,
                        addresses ? "address" : "label",
                        Nanos.text(settings.span(Threshold.FIRST_BINDINGS)));
    }

    @Override
    public void onEnd() {
        for (Session session : network.sessions()) {
            for (Family family : Family.values()) {
                SessionSide side = session.active().firstLabel(family) != null ? session.active() : session.passive();
                Moment first = side.firstLabel(family);
                if (first != null
                        && hadTimeToHearHellos(session)
                        && session.peering().adjacencies().stream().noneMatch(adjacency -> adjacency.family() == family)
                        && evidence.sawAllHellos(NO_ADJACENCY)) {
                    report(NO_ADJACENCY)
                            .at(first)
                            .between(session)
                            .about(family)
                            .say(
                                    "%s sends %s labels to %s, but no %s adjacency between them is seen",
                                    side, family, side.peer(), family);
                }
            }
        }
    }
}
