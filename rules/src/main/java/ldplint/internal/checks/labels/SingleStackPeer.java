package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Severity.ERROR;

import java.util.List;
import ldplint.internal.ldp.discovery.Announcements;
import ldplint.internal.ldp.labels.LabelEvents.OnAddress;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.net.Family;
import ldplint.internal.net.IpAddress;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.tcp.AckState;
import org.jspecify.annotations.Nullable;

/** What a peer of one family must be spared. */
public final class SingleStackPeer extends Check implements OnMapping, OnAddress {
    static final Rule LEGACY = Group.LABELS
            .violation("ipv6-binding-to-legacy-peer", ERROR)
            .inDrafts(null, null)
            .cites(ipv6("7", null, null))
            .needs(Need.SESSION, Need.ADJACENCY)
            .uses(Threshold.KNOWN_AFTER)
            .checks("IPv6 addresses or labels go to a peer that sends only IPv4 Hellos, without the Dual-Stack TLV.")
            .effect("An older IPv4-only router may answer each with an error, or reset the session.")
            .answeredBy(
                    StatusCode.UNSUPPORTED_ADDRESS_FAMILY,
                    StatusCode.UNKNOWN_FEC,
                    StatusCode.MALFORMED_TLV_VALUE,
                    StatusCode.BAD_TLV_LENGTH)
            .advice(
                    "Filter IPv6 advertisements toward this peer, and report it to the sender's vendor. The drafts allowed it: for a router that implements one, lint with `--spec`.");
    static final Rule IPV6_ONLY = Group.LABELS
            .violation("ipv4-address-to-ipv6-only-peer", ERROR)
            .inDrafts(null, null)
            .cites(ipv6("7.1", null, null))
            .needs(Need.SESSION, Need.ADJACENCY)
            .uses(Threshold.KNOWN_AFTER)
            .checks(
                    "A dual-stack LSR sends IPv4 addresses to a peer that sends only IPv6 Hellos, without the Dual-Stack TLV.")
            .effect("The peer cannot use them, and may answer Unsupported Address Family.")
            .answeredBy(StatusCode.UNSUPPORTED_ADDRESS_FAMILY)
            .advice("Report it to the sender's vendor.");

    /** The last answer of {@link #isSingleStack}, which holds for all the mappings of one segment. */
    private @Nullable AckState askedFor;

    private boolean legacy;

    public SingleStackPeer(Engine engine) {
        super(engine, LEGACY, IPV6_ONLY);
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        List<Fec> fecs = mapping.fecs();
        for (int i = 0; i < fecs.size(); i++) {
            if (fecs.get(i) instanceof Fec.IpPrefix fec
                    && fec.prefix().family() == Family.IPV6
                    && goesToLegacyPeer(mapping)) {
                report(LEGACY)
                        .at(mapping)
                        .field(TlvType.FEC)
                        .mark(fec, "IPv6")
                        .say(
                                "%s sends a label for %s to %s, whose Hellos show it to be IPv4-only",
                                mapping.sender(), fec, mapping.receiver());
                return;
            }
        }
    }

    @Override
    public void onAddress(SessionMessage message) {
        List<IpAddress> addresses = message.addresses();
        boolean anyIpv4 = false;
        boolean anyIpv6 = false;
        for (IpAddress address : addresses) {
            anyIpv4 |= !address.isIpv6();
            anyIpv6 |= address.isIpv6();
        }
        if (anyIpv6 && goesToLegacyPeer(message)) {
            report(LEGACY)
                    .at(message)
                    .field(TlvType.ADDRESS_LIST)
                    .say(
                            "%s sends IPv6 addresses to %s, whose Hellos show it to be IPv4-only",
                            message.sender(), message.receiver());
        }
        if (anyIpv4
                && isSingleStack(message, Family.IPV6)
                && Announcements.of(network, message.sender(), message.time()).isDualStack()) {
            report(IPV6_ONLY)
                    .at(message)
                    .field(TlvType.ADDRESS_LIST)
                    .say(
                            "%s sends IPv4 addresses to %s, whose Hellos show it to be IPv6-only",
                            message.sender(), message.receiver());
        }
    }

    private boolean goesToLegacyPeer(SessionMessage message) {
        if (message.ackState() != askedFor) {
            askedFor = message.ackState();
            legacy = isSingleStack(message, Family.IPV4);
        }
        return legacy;
    }

    /** A session over the other family shows that the peer has it, whatever Hellos the capture lacks. */
    private boolean isSingleStack(SessionMessage message, Family family) {
        if (message.session().family() != family) {
            return false;
        }
        Announcements peer = Announcements.of(network, message.receiver(), message.time());
        if (!peer.isSingleStack(family)) {
            return false;
        }
        // To open this session the sender must have read the peer's Hellos, however recent they are.
        boolean answered = peer.announcedAt() <= message.session().opened().time()
                && message.session().isSeenToStart();
        return answered || evidence.isHelloKnown(peer.announcedAt(), message.time());
    }
}
