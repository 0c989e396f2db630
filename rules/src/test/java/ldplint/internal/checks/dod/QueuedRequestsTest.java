package ldplint.internal.checks.dod;

import static org.assertj.core.api.Assertions.assertThat;

import ldplint.internal.checks.Fires;
import ldplint.internal.checks.NearMiss;
import ldplint.internal.checks.RuleTest;
import ldplint.internal.lab.Tlv;
import ldplint.internal.rule.Finding;
import ldplint.internal.rule.Kind;
import ldplint.internal.rule.Severity;

class QueuedRequestsTest extends RuleTest {

    @Fires("queue-request-misplaced")
    void inAMapping() {
        var session = lab.session(pe, agn).downstreamOnDemand();
        session.from(agn)
                .answer(session.from(pe).queuedRequest("203.0.113.1/32"), 20, Tlv.queueRequest())
                .expect("queue-request-misplaced");
        assertThat(finding("queue-request-misplaced"))
                .extracting(Finding::kind, Finding::severity)
                .containsExactly(Kind.VIOLATION, Severity.WARNING);
    }

    @Fires("queue-request-misplaced")
    void twiceInOneMappingCountsOnce() {
        var session = lab.session(pe, agn).downstreamOnDemand();
        session.from(agn)
                .answer(session.from(pe).queuedRequest("203.0.113.1/32"), 20, Tlv.queueRequest(), Tlv.queueRequest())
                .expect("queue-request-misplaced");
        assertThat(finding("queue-request-misplaced").count()).isEqualTo(1);
    }

    @NearMiss({"queue-request-misplaced", "queue-request-ignored"})
    void aQueuedRequestThatIsAnsweredLate() {
        var session = lab.session(pe, agn).downstreamOnDemand();
        var request = session.from(pe).queuedRequest("203.0.113.1/32");
        lab.pass(60);
        session.from(agn).answer(request, 20);
    }

    @Fires("queue-request-ignored")
    void noRouteForAQueuedRequest() {
        var session = lab.session(pe, agn).downstreamOnDemand();
        session.from(agn)
                .noRoute(session.from(pe).queuedRequest("203.0.113.1/32"))
                .expect("queue-request-ignored");
        assertThat(finding("queue-request-ignored"))
                .extracting(Finding::kind, Finding::severity)
                .containsExactly(Kind.HEALTH, Severity.NOTE);
    }

    @NearMiss("queue-request-ignored")
    void noRouteForAnotherRequest() {
        var session = lab.session(pe, agn).downstreamOnDemand();
        session.from(pe).queuedRequest("203.0.113.1/32");
        session.from(agn).noRoute(session.from(pe).request("203.0.113.2/32"));
    }
}
