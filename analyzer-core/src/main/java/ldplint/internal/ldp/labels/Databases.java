package ldplint.internal.ldp.labels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ldplint.internal.capture.FrameRef;
import ldplint.internal.ldp.Listeners;
import ldplint.internal.ldp.Spec;
import ldplint.internal.ldp.labels.LabelEvents.OnAbort;
import ldplint.internal.ldp.labels.LabelEvents.OnAddress;
import ldplint.internal.ldp.labels.LabelEvents.OnAddressWithdraw;
import ldplint.internal.ldp.labels.LabelEvents.OnBound;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRebound;
import ldplint.internal.ldp.labels.LabelEvents.OnRelease;
import ldplint.internal.ldp.labels.LabelEvents.OnReleased;
import ldplint.internal.ldp.labels.LabelEvents.OnRequest;
import ldplint.internal.ldp.labels.LabelEvents.OnRequested;
import ldplint.internal.ldp.labels.LabelEvents.OnServiceMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnUnbound;
import ldplint.internal.ldp.labels.LabelEvents.OnWithdraw;
import ldplint.internal.ldp.labels.LabelEvents.OnWithdrawn;
import ldplint.internal.ldp.pseudowire.Pseudowires;
import ldplint.internal.ldp.session.SessionEvents.OnCapability;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;
import ldplint.internal.net.IpAddress;
import org.jspecify.annotations.Nullable;

/** Applies address and label messages to a session's databases, as a conforming receiver would. */
public final class Databases {
    private final Spec spec;
    private final Listeners listeners;
    private final Refusals refusals;
    private final Listeners.Audience<OnMapping> onMapping;
    private final Listeners.Audience<OnBound> onBound;

    public Databases(Spec spec, Listeners listeners) {
        this.spec = spec;
        this.listeners = listeners;
        this.refusals = new Refusals(listeners);
        this.onMapping = listeners.of(OnMapping.class);
        this.onBound = listeners.of(OnBound.class);
    }

    public void accept(SessionMessage message) {
        // What was in flight when the session ended is thrown away unread.
        if (message.session().end() != null) {
            return;
        }
        switch (message.type()) {
            case LABEL_MAPPING -> map(message);
            case LABEL_REQUEST -> request(message);
            case LABEL_ABORT_REQUEST -> abort(message);
            case LABEL_WITHDRAW -> withdraw(message);
            case LABEL_RELEASE -> release(message);
            case ADDRESS -> advertise(message);
            case ADDRESS_WITHDRAW -> withdrawAddresses(message);
            case CAPABILITY -> {
                listeners.emit(OnCapability.class, listener -> listener.onCapability(message));
                refusals.note(message, message.sender().capabilities().snapshot());
                message.sender().capabilities().accept(message);
            }
            default -> {}
        }
    }

    /** Applies a Notification that is not fatal. */
    public void advise(SessionMessage notification, TlvValue.Status status) {
        SessionSide side = notification.sender();
        Requests requests = notification.receiver().requests();
        if (status.code().equals(StatusCode.END_OF_LIB)) {
            side.noteEndOfLib(notification.moment());
            notification.fecs().forEach(fec -> requests.endOfLib(fec, notification.time()));
        } else if (status.code().equals(StatusCode.TEMPORARY_SHUTDOWN)) {
            side.noteTemporaryShutdown();
        } else if (status.code().equals(StatusCode.PW_STATUS)) {
            notification
                    .fecs()
                    .forEach(fec -> notification.session().pseudowireTable().reported(notification, fec));
        } else if (!status.code().equals(StatusCode.LABEL_RESOURCES_AVAILABLE)) {
            requests.notified(notification, status);
            refusals.notified(notification, status);
        }
    }

    private void advertise(SessionMessage message) {
        listeners.emit(OnAddress.class, listener -> listener.onAddress(message));
        Map<IpAddress, FrameRef> held = message.sender().addresses();
        List<IpAddress> added = new ArrayList<>();
        refusals.note(message, () -> added.forEach(held::remove));
        for (IpAddress address : message.addresses()) {
            message.sender().firstAddresses().putIfAbsent(address.family(), message.moment());
            if (!(address.isIpv4Mapped() && spec.ignoresMappedAddresses())
                    && held.putIfAbsent(address, message.frame()) == null) {
                added.add(address);
            }
        }
    }

