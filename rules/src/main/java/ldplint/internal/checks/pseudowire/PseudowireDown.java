package ldplint.internal.checks.pseudowire;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.WARNING;

import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.labels.LabelEvents.OnServiceMapping;
import ldplint.internal.ldp.pseudowire.Pseudowire;
import ldplint.internal.ldp.pseudowire.PseudowireEnd;
import ldplint.internal.ldp.pseudowire.Pseudowires;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.FindingBuilder;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Impact;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Nanos;

/** Pseudowires that lose a label and do not get it back. */
public final class PseudowireDown extends Check implements OnServiceMapping, OnEnd {
    static final Rule RULE = Group.EXTENSIONS
            .health("pw-down", WARNING)
            .cites(rfc(8077, "6.3.1"), rfc(8077, "6.2.3"))
            .needs(Need.SESSION, Need.BOTH_DIRECTIONS)
            .uses(Threshold.PSEUDOWIRE_RETURN)
            .checks(
                    "A pseudowire's label is withdrawn or released, and is not back in 10 s. A pseudowire that is removed at both ends is not reported.")
            .effect("Without both labels the pseudowire is down.")
            .impairs(Impact.PSEUDOWIRES)
            .advice(
                    "On the router that withdrew the label, look at the attachment circuit, and check that the pseudowire is still configured and not shut down.");

    public PseudowireDown(Engine engine) {
        super(engine, RULE);
    }

    @Override
    public void onServiceMapping(SessionMessage mapping, Fec element) {
        if (element instanceof Fec.Pseudowire fec) {
            Pseudowire pseudowire = mapping.session().pseudowire(mapping.sender(), fec);
            PseudowireEnd end = pseudowire == null ? null : pseudowire.end(mapping.sender());
            SessionMessage removal = end == null ? null : end.removal();
            if (end != null
                    && removal != null
                    && mapping.time() > due(removal) + Nanos.TOLERANCE
                    && isProven(end)
                    && evidence.sawTimePass(RULE, removal.time())) {
                describe(end, removal, "the label is back only after " + Nanos.text(mapping.time() - removal.time()));
            }
        }
    }

    @Override
    public void onEnd() {
        for (Pseudowire pseudowire : Pseudowires.current(network)) {
            // If both labels are gone, a refusal is the reason, and the other label only followed.
            boolean refused = pseudowire.ends().stream().anyMatch(PseudowireEnd::isRefused);
            for (PseudowireEnd end : pseudowire.ends()) {
                SessionMessage removal = end.removal();
                if (removal != null
                        && end.isRefused() == refused
                        && isProven(end)
                        && evidence.heardAfter(RULE, end.side(), due(removal))) {
                    describe(end, removal, "the label does not come back");
                }
            }
        }
    }

    private long due(SessionMessage removal) {
        return removal.time() + settings.span(Threshold.PSEUDOWIRE_RETURN);
    }

    /** Whether the capture shows that the label stayed away, and that the far end did not remove the pseudowire too. */
    private boolean isProven(PseudowireEnd end) {
        return !end.pseudowire().isRemoved()
                && end.isRemovalCertain()
                && evidence.sawSince(RULE, end.side(), end.mark())
                && evidence.sawSince(RULE, end.side().peer(), end.farMark());
    }

    private void describe(PseudowireEnd end, SessionMessage removal, String outcome) {
        String name = end.pseudowire().name();
        StatusCode status = end.removalStatus();
        String reason = status == null ? "" : " with the status " + status;
        String label = end.label() == null ? "label" : "label " + end.label();
        FindingBuilder finding =
                report(RULE).at(removal).about(name).field(status == null ? TlvType.FEC : TlvType.STATUS);
        PseudowireEnd far = end.far();
        if (far != null && end.isMapped() && far.isMapped() && end.differsInMtu(far)) {
            finding.perhaps(
                    "the last mappings had different MTUs: " + end.parameters().mtu() + " from " + end.side() + " and "
                            + far.parameters().mtu() + " from " + far.side(),
                    "does the label return when both ends have the same MTU?");
        }
        if (end.isReleased()) {
            finding.citing(rfc(8077, "6.2.3"))
                    .advise(
                            (status == null ? "" : status.meaning() + " ")
                                    + "On the router that gave the label back, check that the pseudowire is configured with the same identifiers and parameters as on its peer.")
                    .say(
                            "%s %s the %s that %s gave it for %s%s, and %s",
                            removal.sender(),
                            removal.type() == MessageType.LABEL_RELEASE ? "releases" : "refuses",
                            label,
                            end.side(),
                            name,
                            reason,
                            outcome);
        } else {
            finding.citing(rfc(8077, "6.3.1"))
                    .say("%s withdraws its %s for %s%s, and %s", end.side(), label, name, reason, outcome);
        }
    }
}
