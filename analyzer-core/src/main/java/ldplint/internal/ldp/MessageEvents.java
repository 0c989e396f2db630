package ldplint.internal.ldp;

import ldplint.internal.ldp.CaptureEvents.OnMessage;
import ldplint.internal.ldp.CaptureEvents.OnParameter;
import ldplint.internal.ldp.CaptureEvents.OnUnusable;
import ldplint.internal.ldp.wire.Message;
import ldplint.internal.ldp.wire.Tlv;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.ldp.wire.TlvValue;

/** Announces each message, whether it came over UDP or on a session. */
public final class MessageEvents {

    private final Listeners listeners;
    private final Listeners.Audience<OnMessage> onMessage;
    private final Listeners.Audience<OnParameter> onParameter;

    public MessageEvents(Listeners listeners) {
        this.listeners = listeners;
        this.onMessage = listeners.of(OnMessage.class);
        this.onParameter = listeners.of(OnParameter.class);
    }

    public void announce(Received received) {
        for (OnMessage listener : onMessage.members()) {
            try {
                listener.onMessage(received);
            } catch (RuntimeException fault) {
                listeners.failed(listener, fault);
            }
        }
        if (received.usability() != Usability.USABLE) {
            listeners.emit(OnUnusable.class, listener -> listener.onUnusable(received));
        }
        if (received.message().hasParameters() && received.usability() != Usability.MALFORMED) {
            announceParameters(received);
        }
    }

    private void announceParameters(Received received) {
        Message message = received.message();
        for (int i = 0; i < message.tlvCount(); i++) {
            Tlv tlv = message.tlvAt(i);
            TlvType type = tlv.value() instanceof TlvValue.FecList || tlv.label() != null ? null : tlv.type();
            if (type != null) {
                onParameter.emit(listener -> listener.onParameter(received, tlv, type));
            }
        }
    }
}