    private void withdrawAddresses(SessionMessage message) {
        listeners.emit(OnAddressWithdraw.class, listener -> listener.onAddressWithdraw(message));
        Map<IpAddress, FrameRef> held = message.sender().addresses();
        Map<IpAddress, FrameRef> removed = new LinkedHashMap<>();
        for (IpAddress address : message.addresses()) {
            FrameRef frame = held.remove(address);
            if (frame != null) {
                removed.put(address, frame);
            }
        }
        refusals.note(message, () -> removed.forEach(held::putIfAbsent));
    }

    private void map(SessionMessage mapping) {
        Label label = mapping.message().label();
        List<Fec> fecs = mapping.fecs();
        if (label == null) {
            // The label is upstream-assigned. No table holds it, but it answers a request.
            fecs.forEach(fec -> mapping.receiver().requests().mapped(fec, mapping));
            return;
        }
        for (OnMapping listener : onMapping.members()) {
            try {
                listener.onMapping(mapping, label);
            } catch (RuntimeException fault) {
                listeners.failed(listener, fault);
            }
        }
        Fec first = fecs.get(0);
        if (!(first instanceof Fec.IpPrefix)) {
            listeners.emit(OnServiceMapping.class, listener -> listener.onServiceMapping(mapping, first));
        }
        for (int i = 0; i < fecs.size(); i++) {
            map(mapping, fecs.get(i), label);
        }
    }

    private void map(SessionMessage mapping, Fec fec, Label label) {
        SessionSide side = mapping.sender();
        boolean requested = mapping.receiver().requests().mapped(fec, mapping);
        Fec.Pseudowire pseudowire = null;
        if (fec instanceof Fec.IpPrefix ip) {
            if (Bindings.ignores(ip.prefix(), spec)) {
                return;
            }
            side.noteLabel(ip.prefix().family(), mapping.moment());
        } else if (Selector.isWildcard(fec)) {
            return;
        } else if (fec instanceof Fec.Pseudowire pw) {
            pseudowire = pw;
        }
        Integer group = pseudowire == null ? null : Selector.groupOf(fec, mapping.message());
        Binding stays = bindingThatStays(mapping, fec, requested);
        Binding replaced = stays != null
                ? side.bindings().add(new Binding(fec, label, mapping.frame(), false), group)
                : side.bindings().put(fec, label, mapping.frame(), group);
        refusals.noteMapping(mapping, fec, label, replaced);
        if (mapping.message().has(TlvType.FT_PROTECTION)) {
            side.bindings().noteProtected(fec);
        }
        if (pseudowire != null) {
            mapping.session().pseudowireTable().mapped(mapping, pseudowire, label);
        }
        Binding before = stays != null ? stays : replaced;
        if (before != null) {
            listeners.emit(OnRebound.class, listener -> listener.onRebound(side, before, mapping));
        }
        for (OnBound listener : onBound.members()) {
            try {
                listener.onBound(side, fec, label, mapping);
            } catch (RuntimeException fault) {
                listeners.failed(listener, fault);
            }
        }
    }

    /**
     * The FEC's latest binding, if a mapping leaves it in force. The answer to a request does (RFC 5036 section A.1.2,
     * LMp.10), and so does make-before-break (RFC 6388 section 8.4.4).
     */
    private static @Nullable Binding bindingThatStays(SessionMessage mapping, Fec fec, boolean requested) {
        boolean adds = fec instanceof Fec.Multipoint
                ? mapping.message().isMakeBeforeBreak()
                        || (mapping.sender().capabilities().has(TlvType.MBB_CAPABILITY)
                                && mapping.receiver().capabilities().has(TlvType.MBB_CAPABILITY))
                : requested && fec instanceof Fec.IpPrefix;
        Binding held = adds ? mapping.sender().bindings().get(fec) : null;
        return held == null || held.stale() ? null : held;
    }

    private void request(SessionMessage message) {
        listeners.emit(OnRequest.class, listener -> listener.onRequest(message));
        for (Fec fec : message.fecs()) {
            Request request = message.sender().requests().add(fec, message);
            if (request != null) {
                listeners.emit(OnRequested.class, listener -> listener.onRequested(message, request));
            }
        }
    }

