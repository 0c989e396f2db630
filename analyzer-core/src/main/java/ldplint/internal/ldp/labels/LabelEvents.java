package ldplint.internal.ldp.labels;

import java.util.List;
import ldplint.internal.ldp.ModelListener;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.session.SessionSide;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;

/** What listeners can hear of addresses and labels. */
public final class LabelEvents {
    private LabelEvents() {}

    public interface OnAddress extends ModelListener {
        void onAddress(SessionMessage address);
    }

    /** It may withdraw MAC addresses instead of IP addresses (RFC 4762 section 6.2). */
    public interface OnAddressWithdraw extends ModelListener {
        void onAddressWithdraw(SessionMessage withdraw);
    }

    public interface OnMapping extends ModelListener {
        void onMapping(SessionMessage mapping, Label label);
    }

    /** Follows {@link OnMapping} if the first FEC element is not a prefix, but a pseudowire or a tree, for example. */
    public interface OnServiceMapping extends ModelListener {
        void onServiceMapping(SessionMessage mapping, Fec fec);
    }

    public interface OnRequest extends ModelListener {
        void onRequest(SessionMessage request);
    }

    public interface OnAbort extends ModelListener {
        void onAbort(SessionMessage abort, int requestId);
    }

    public interface OnWithdraw extends ModelListener {
        void onWithdraw(SessionMessage withdraw);
    }

    public interface OnRelease extends ModelListener {
        void onRelease(SessionMessage release);
    }

    /** A binding has entered the side's table, new or in place of another. */
    public interface OnBound extends ModelListener {
        void onBound(SessionSide side, Fec fec, Label label, SessionMessage mapping);
    }

    /** A mapping has followed an earlier one of its FEC, in place of it or beside it. */
    public interface OnRebound extends ModelListener {
        void onRebound(SessionSide side, Binding before, SessionMessage mapping);
    }

    /** A Withdraw, a Release or the refusal of its mapping has taken a binding out of the side's table. */
    public interface OnUnbound extends ModelListener {
        void onUnbound(SessionSide side, Binding binding, SessionMessage cause);
    }

    /** A Withdraw now waits for a Release. A wildcard gives one withdrawal for each binding that it removed. */
    public interface OnWithdrawn extends ModelListener {
        void onWithdrawn(SessionMessage withdraw, List<Withdrawal> withdrawals);
    }

    /** A Release has answered a withdrawal of the side's. */
    public interface OnReleased extends ModelListener {
        void onReleased(SessionSide side, Withdrawal withdrawal, SessionMessage release);
    }

    /** A Label Request has entered its sender's pending ones. */
    public interface OnRequested extends ModelListener {
        void onRequested(SessionMessage message, Request request);
    }

    /** A graceful restart has moved on: see its {@link Restart#phase()}. */
    public interface OnRestart extends ModelListener {
        void onRestart(Restart restart);
    }

    /** The peer has refused the message that removed or replaced a binding, so the binding is back. */
    public interface OnRestored extends ModelListener {
        void onRestored(SessionSide side, Binding binding, SessionMessage refusal);
    }
}
