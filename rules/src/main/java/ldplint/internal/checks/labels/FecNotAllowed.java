package ldplint.internal.checks.labels;

import static ldplint.internal.rule.Citation.iosXrGuide;
import static ldplint.internal.rule.Citation.rfc;
import static ldplint.internal.rule.Severity.ERROR;

import java.util.List;
import ldplint.internal.ldp.Subscription;
import ldplint.internal.ldp.labels.LabelEvents.OnMapping;
import ldplint.internal.ldp.labels.LabelEvents.OnRequest;
import ldplint.internal.ldp.session.SessionMessage;
import ldplint.internal.ldp.wire.Fec;
import ldplint.internal.ldp.wire.Label;
import ldplint.internal.ldp.wire.TlvType;
import ldplint.internal.net.Prefix;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Settings;

/** The prefixes that the configuration file allows each LSR. */
public final class FecNotAllowed extends Check implements OnMapping, OnRequest {
    static final Rule RULE = Group.LABELS
            .health("fec-not-allowed", ERROR)
            .cites(rfc(7032, "7.2"), iosXrGuide("Label Advertisement Control"))
            .needs(Need.SESSION)
            .checks(
                    "A mapping or request is for a prefix outside those that the configuration file allows its sender. Without such a list nothing is checked.")
            .effect("The LSR attracts or reaches traffic that your policy denies it.")
            .advice(
                    "Correct the sender's outbound filter, and filter on the receiver too (`label local advertise` and `label remote accept` on IOS XR).");

    public FecNotAllowed(Engine engine) {
        super(engine, RULE);
        Subscription mappings = later(OnMapping.class);
        for (Settings.LsrPolicy policy : settings.lsrs().values()) {
            if (policy.allowedPrefixes() != null) {
                mappings.start();
            }
        }
    }

    @Override
    public void onMapping(SessionMessage mapping, Label label) {
        check(mapping, "advertises");
    }

    @Override
    public void onRequest(SessionMessage request) {
        check(request, "requests");
    }

    private void check(SessionMessage message, String verb) {
        Settings.LsrPolicy policy =
                settings.lsrs().get(message.sender().identity().address());
        List<Prefix> allowed = policy == null ? null : policy.allowedPrefixes();
        if (allowed == null) {
            return;
        }
        for (Fec fec : message.fecs()) {
            if (fec instanceof Fec.IpPrefix ip && allowed.stream().noneMatch(prefix -> prefix.contains(ip.prefix()))) {
                report(RULE)
                        .at(message)
                        .field(TlvType.FEC)
                        .mark(fec, "not allowed")
                        .say("%s %s %s, which is outside its allowed prefixes", message.sender(), verb, fec);
            }
        }
    }
}
