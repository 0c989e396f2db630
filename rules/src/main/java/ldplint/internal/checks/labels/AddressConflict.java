package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.labels.LabelEvents.OnAddress;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.net.IpAddress;
import ldplint.internal.net.Prefix;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Moment;

/** Two LSRs that claim one address. */
public final class AddressConflict extends Check implements OnAddress, OnEnd {
    private static final Prefix IPV4_LINK_LOCAL = new Prefix(IpAddress.ipv4(0xa9fe0000), 16);

    static final Rule RULE = Group.LABELS
            .health("address-conflict", WARNING)
            .cites(rfc5036("2.7"), ipv6("8", "9", "8"))
            .needs(Need.SESSION, Need.NO_GAP)
            .uses(Threshold.KNOWN_AFTER)
            .checks("Two LSRs advertise one address at once. Link-local and loopback addresses may repeat.")
            .effect("A router that hears both may match a next hop to the wrong peer, and use that peer's labels.")
            .advice("Renumber one of them. An anycast address does no harm as long as it is never a next hop.");

    private record Claim(IpAddress address, SessionSide earlier, SessionMessage message) {}

    private final Map<IpAddress, SessionSide> advertisers = new HashMap<>();
    private final Set<Claim> open = new LinkedHashSet<>();

    public AddressConflict(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onAddress(SessionMessage message) {
        for (IpAddress address : message.addresses()) {
            if (address.isLinkLocal() || address.isLoopback() || IPV4_LINK_LOCAL.contains(address)) {
                continue;
            }
            SessionSide earlier = advertisers.put(address, message.sender());
            if (earlier != null
                    && holds(earlier, address)
                    && !earlier.identity()
                            .address()
                            .equals(message.sender().identity().address())
                    && meet(earlier.session(), message.session())) {
                // An address that moves is withdrawn by one LSR at about the time that the other advertises it.
                Claim claim = new Claim(address, earlier, message);
                open.add(claim);
                after(settings.span(Threshold.KNOWN_AFTER), () -> judge(claim));
            }
        }
    }

    @Override
    public void onEnd() {
        List.copyOf(open).forEach(this::judge);
    }

    private void judge(Claim claim) {
        SessionSide later = claim.message.sender();
        FrameRef first = claim.earlier.addresses().get(claim.address);
        if (open.remove(claim)
                && first != null
                && holds(claim.earlier, claim.address)
                && holds(later, claim.address)
                && evidence.sawLatest(RULE, claim.earlier)) {
            report(RULE)
                    .at(new Moment(first, claim.message.time()))
                    .at(claim.message)
                    .times(1)
                    .field(TlvType.ADDRESS_LIST)
                    .between(Objects.requireNonNull(claim.earlier.id()), later.id())
                    .about(claim.address)
                    .mark(claim.address, "also " + claim.earlier + "'s")
                    .say("%s and %s both advertise the address %s", claim.earlier, later, claim.address);
        }
    }

    /** Sessions with neither an LSR nor a link in common may be in different VRFs, where addresses can repeat. */
    private static boolean meet(Session one, Session other) {
        return one.sides().stream().anyMatch(side -> other.peering().involves(side.id()))
                || !Collections.disjoint(
                        one.connection().links(), other.connection().links());
    }

    private boolean holds(SessionSide side, IpAddress address) {
        return side.addresses().containsKey(address) && !side.session().isOutOfSight(now());
    }
}
