package ldplint.internal.checks.encoding;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.HexFormat;
import java.util.Set;
import ldplint.internal.ldp.CaptureEvents.OnUnusable;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Usability;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.LdpId;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.Registry;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Rule;

/** Types that no registry lists, sent so that the receiver must complain. */
public final class UnknownCodePoints extends Check implements OnUnusable {
    /** Multi-topology IPv4 and IPv6 (RFC 7307), which are listed but not decoded. */
    private static final Set<Integer> MULTI_TOPOLOGY = Set.of(29, 30);

    static final Rule MESSAGE = Group.ENCODING
            .health("unknown-message", WARNING)
            .cites(rfc5036("3.5.1.2.1"))
            .checks(
                    "A message of a type that IANA does not list has U=0. With U=1, or in the vendors' range, it is not reported.")
            .effect("A peer that does not know the type ignores the message and answers Unknown Message Type.")
            .advice(
                    "Find the feature that sends it. Turn that off toward this peer, or ask the vendor to send it with U=1.");
    static final Rule TLV = Group.ENCODING
            .health("unknown-tlv", WARNING)
            .cites(rfc5036("3.3"))
            .checks(
                    "A TLV of a type that IANA does not list has U=0. With U=1, or in the vendors' range, it is not reported.")
            .effect("A peer that does not know the type ignores the whole message and answers Unknown TLV.")
            .advice(
                    "Find the feature that adds it. Turn that off toward this peer, or ask the vendor to send it with U=1.");
    static final Rule FEC = Group.ENCODING
            .health("unknown-fec", WARNING)
            .cites(rfc5036("3.4.1.1"))
            .checks("A FEC element has a type that IANA does not list, or an address family that LDP does not use.")
            .effect("The peer ignores the message and answers Unknown FEC or Unsupported Address Family.")
            .advice("Find the feature that sends this FEC, and turn it off toward this peer.");

    public UnknownCodePoints(Engine engine) {
        super(engine, MESSAGE, TLV, FEC);
    }

    @Override
    public void onUnusable(Received received) {
        if (received.usability() != Usability.NOT_UNDERSTOOD) {
            return;
        }
        Message message = received.message();
        LdpId sender = received.pdu().sender();
        int type = message.code();
        if (!message.uBit() && !Registry.MESSAGE.isListed(type) && !Registry.MESSAGE.isPrivate(type)) {
            report(MESSAGE)
                    .at(received)
                    .about(hex(type))
                    .say("%s sends a message of unknown type %s with U=0", sender, hex(type));
        }
        for (Tlv tlv : message.tlvs()) {
            if (Usability.isUnknown(tlv)) {
                report(TLV)
                        .at(received)
                        .field(tlv)
                        .about(hex(tlv.code()))
                        .say(
                                "%s puts unknown TLV %s with U=0 in its %s message",
                                sender, hex(tlv.code()), message.name());
            }
        }
        for (Fec fec : message.fecs()) {
            if (fec instanceof Fec.Unknown unknown && isUnlisted(unknown)) {
                String what = unknown.familyCode() != null
                        ? "address family " + unknown.familyCode()
                        : "type " + unknown.type();
                report(FEC)
                        .at(received)
                        .field(TlvType.FEC)
                        .about(what)
                        .say("%s puts a FEC element of unknown %s in its %s message", sender, what, message.name());
            }
        }
    }

    private static boolean isUnlisted(Fec.Unknown fec) {
        Integer family = fec.familyCode();
        return family != null
                ? !MULTI_TOPOLOGY.contains(family)
                : !Registry.FEC.isListed(fec.type()) && !Registry.FEC.isPrivate(fec.type());
    }

    private static String hex(int code) {
        return "0x" + HexFormat.of().toHexDigits((short) code);
    }
}
