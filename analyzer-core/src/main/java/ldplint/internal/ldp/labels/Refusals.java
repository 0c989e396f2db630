package ldplint.internal.ldp.labels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import ldplint.internal.ldp.Listeners;
import ldplint.internal.ldp.labels.LabelEvents.OnRestored;
import ldplint.internal.ldp.labels.LabelEvents.OnUnbound;
import ldplint.internal.ldp.labels.RecentChanges.Change;
import ldplint.internal.ldp.pseudowire.Pseudowire;
import ldplint.internal.ldp.pseudowire.PseudowireEnd;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.MessageType;
import ldplint.internal.ldp.wire.StatusCode;
import ldplint.internal.ldp.wire.TlvValue;
import org.jspecify.annotations.Nullable;

/**
 * Undoes a message when its receiver refuses it. The model applies each message at once, since no answer comes for one
 * that is accepted.
 */
final class Refusals {
    private final Listeners listeners;
    private final RecentChanges recent =
            new RecentChanges((side, bound, replaced) -> mapping(side, bound, replaced, null));

    /** Mappings that were refused after a later message had removed their binding. Undoing that must not restore them. */
    private final Set<Binding> overtaken = new HashSet<>();

    Refusals(Listeners listeners) {
        this.listeners = listeners;
    }

    /** Takes in a Notification that is not fatal. */
    void notified(SessionMessage notification, TlvValue.Status status) {
        if (!status.code().refusesMessage()
                || status.concerns() == MessageType.LABEL_REQUEST
                || notification.session().end() != null) {
            return;
        }
        List<Change> changes = recent.take(notification, status);
        changes.forEach(change -> change.undo().accept(notification));
        if (changes.isEmpty()
                && (status.concerns() == MessageType.LABEL_WITHDRAW
                        || (status.messageType() == 0 && status.messageId() == 0))) {
            notification.receiver().withdrawals().excuseAll();
        }
    }

    /** Notes how to undo a message that changed no binding. */
    void note(SessionMessage message, Runnable undo) {
        recent.add(
                message,
                new Change(
                        message.type(),
                        message.fecs().isEmpty() ? null : message.fecs().get(0),
                        0,
                        refusal -> undo.run()));
    }

    /** Notes a mapping, before the pseudowire table takes it in. */
    void noteMapping(SessionMessage mapping, Fec fec, Label label, @Nullable Binding replaced) {
        if (fec instanceof Fec.IpPrefix ip
                && label instanceof Label.Generic
                && (replaced == null || isPlain(replaced))) {
            recent.addPrefix(mapping, ip.prefix(), label.value(), replaced);
        } else {
            SessionSide side = mapping.sender();
            recent.add(
                    mapping,
                    mapping(
                            side,
                            new Binding(fec, label, mapping.frame(), false),
                            replaced,
                            pseudowireMapping(side, fec)));
        }
    }

    private static boolean isPlain(Binding binding) {
        return binding.fec() instanceof Fec.IpPrefix && binding.label() instanceof Label.Generic && !binding.stale();
    }

    /** Notes a Withdraw or a Release, before it removes these bindings of a side. */
    void noteRemoval(SessionMessage message, Fec element, SessionSide owner, List<Binding> removed, Runnable alsoUndo) {
        List<Consumer<SessionMessage>> steps = new ArrayList<>(removed.size());
        for (Binding binding : removed) {
            Integer group = owner.bindings().groupOf(binding.fec());
            SessionMessage signalled = pseudowireMapping(owner, binding.fec());
            steps.add(refusal -> {
                // A later mapping has taken its place, unless the FEC has several labels.
                if (owner.bindings().all(binding.fec()).stream()
                        .noneMatch(held ->
                                held.matches(binding.label()) || held.frame().compareTo(binding.frame()) > 0)) {
                    restore(owner, binding, group, signalled, refusal);
                }
            });
        }
        recent.add(message, new Change(message.type(), element, removed.size(), refusal -> {
            alsoUndo.run();
            steps.forEach(step -> step.accept(refusal));
        }));
    }

    private Change mapping(
            SessionSide side, Binding bound, @Nullable Binding replaced, @Nullable SessionMessage signalled) {
        return new Change(MessageType.LABEL_MAPPING, bound.fec(), 1, refusal -> {
            Bindings bindings = side.bindings();
            if (!bindings.all(bound.fec()).contains(bound)) {
                overtaken.add(bound);
                return;
            }
            Integer group = bindings.groupOf(bound.fec());
            bindings.remove(bound);
            bindings.noteRefused(bound.fec());
            if (bound.fec() instanceof Fec.Pseudowire pw) {
                side.session().pseudowireTable().unbound(side, pw, refusal);
            }
            listeners.emit(OnUnbound.class, listener -> listener.onUnbound(side, bound, refusal));
            // A loop takes the label out of use, even if an earlier mapping gave it (RFC 5036 section A.1.2, LMp.6).
            boolean loops =
                    Objects.requireNonNull(refusal.message().status()).code().equals(StatusCode.LOOP_DETECTED);
            if (replaced != null && !(loops && replaced.matches(bound.label()))) {
                restore(side, replaced, group, signalled, refusal);
            }
        });
    }

    private void restore(
            SessionSide side,
            Binding binding,
            @Nullable Integer group,
            @Nullable SessionMessage signalled,
            SessionMessage refusal) {
        if (overtaken.remove(binding)) {
            side.bindings().noteRefused(binding.fec());
            return;
        }
        side.bindings().add(binding, group);
        if (signalled != null && binding.fec() instanceof Fec.Pseudowire pw) {
            side.session().pseudowireTable().mapped(signalled, pw, binding.label());
        }
        listeners.emit(OnRestored.class, listener -> listener.onRestored(side, binding, refusal));
    }

    private static @Nullable SessionMessage pseudowireMapping(SessionSide side, Fec fec) {
        Pseudowire pseudowire =
                fec instanceof Fec.Pseudowire pw ? side.session().pseudowire(side, pw) : null;
        PseudowireEnd end = pseudowire == null ? null : pseudowire.end(side);
        return end == null || !end.isMapped() ? null : end.message();
    }
}
