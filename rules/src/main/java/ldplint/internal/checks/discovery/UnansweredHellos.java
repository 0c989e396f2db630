package ldplint.internal.checks.discovery;

import static ldplint.internal.rule.Citation.rfc5036;
import static ldplint.internal.rule.Severity.NOTE;
import static ldplint.internal.rule.Severity.WARNING;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ldplint.internal.checks.network.LinksWithoutLdp;
import ldplint.internal.ldp.CaptureEvents.OnEnd;
import ldplint.internal.ldp.Lsr;
import ldplint.internal.ldp.discovery.HelloSource;
import ldplint.internal.net.Family;
import ldplint.internal.net.HeaderField;
import ldplint.internal.net.IpAddress;
import ldplint.internal.net.Link;
import ldplint.internal.rule.Check;
import ldplint.internal.rule.Engine;
import ldplint.internal.rule.Group;
import ldplint.internal.rule.Need;
import ldplint.internal.rule.Rule;
import ldplint.internal.rule.Threshold;
import ldplint.internal.time.Nanos;

/** Hellos that find no neighbour. */
public final class UnansweredHellos extends Check implements OnEnd {
    static final Rule LINK = Group.DISCOVERY
            .health("link-hello-unanswered", NOTE)
            .cites(rfc5036("2.4.1"))
            .needs(Need.HELLOS)
            .checks("For a hold time, an LSR is the only one heard on a link, or the only one in its address families.")
            .effect("It has no adjacency there, unless the capture shows one direction only.")
            .advice(
                    "If a neighbour is expected, check that LDP runs on its interface in the same family, and that nothing filters UDP port 646.");
    static final Rule TARGETED = Group.DISCOVERY
            .health("targeted-hello-unanswered", WARNING)
            .cites(rfc5036("2.4.2"))
            .needs(Need.HELLOS)
            .uses(Threshold.TARGETED_HELLO_ANSWER)
            .checks(
                    "Targeted Hellos that ask for Hellos in return get none for 30 s, and no session with the target is seen.")
            .effect("No targeted session forms, so the pseudowires or the protection that need it stay down.")
            .advice(
                    "Let the target accept them (`discovery targeted-hello accept` on IOS XR and FRR) or target the sender in return (`neighbor ADDRESS targeted`).");

    public UnansweredHellos(Engine engine) {
        super(engine, LINK, TARGETED);
    }

    @Override
    public void onEnd() {
        Set<Link> reported = network.hasIgp() ? LinksWithoutLdp.reportedLinks(network, settings) : Set.of();
        network.discovery().links().stream()
                // A link that turned out to be part of another keeps only the senders that were not heard again.
                .filter(link -> link.home() == link && !reported.contains(link))
                .forEach(link -> checkLink(network.discovery().helloSourcesOn(link)));
        Map<IpAddress, List<HelloSource>> byDestination = new HashMap<>();
        for (HelloSource helloSource : network.discovery().helloSources()) {
            if (!helloSource.isLink()) {
                byDestination
                        .computeIfAbsent(helloSource.latest().destination(), key -> new ArrayList<>())
                        .add(helloSource);
            }
        }
        for (HelloSource helloSource : network.discovery().helloSources()) {
            boolean asks =
                    !helloSource.isLink() && helloSource.latest().parameters().requestTargeted();
            if (asks
                    && hasLasted(helloSource, settings.span(Threshold.TARGETED_HELLO_ANSWER))
                    && !isAnswered(helloSource, byDestination)
                    && evidence.sawAllHellos(TARGETED)) {
                report(TARGETED)
                        .at(helloSource.first())
                        .at(helloSource.latest())
                        .times(helloSource.count())
                        .about(helloSource.latest().destination())
                        .markHeader(HeaderField.DESTINATION, "never answers")
                        .perhaps(
                                "the target is not set to accept Targeted Hellos",
                                "does a capture on the target show the Hellos arrive, but no answer leave?")
                        .perhaps(
                                "a filter or a missing route loses them, or the answers",
                                "does a ping from " + helloSource.latest().source() + " reach the target?")
                        .perhaps(
                                "the answers and the session take a path outside the capture",
                                "does the sender list the target as a neighbour?")
                        .say(
                                "%s asks %s for Targeted Hellos for %s, and none comes back",
                                helloSource.id(), helloSource.latest().destination(), Nanos.text(span(helloSource)));
            }
        }
    }

    private void checkLink(List<HelloSource> helloSources) {
        Set<Family> families = EnumSet.noneOf(Family.class);
        Set<Family> shared = EnumSet.noneOf(Family.class);
        for (HelloSource helloSource : helloSources) {
            if (!families.add(helloSource.family())) {
                shared.add(helloSource.family());
            }
        }
        for (HelloSource helloSource : helloSources) {
            List<HelloSource> own = helloSource.lsr().helloSourcesOn(helloSource.link());
            boolean alone = helloSource == own.get(0) && own.stream().noneMatch(each -> shared.contains(each.family()));
            if (alone && hasLasted(helloSource, helloSource.holdTime()) && evidence.sawAllHellos(LINK)) {
                report(LINK)
                        .at(helloSource.first())
                        .between(helloSource.id(), null)
                        .about(helloSource.latest().source())
                        .say(
                                own.size() == helloSources.size()
                                        ? "%s is the only LSR heard on %s"
                                        : "%s is the only LSR on %s that sends " + helloSource.family() + " Hellos",
                                helloSource.id(),
                                helloSource.link());
            }
        }
    }

    private boolean isAnswered(HelloSource helloSource, Map<IpAddress, List<HelloSource>> byDestination) {
        if (!helloSource.adjacencies().isEmpty()) {
            return true;
        }
        Lsr target = network.discovery().target(helloSource);
        IpAddress destination = helloSource.latest().destination();
        for (HelloSource other : byDestination.getOrDefault(helloSource.latest().source(), List.of())) {
            // An answer may come from an address that the capture cannot tie to the target.
            if (other.lsr() == target || (target == null && other.adjacencies().isEmpty())) {
                return true;
            }
        }
        return helloSource.lsr().peerings().stream()
                .anyMatch(peering -> !peering.sessions().isEmpty()
                        && (target != null
                                ? peering.involves(target.id())
                                : peering.first().address().equals(destination)
                                        || peering.second().address().equals(destination)));
    }

    private boolean hasLasted(HelloSource helloSource, long span) {
        return evidence.hellos()
                        .watched(
                                helloSource,
                                helloSource.first().time(),
                                helloSource.latest().time())
                >= span - Nanos.TOLERANCE;
    }

    private static long span(HelloSource helloSource) {
        return helloSource.latest().time() - helloSource.first().time();
    }
}
