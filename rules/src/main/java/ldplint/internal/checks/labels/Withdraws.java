package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.ERROR;
import static ldplint.internal.rule.Severity.NOTE;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import ldplint.internal.ldp.labels.Binding;
import ldplint.internal.ldp.labels.Bindings;
import ldplint.internal.ldp.labels.LabelEvents.OnWithdraw;
import ldplint.internal.ldp.labels.LabelEvents.OnWithdrawn;
import ldplint.internal.ldp.labels.Removal;
import ldplint.internal.ldp.labels.Selector;
import ldplint.internal.ldp.labels.Withdrawal;
import ldplint.internal.ldp.session.Session;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Nanos;

/** Label Withdraw, and the Release that it is owed. */
public final class Withdraws extends Check implements OnWithdraw, OnWithdrawn {
    static final Rule NOT_RELEASED = Group.LABELS
            .violation("withdraw-not-released", ERROR)
            .cites(rfc5036("3.5.10.1"))
            .needs(Need.SESSION, Need.BOTH_DIRECTIONS)
            .uses(Threshold.RELEASE)
            .checks(
                    "A Label Withdraw gets no Label Release within 10 s of its TCP acknowledgement. A wildcard Withdraw may be answered with one Release for each FEC. No Release is needed for stale bindings, for a Withdraw that the receiver refuses, or for a Withdraw that only changes the control word.")
            .effect("The sender cannot reuse the label, and the receiver may still forward with it.")
            .advice(
                    "Check whether the receiver still holds the label, and report it to its vendor. Clearing the session frees it.");
    static final Rule UNKNOWN = Group.LABELS
            .health("withdraw-unknown-binding", NOTE)
            .cites(rfc5036("A.1.5"))
            .needs(Need.START, Need.NO_GAP)
            .checks(
                    "A Label Withdraw names a FEC that has no label. If the FEC has a different label, it is a warning. Null labels, and a FEC that was only just removed, are not reported.")
            .effect(
                    "It removes nothing. If the label differs, the peer keeps a binding that the sender may believe is gone.")
            .advice("Compare the two routers' tables for this FEC.");

    public Withdraws(Engine engine) {
        super(engine, NOT_RELEASED, UNKNOWN);
    }

    @Override
    public void onWithdraw(SessionMessage withdraw) {
        SessionSide side = withdraw.sender();
        Label label = withdraw.message().label();
        if (withdraw.message().hasUpstreamLabel() || (label instanceof Label.Generic && Label.isNull(label.value()))) {
            return;
        }
        for (Fec fec : withdraw.fecs()) {
            Binding bound = side.bindings().get(fec);
            if (bound == null) {
                if (!Selector.isWildcard(fec)
                        && !isNeverHeld(fec)
                        && side.recentRemoval(fec) == null
                        && !side.bindings().wasRefused(fec)
                        && side.coverage().isWhole()) {
                    report(UNKNOWN)
                            .at(withdraw)
                            .field(TlvType.FEC)
                            .about("unbound")
                            .say(
                                    "%s withdraws %s, though it has no label bound to that FEC toward %s",
                                    side, fec, side.peer());
                }
            } else if (!bound.matches(label)
                    && side.bindings().all(fec).stream().noneMatch(binding -> binding.matches(label))
                    && evidence.sawLatest(UNKNOWN, side)
                    && evidence.sawLatest(UNKNOWN, side.peer())
                    && (hasOneLabel(side, fec) || evidence.sawWhole(UNKNOWN, side))) {
                report(UNKNOWN)
                        .at(withdraw)
                        .field(TlvType.GENERIC_LABEL)
                        .about("other label")
                        .as(WARNING)
                        .say(
                                "%s withdraws label %s from %s, but that FEC has label %s, which stays in place",
                                side, label, fec, bound.label());
            }
        }
    }

    /** A tree, or a FEC that is requested, may have another label from before the capture. */
    private static boolean hasOneLabel(SessionSide side, Fec fec) {
        return fec instanceof Fec.Pseudowire
                || (fec instanceof Fec.IpPrefix && side.session().mode() == Session.Mode.UNSOLICITED);
    }

    /** A receiver ignores the mapping of such a prefix, so the table cannot tell whether one was sent. */
    private boolean isNeverHeld(Fec fec) {
        return fec instanceof Fec.IpPrefix ip && Bindings.ignores(ip.prefix(), settings.spec());
    }

    @Override
    public void onWithdrawn(SessionMessage withdraw, List<Withdrawal> withdrawals) {
        if (withdrawals.isEmpty() || needsNoAnswer(withdraw, withdrawals.get(0).fec())) {
            return;
        }
        // A wildcard is owed a Release only for what was still bound, and a gap may hide the end of a binding.
        if (hasWildcard(withdraw.fecs())
                && !withdraw.session().sides().stream().allMatch(side -> evidence.sawLatest(NOT_RELEASED, side))) {
            return;
        }
        // A Withdraw that waited behind a lost segment is read late, perhaps after the gap that hides its Release.
        if (withdraw.time() < now() && !evidence.sawLatest(NOT_RELEASED, withdraw.receiver())) {
            return;
        }
        Iterator<Withdrawal> rest = withdrawals.iterator();
        Withdrawal[] open = {rest.next()};
        BooleanSupplier released = () -> {
            while (open[0].isSettled() && rest.hasNext()) {
                open[0] = rest.next();
            }
            return open[0].isSettled();
        };
        long span = settings.span(Threshold.RELEASE);
        SessionSide debtor = withdraw.receiver();
        evidence.await(
                NOT_RELEASED,
                debtor,
                withdraw.ackState(),
                span,
                released,
                () -> report(NOT_RELEASED)
                        .at(withdraw)
                        .against(debtor)
                        .mark(withdraw.message().name(), "acknowledged, never released")
                        .say(
                                "%s does not release %s within %s of its withdrawal by %s",
                                debtor, open[0].fec(), Nanos.text(span), withdraw.sender()));
    }

    private static boolean hasWildcard(List<Fec> fecs) {
        for (Fec fec : fecs) {
            if (Selector.isWildcard(fec)) {
                return true;
            }
        }
        return false;
    }

    private boolean needsNoAnswer(SessionMessage withdraw, Fec fec) {
        if (withdraw.sender().bindings().wasRefused(fec)) {
            return true;
        }

        // The peer's own Release crossed the Withdraw.
        Removal removal = withdraw.sender().recentRemoval(fec);
        if (removal != null && removal.released() && !evidence.isKnown(removal.ackState(), withdraw.time())) {
            return true;
        }
        TlvValue.Status status = withdraw.message().status();
        if (status != null
                && (status.code().equals(StatusCode.WRONG_C_BIT)
                        || status.code().equals(StatusCode.LEGACY_WRONG_C_BIT))) {
            return true;
        }
        // Cisco withdraws over the control word without the status (RFC 8077 section 7.2).
        if (!(fec instanceof Fec.Pseudowire own) || !own.controlWord()) {
            return false;
        }
        Binding theirs = withdraw.receiver()
                .bindings()
                .get(own instanceof Fec.GeneralizedPwId generalized ? generalized.reverseKey() : own);
        return theirs != null
                ? !((Fec.Pseudowire) theirs.fec()).controlWord()
                : !evidence.sawWhole(NOT_RELEASED, withdraw.receiver());
    }
}
