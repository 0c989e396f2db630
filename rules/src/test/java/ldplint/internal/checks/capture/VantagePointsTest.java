package ldplint.internal.checks.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import ldplint.internal.analyzer.Watcher;
import ldplint.internal.capture.CaptureException;
import ldplint.internal.capture.Input;
import ldplint.internal.checks.Fires;
import ldplint.internal.checks.NearMiss;
import ldplint.internal.checks.Recordings;
import ldplint.internal.diagnosis.Verdict;
import ldplint.internal.lab.Lab;
import ldplint.internal.lab.Router;
import ldplint.internal.lab.damage.Tape;
import ldplint.internal.lint.Analysis;
import ldplint.internal.lint.Linter;
import ldplint.internal.rule.Finding;
import ldplint.internal.rule.Settings;
import ldplint.internal.rule.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Captures from several places: their links, their clocks and their losses. */
class VantagePointsTest {
    @TempDir
    private Path folder;

    /** One link of a chain of routers, with 100 s of a healthy session. */
    private static Tape link(int number, int left, int right) {
        var lab = new Lab();
        Router one = lab.lsr("192.0.2." + left);
        Router other = lab.lsr("192.0.2." + right);
        one.port().mac("02:00:00:00:0" + number + ":01").ipv4("198.51.100." + (4 * number + 1));
        other.port().mac("02:00:00:00:0" + number + ":02").ipv4("198.51.100." + (4 * number + 2));
        lab.session(one, other);
        lab.pass(100);
        return Tape.of(lab.recording().pcap());
    }

    private Analysis lint(Tape... files) throws IOException, CaptureException {
        List<Input> inputs = new ArrayList<>();
        for (Tape file : files) {
            inputs.add(Input.of(Files.write(folder.resolve("f" + inputs.size() + ".pcap"), file.pcap())));
        }
        return Linter.lint(inputs, Settings.DEFAULT, Watcher.NONE);
    }

    private static void assertHealthy(Analysis analysis, int pairs, String... notes) {
        assertThat(analysis.findings())
                .extracting(finding -> finding.rule().id())
                .containsExactly(notes);
        assertThat(analysis.verdicts()).hasSize(pairs).allMatch(verdict -> verdict.status() == Verdict.Status.UP);
    }

    @NearMiss({"capture-mixed-links", "capture-clock-offset", "capture-no-times", "capture-dropped-packets"})
    void eachFileIsALinkOfItsOwnWithItsName() throws Exception {
        Analysis analysis = lint(link(1, 1, 2), link(2, 2, 3));

        assertHealthy(analysis, 2);
        assertThat(analysis.network().discovery().links())
                .extracting(Object::toString)
                .containsExactly("f0.pcap", "f1.pcap");
    }

    @Test
    void aFileThatEndsIsNotARouterThatStops() throws Exception {
        assertHealthy(lint(link(1, 1, 2).part(0, 30), link(2, 2, 3)), 2);
    }

    @Test
    void theFilesOfARingAreOneLink() throws Exception {
        Tape tape = link(1, 1, 2);
        Analysis analysis = lint(tape.part(40, tape.size()), tape.part(0, 40));

        assertHealthy(analysis, 1);
        assertThat(analysis.network().discovery().adjacencies()).hasSize(1);
    }

    @Test
    void aSenderThatStoppedBeforeTwoFilesTurnedOutToBeOneLinkBreaksNoCheck() throws Exception {
        var lab = new Lab();
        lab.session(lab.lsr("192.0.2.1"), lab.lsr("192.0.2.2"));
        lab.pass(7);
        int visit = lab.recording().size() + 1;
        Router visitor = lab.lsr("192.0.2.3");
        visitor.hellos().start();
        visitor.hellos().stop();
        lab.pass(30);
        Analysis analysis = lint(
                Tape.of(lab.recording().withoutAnythingFrom(visitor).pcap()),
                Tape.of(lab.recording().startAt(visit).pcap()));
        assertThat(analysis.findings())
                .extracting(finding -> finding.rule().id())
                .containsExactly("hello-hold-expired");
    }

    @Fires("capture-mixed-links")
    void aChainInOneInterface() throws Exception {
        assertHealthy(
                lint(link(1, 1, 2).joinedWith(link(2, 2, 3)).joinedWith(link(3, 3, 4))), 3, "capture-mixed-links");
    }

    @Fires("capture-mixed-links")
    void twoUnrelatedLinksInOneInterface() throws Exception {
        assertHealthy(lint(link(1, 1, 2).joinedWith(link(2, 3, 4))), 2, "capture-mixed-links");
    }

    @Fires("capture-clock-offset")
    void bothEndsOfALinkTwoHoursApart() throws Exception {
        Tape tape = link(1, 1, 2);
        for (Analysis analysis : List.of(
                lint(tape.later(7200 * Tape.SECOND), tape), lint(tape.joinedWith(tape.later(7200 * Tape.SECOND))))) {
            assertHealthy(analysis, 1, "capture-clock-offset");
            assertThat(analysis.findings().get(0).message()).contains("7200 s");
            assertThat(analysis.network().counts().total())
                    .isEqualTo(lint(tape).network().counts().total());
        }
    }

    @Fires("capture-no-times")
    void madeUpTimesDropNoRepeatAndJudgeNoTimer() throws Exception {
        Tape tape = link(1, 1, 2);
        Tape.Entry hello = tape.entries().get(0);
        Analysis analysis =
                lint(tape.then(new Tape(Collections.nCopies(100, hello))).withMadeUpTimes());

        assertHealthy(analysis, 1, "capture-no-times");
        assertThat(analysis.network().counts().total())
                .isEqualTo(lint(tape).network().counts().total() + 100);
        assertThat(analysis.notChecked())
                .extracting(entry -> entry.rule().id())
                .contains("hello-hold-expired", "withdraw-not-released");
    }

    @Fires("capture-dropped-packets")
    void aDropCountExcusesAFewMissingHellos() {
        var lab = new Lab();
        Router silent = lab.lsr("192.0.2.1");
        silent.hellos().start();
        lab.lsr("192.0.2.2").hellos().start();
        lab.pass(6);
        silent.hellos().stop();
        lab.pass(25);
        byte[] file = lab.recording().pcapng();
        byte[] statistics = HexFormat.of()
                .parseHex("05000000 28000000 00000000 0000000000000000 05000800 0700000000000000 00000000 28000000"
                        .replace(" ", ""));
        Analysis analysis = Recordings.lint(
                ByteBuffer.allocate(file.length + statistics.length)
                        .put(file)
                        .put(statistics)
                        .array(),
                Settings.DEFAULT);

        assertThat(Recordings.lint(file, Settings.DEFAULT).findings())
                .extracting(Finding::severity)
                .containsExactly(Severity.WARNING);
        assertThat(analysis.findings())
                .allMatch(finding -> finding.severity() == Severity.NOTE)
                .anyMatch(finding -> finding.message().endsWith("dropped 7 packets"));
    }

    @Test
    void aChangeOfLdpIdIsSeenOnAStreamWithoutItsStart() {
        var lab = new Lab();
        Router sender = lab.lsr("192.0.2.1");
        var session = lab.session(sender, lab.lsr("192.0.2.2")).open();
        lab.startCapture();
        session.from(sender).keepAlive();
        session.from(sender).raw("0001 000e c0000209 0000 0201 0004 00000063");

        assertThat(Recordings.lint(lab.recording()).findings())
                .extracting(finding -> finding.rule().id())
                .contains("pdu-ldp-id-changed");
    }
}
