package ldplint.internal.checks.encoding;

import static ldplint.internal.rule.Citation.ipv6;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.WARNING;

import ldplint.internal.ldp.CaptureEvents.OnPdu;
import ldplint.internal.ldp.ReceivedPdu;
import ldplint.internal.ldp.wire.Pdu;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Rule;

/** An LSR that has no id. */
public final class LsrIdZero extends Check implements OnPdu {
    static final Rule RULE = Group.ENCODING
            .violation("lsr-id-zero", ERROR)
            .cites(ipv6("4"))
            .checks(
                    "The LSR id is 0.0.0.0. It is only a warning for an LSR that does not use IPv6, since only the standard for IPv6 forbids it.")
            .effect("Peers may drop its Hellos, and any two such LSRs look like one.")
            .advice(
                    "Give the LSR a unique 32-bit id (`router-id` on IOS XR and FRR). A router without an IPv4 address cannot derive one.");

    public LsrIdZero(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onPdu(ReceivedPdu received) {
        Pdu pdu = received.pdu();
        if (pdu.ldpId().lsrId() != 0 || pdu.messages().isEmpty() || !pdu.ldpId().equals(received.sender())) {
            return;
        }
        boolean ipv6 =
                received.envelope().source().isIpv6() || pdu.messages().get(0).has(TlvType.DUAL_STACK);
        FindingBuilder builder =
                report(RULE).at(received).against(pdu.ldpId(), null).bytes(4, 4).mark(pdu.ldpId(), "");
        (ipv6 ? builder : builder.asHealth(WARNING))
                .say("The LSR at %s uses LSR id 0.0.0.0", received.envelope().source());
    }
}
