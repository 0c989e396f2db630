package ldplint.internal.checks.dod;

import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.Received;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRequested;
import ldplint.internal.ldp.labels.Removal;
import ldplint.internal.ldp.labels.Request;
import ldplint.internal.ldp.labels.Requests;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Nanos;

/** On a downstream-on-demand session a prefix mapping answers a request. Other FECs are always unsolicited (RFC 7358). */
public final class OnDemandMappings extends Check implements OnMapping, OnRequested, OnParameter {
    static final Rule UNSOLICITED = Group.DOD
            .violation("dod-unsolicited-mapping", ERROR)
            .cites(rfc5036("3.5.7.1.3"), rfc(7032, "4.5"), rfc(7032, "7.1"))
            .needs(Need.START, Need.NO_GAP)
            .uses(Threshold.REQUEST_ANSWER)
            .checks(
                    "On a downstream-on-demand session, a label for a prefix is sent without a request. Three cases are allowed: an update to a binding that the peer still holds, an answer to an aborted request, and an answer to a typed wildcard request. The last is not allowed once that request is refused, or 30 s after it was answered. No MUST forbids such a label, but it is an error because the mode exists to prevent it.")
            .effect(
                    "The upstream LSR gets labels that it chose not to hold, which a small access node may have no room for.")
            .advice(
                    "Check that the sender applies the mode to this neighbour (`session downstream-on-demand with ACL` on IOS XR). If it does, report it to its vendor.");
    static final Rule NOT_RELEASED = Group.DOD
            .health("dod-unsolicited-not-released", WARNING)
            .cites(rfc(7032, "4.5"))
            .needs(Need.START, Need.NO_GAP)
            .uses(Threshold.RELEASE)
            .checks(
                    "The receiver of an unsolicited mapping on a downstream-on-demand session does not release it in 10 s.")
            .effect("It keeps a label that it never asked for, and its neighbour can fill its table.")
            .advice("Filter inbound labels on the receiver (`label remote accept` on IOS XR), and tell its vendor.");
    static final Rule REQUEST_ID = Group.DOD
            .violation("mapping-request-id", ERROR)
            .cites(rfc5036("3.5.7"), rfc5036("3.5.8.1"))
            .needs(Need.START, Need.NO_GAP)
            .checks(
                    "On a downstream-on-demand session, the mapping for a requested FEC lacks that request's message id.")
            .effect("The requester may not match the two, and may release the label as unsolicited and keep waiting.")
            .advice("Report it to the sender's vendor with the request and the mapping.");

    /** For each side, the FECs that it mapped unasked and that its peer has not requested since. */
    private final Map<SessionSide, Set<Fec>> unasked = bySide();

    private final Subscription mappings = later(OnMapping.class);

    public OnDemandMappings(Engine engine) {
        super(engine, UNSOLICITED, NOT_RELEASED, REQUEST_ID);
    }

    @Override
    public void onParameter(Received received, Tlv tlv, TlvType type) {
        if (tlv.value() instanceof TlvValue.SessionParameters proposed && proposed.downstreamOnDemand()) {
            mappings.start();
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        if (mapping.session().mode() != Session.Mode.ON_DEMAND
                || !mapping.sender().coverage().isWhole()
                || !mapping.receiver().coverage().isWhole()) {
            return;
        }
        Requests requests = mapping.receiver().requests();
        Integer id = mapping.message().requestId();
        Request named = id == null ? null : requests.open(id);
        for (Fec fec : mapping.fecs()) {
            boolean answers = (named != null && named.fec().equals(fec)) || (id != null && requests.wasAborted(id));
            if (!(fec instanceof Fec.IpPrefix)
                    || answers
                    || requests.answersWildcard(fec, id, mapping.time() - settings.span(Threshold.REQUEST_ANSWER))
                    || isUpdate(mapping, fec)) {
                continue;
            }
            Request pending = requests.open(fec);
            if (pending == null) {
                unsolicited(mapping, fec);
            } else if (mapping.fecs().size() == 1
                    && pending.isPending()
                    && pending.ackState().isAcknowledged()
                    && (id == null || (id != pending.id() && !requests.wasSentFor(id, fec)))) {
                report(REQUEST_ID)
                        .at(mapping)
                        .field(TlvType.REQUEST_ID)
                        .say(
                                "%s answers request %s for %s with a mapping that %s",
                                mapping.sender(),
                                Integer.toUnsignedString(pending.id()),
                                fec,
                                id == null
                                        ? "has no Label Request Message ID"
                                        : "names request " + Integer.toUnsignedString(id));
            }
        }
    }

    /** The binding is still held, as far as the sender can know: a Release may be on its way. */
    private boolean isUpdate(SessionMessage mapping, Fec fec) {
        Removal removal = mapping.sender().recentRemoval(fec);
        return mapping.sender().bindings().get(fec) != null
                || mapping.sender().bindings().wasRefused(fec)
                || (removal != null && removal.released() && !evidence.isKnown(removal.ackState(), mapping.time()));
    }

    private void unsolicited(SessionMessage mapping, Fec fec) {
        SessionSide sender = mapping.sender();
        SessionSide receiver = mapping.receiver();
        report(UNSOLICITED)
                .at(mapping)
                .field(TlvType.FEC)
                .mark(fec, "not requested")
                .say("%s sends a label for %s that %s did not request", sender, fec, receiver);
        Set<Fec> fecs = unasked.computeIfAbsent(sender, key -> new HashSet<>());
        fecs.add(fec);
        long span = settings.span(Threshold.RELEASE);
        evidence.await(
                NOT_RELEASED,
                receiver,
                mapping.ackState(),
                span,
                () -> !fecs.contains(fec) || sender.bindings().get(fec) == null,
                () -> report(NOT_RELEASED)
                        .at(mapping)
                        .against(receiver)
                        .field(TlvType.FEC)
                        .say(
                                "%s does not release the unsolicited label for %s within %s",
                                receiver, fec, Nanos.text(span)));
    }

    @Override
    public void onRequested(SessionMessage message, Request request) {
        Set<Fec> fecs = unasked.isEmpty() ? null : unasked.get(message.receiver());
        if (fecs != null) {
            fecs.remove(request.fec());
        }
    }
}
