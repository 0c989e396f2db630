package ldplint.internal.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IpAddressTest {
    private static IpAddress address(String text) {
        return IpAddress.parse(text).orElseThrow();
    }

    private static Prefix prefix(String text) {
        return Prefix.parse(text).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "192.0.2.255,192.0.2.255",
        "::,::",
        "0:0:0:0:0:0:0:1,::1",
        "FE80:0::,fe80::",
        "1:0:0:2:0:0:0:3,1:0:0:2::3",
        "1:0:0:2:3:0:0:4,1::2:3:0:0:4",
        "1:0:2:3:4:5:6:7,1:0:2:3:4:5:6:7",
        "::ffff:c000:201,::ffff:192.0.2.1"
    })
    void printsTheCanonicalForm(String text, String canonical) {
        IpAddress address = address(text);
        assertThat(address)
                .hasToString(canonical)
                .isEqualTo(IpAddress.read(address.family(), address.toBytes(), 0))
                .hasSameHashCodeAs(address(canonical));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "router",
                "192.0.2",
                "192.0.2.256",
                "1::2::3",
                "fe80::1%eth0",
                "192.0.2.0/33",
                "::/129",
                "::/"
            })
    void refusesWhatIsNoLiteral(String text) {
        assertThat(Prefix.parse(text)).isEmpty();
    }

    @Test
    void knowsTheSpecialRanges() {
        assertThat(address("febf::1")).matches(IpAddress::isLinkLocal);
        assertThat(address("fd00::1")).matches(IpAddress::isUniqueLocal).matches(IpAddress::isGlobalUnicast);
        assertThat(address("::ffff:0.0.0.1")).matches(IpAddress::isIpv4Mapped);
        assertThat(Stream.of("fec0::1", "5:6::78", "192.0.2.1").map(IpAddressTest::address))
                .allMatch(IpAddress::isGlobalUnicast);
        assertThat(Stream.of("::", "::1", "ff02::2", "224.0.0.2", "127.0.0.1").map(IpAddressTest::address))
                .noneMatch(IpAddress::isGlobalUnicast);
    }

    @Test
    void sortsByFamilyAndThenUnsigned() {
        assertThat(Stream.of("10.0.0.0/8", "10.0.0.0/9", "192.0.2.1", "::1", "::ffff:0:0:1", "fe80::/10")
                        .map(IpAddressTest::prefix))
                .isSorted();
    }

    @Test
    void aPrefixHoldsOnlyItsOwnFamilyAndBits() {
        assertThat(prefix("192.0.2.77/26")).hasToString("192.0.2.64/26");
        assertThat(prefix("2001:db8::/65").contains(prefix("2001:db8::7fff:0:0:0/80")))
                .isTrue();
        assertThat(prefix("2001:db8::/65").contains(address("2001:db8::8000:0:0:0")))
                .isFalse();
        assertThat(prefix("10.0.0.0/9").contains(prefix("10.0.0.0/8"))).isFalse();
        assertThat(prefix("0.0.0.0/0").contains(address("::"))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 20})
    void readsOnlyTheLeadingBytesWhateverFollowsThem(int following) {
        for (Family family : Family.BOTH) {
            for (int count = 0; count <= family.bytes(); count++) {
                byte[] data = new byte[3 + count + following];
                for (int i = 0; i < data.length; i++) {
                    data[i] = (byte) (0xff - i);
                }
                assertThat(IpAddress.read(family, data, 3, count).toBytes())
                        .isEqualTo(Arrays.copyOf(Arrays.copyOfRange(data, 3, 3 + count), family.bytes()));
            }
        }
    }
}