    private void abort(SessionMessage abort) {
        int id = Objects.requireNonNull(abort.message().requestId());
        listeners.emit(OnAbort.class, listener -> listener.onAbort(abort, id));
        Requests requests = abort.sender().requests();
        requests.abort(id);
        refusals.note(abort, () -> requests.setAborted(id, false));
    }

    private void withdraw(SessionMessage withdraw) {
        listeners.emit(OnWithdraw.class, listener -> listener.onWithdraw(withdraw));
        SessionSide side = withdraw.sender();
        Label label = withdraw.message().label();
        for (Fec fec : withdraw.fecs()) {
            Selector selector = Selector.of(fec, withdraw.message());
            List<Withdrawal> withdrawals = new ArrayList<>(1);
            List<Binding> removed = select(side, selector, withdraw);
            refusals.noteRemoval(
                    withdraw, fec, side, removed, () -> side.withdrawals().cancel(selector, label, withdrawals));
            for (Binding binding : removed) {
                Withdrawal withdrawal = new Withdrawal(
                        binding.fec(), label, binding.label(), side.bindings().groupOf(binding.fec()));
                if (binding.stale() && Selector.isWildcard(fec)) {
                    withdrawal.excuse();
                }
                withdrawals.add(withdrawal);
                unbind(side, binding, withdraw);
            }
            if (withdrawals.isEmpty() && !Selector.isWildcard(fec)) {
                withdrawals.add(new Withdrawal(fec, label, null, selector.groupId()));
            }
            if (fec instanceof Fec.Pseudowire pw && !pw.isGroupWildcard()) {
                Pseudowires pseudowires = side.session().pseudowireTable();
                pseudowires.unboundUnseen(side, pw, withdraw);
                if (pseudowires.isOverControlWord(withdraw, pw)) {
                    withdrawals.forEach(withdrawal -> withdrawal.needsNoRelease(withdraw.ackState()));
                }
            }
            if (Selector.isWildcard(fec) && !side.session().pseudowires().isEmpty()) {
                side.session().pseudowireTable().forgetUnmappedStatus(side, fec);
            }
            side.withdrawals().add(selector, label, withdrawals);
            listeners.emit(OnWithdrawn.class, listener -> listener.onWithdrawn(withdraw, withdrawals));
        }
    }

    private void release(SessionMessage release) {
        listeners.emit(OnRelease.class, listener -> listener.onRelease(release));
        SessionSide owner = release.receiver();
        Label label = release.message().label();
        for (Fec fec : release.fecs()) {
            Selector selector = Selector.of(fec, release.message());
            Withdrawals.Answer answer = owner.withdrawals().release(selector, label, release.time());
            for (Withdrawal withdrawal : answer.withdrawals()) {
                listeners.emit(OnReleased.class, listener -> listener.onReleased(owner, withdrawal, release));
            }
            // A Release that answers a Withdraw was sent before its sender read any mapping that followed the Withdraw.
            if (!answer.echo()) {
                List<Binding> removed = select(owner, selector, release);
                if (!removed.isEmpty()) {
                    refusals.noteRemoval(release, fec, owner, removed, () -> {});
                }
                removed.forEach(binding -> unbind(owner, binding, release));
                if (fec instanceof Fec.Pseudowire pw && !pw.isGroupWildcard()) {
                    owner.session().pseudowireTable().unboundUnseen(owner, pw, release);
                }
            }
        }
    }

    private static List<Binding> select(SessionSide owner, Selector selector, SessionMessage message) {
        return message.message().hasUpstreamLabel()
                ? List.of()
                : owner.bindings().select(selector, message.message().label());
    }

    private void unbind(SessionSide side, Binding binding, SessionMessage cause) {
        side.bindings().remove(binding);
        side.withdrawals().removed(binding.fec(), new Removal(cause.sender() != side, cause.time(), cause.ackState()));
        if (binding.fec() instanceof Fec.Pseudowire pw) {
            side.session().pseudowireTable().unbound(side, pw, cause);
        }
        listeners.emit(OnUnbound.class, listener -> listener.onUnbound(side, binding, cause));
    }
}
