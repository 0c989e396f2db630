package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.NOTE;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.List;
import ldplint.internal.ldp.labels.LabelEvents.OnAddress;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.Registry;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.net.Family;
import ldplint.internal.net.IpAddress;
import ldplint.internal.net.Prefix;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;

/** Prefixes, addresses and labels that must not be advertised. */
public final class ForbiddenBindings extends Check implements OnMapping, OnAddress {
    static final Rule LINK_LOCAL = Group.LABELS
            .violation("fec-link-local", ERROR)
            .cites(ipv6("7.2", "8", "7"))
            .needs(Need.SESSION)
            .checks("A label is bound to a prefix inside fe80::/10.")
            .effect(
                    "A conforming peer ignores the binding. Another may install a path for addresses that never leave their link.")
            .advice(
                    "Filter the prefix out of label allocation (`label local allocate for ACL` on IOS XR), and report it to the sender's vendor.");
    static final Rule MAPPED_FEC = Group.LABELS
            .violation("fec-ipv4-mapped", ERROR)
            .inDrafts(ERROR, null)
            .cites(ipv6("7.2", "8", null))
            .needs(Need.SESSION)
            .checks("A label is bound to a prefix inside ::ffff:0:0/96.")
            .effect("A conforming peer ignores the binding. Another may confuse it with the IPv4 prefix.")
            .advice(
                    "Filter the prefix out of label allocation. If the sender implements an early draft, which allowed this, lint with `--spec draft-11`.");
    static final Rule MAPPED_ADDRESS = Group.LABELS
            .violation("address-ipv4-mapped", ERROR)
            .inDrafts(NOTE, null)
            .cites(ipv6("7.1", "A.3", null))
            .needs(Need.SESSION)
            .checks("An Address message has an address inside ::ffff:0:0/96.")
            .effect("A peer that follows RFC 7552 ignores the address. Another may confuse it with the IPv4 one.")
            .advice(
                    "Remove the address from the sender's interfaces if it is configured there. Otherwise report it to its vendor.");
    static final Rule RESERVED = Group.LABELS
            .violation("label-reserved", ERROR)
            .cites(rfc(3032, "2.1"), rfc(7274, "3"))
            .needs(Need.SESSION)
            .checks(
                    "A FEC is bound to label 1, or to one from 4 to 15. A null label on a pseudowire is a warning, and not a violation.")
            .effect(
                    "Those labels have special meanings. The peer rejects the mapping, or its packets are treated as something else.")
            .answeredBy(StatusCode.MALFORMED_TLV_VALUE)
            .advice("Check the sender's label range and static labels: ordinary labels start at 16.");
    static final Rule NULL_FAMILY = Group.LABELS
            .health("explicit-null-wrong-family", WARNING)
            .cites(rfc(3032, "2.1"))
            .needs(Need.SESSION)
            .checks("Label 0 is bound to an IPv6 prefix, or label 2 to an IPv4 one.")
            .effect(
                    "The label says that the packet is of the other family, so the peer may reject the mapping or the egress may drop the packets.")
            .answeredBy(StatusCode.MALFORMED_TLV_VALUE)
            .advice(
                    "Use implicit null for this family until the sender's vendor fixes it (remove `label local advertise explicit-null` on IOS XR and FRR).");

    public ForbiddenBindings(Engine engine) {
        super(engine, LINK_LOCAL, MAPPED_FEC, MAPPED_ADDRESS, RESERVED, NULL_FAMILY);
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        List<Fec> fecs = mapping.fecs();
        for (int i = 0; i < fecs.size(); i++) {
            if (fecs.get(i) instanceof Fec.IpPrefix fec) {
                checkPrefix(mapping, fec.prefix(), label);
                if (label.value() < Label.FIRST_UNRESERVED && label instanceof Label.Generic) {
                    checkLabel(mapping, fec.prefix(), label.value());
                }
            } else if (label.value() < Label.FIRST_UNRESERVED && label instanceof Label.Generic) {
                checkLabel(mapping, fecs.get(i), label.value());
            }
        }
    }

    private void checkPrefix(SessionMessage mapping, Prefix prefix, Label label) {
        if (prefix.isLinkLocal() || prefix.address().isIpv4Mapped()) {
            String what = prefix.isLinkLocal() ? "link-local" : "IPv4-mapped";
            report(prefix.isLinkLocal() ? LINK_LOCAL : MAPPED_FEC)
                    .at(mapping)
                    .field(TlvType.FEC)
                    .mark(prefix, what)
                    .say("%s binds label %s to the %s prefix %s", mapping.sender(), label, what, prefix);
        }
    }

    /** The leaf of a tree may ask for a null label. A pseudowire needs a real one, since only that tells it from the others. */
    private void checkLabel(SessionMessage mapping, Fec fec, int label) {
        if (!Label.isNull(label) || fec instanceof Fec.Pseudowire) {
            FindingBuilder builder =
                    report(RESERVED).at(mapping).field(TlvType.GENERIC_LABEL).about(label);
            (Label.isNull(label) ? builder.asHealth(WARNING).citing(rfc(8077, "4")) : builder)
                    .say(
                            "%s binds the special-purpose label %s to %s",
                            mapping.sender(), Registry.SPECIAL_LABEL.describe(label), fec);
        }
    }

    private void checkLabel(SessionMessage mapping, Prefix prefix, int label) {
        int ownNull = prefix.family() == Family.IPV4 ? Label.IPV4_EXPLICIT_NULL : Label.IPV6_EXPLICIT_NULL;
        if (label != Label.IMPLICIT_NULL && label != ownNull) {
            report(Label.isNull(label) ? NULL_FAMILY : RESERVED)
                    .at(mapping)
                    .field(TlvType.GENERIC_LABEL)
                    .about(label)
                    .say(
                            "%s binds the special-purpose label %s to the %s prefix %s",
                            mapping.sender(), Registry.SPECIAL_LABEL.describe(label), prefix.family(), prefix);
        }
    }

    @Override
    public void onAddress(SessionMessage message) {
        for (IpAddress address : message.addresses()) {
            if (address.isIpv4Mapped()) {
                report(MAPPED_ADDRESS)
                        .at(message)
                        .field(TlvType.ADDRESS_LIST)
                        .mark(address, "IPv4-mapped")
                        .say("%s advertises the IPv4-mapped address %s", message.sender(), address);
                return;
            }
        }
    }
}
