package ldplint.internal.ldp.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ldplint.internal.ldp.decode.Hex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryTest {
    @ParameterizedTest
    @CsvSource({
        "MESSAGE, 0x0400, Label Mapping, true, false",
        "MESSAGE, 0x0703, RG Application Data, true, false",
        "MESSAGE, 0x3e00, 0x3e00, false, true",
        "TLV, 0x0838, SONET/SDH Traffic Parameters, true, false",
        "TLV, 0x0900, 0x0900, false, false",
        "TLV, 0x3fff, 0x3fff, false, true",
        "FEC, 0x03, 0x03, false, false",
        "FEC, 0xc0, 0xc0, false, true",
        "PW_TYPE, 0x05, Ethernet, true, false",
        "SPECIAL_LABEL, 0x10, 16, false, false"
    })
    void namesACodePoint(Registry registry, int code, String name, boolean listed, boolean isPrivate) {
        assertThat(registry.name(code)).isEqualTo(name);
        assertThat(registry.isListed(code)).isEqualTo(listed);
        assertThat(registry.isPrivate(code)).isEqualTo(isPrivate);
    }

    @ParameterizedTest
    @CsvSource({
        "0x0a, Shutdown, true, true", "0x2f, End-of-LIB, false, true", "0x33, Dual-Stack Noncompliance, true, true",
        "0x04000007, LSP Preempted, , true", "0x36, status 0x00000036, , false",
                "0x3f000001, private status 0x3f000001, , false"
    })
    void describesAStatus(int value, String name, Boolean fatal, boolean listed) {
        StatusCode code = new StatusCode(value);
        assertThat(code).hasToString(name);
        assertThat(code.registryFatal()).isEqualTo(fatal);
        assertThat(code.isListed()).isEqualTo(listed);
        assertThat(code.meaning()).endsWith(".");
    }

    @Test
    void findsEveryTlvTypeByItsCode() {
        assertThat(TlvType.values()).allMatch(type -> TlvType.of(type.code()) == type);
    }

    @Test
    void ldpIdsCompareUnsigned() {
        assertThat(List.of(new LdpId(0x0a000001, 1), Hex.SENDER, new LdpId(0xc0000201, 1)))
                .isSorted()
                .hasToString("[10.0.0.1:1, 192.0.2.1:0, 192.0.2.1:1]");
    }

    @Test
    void eachTlvTypeHasABitOfItsOwn() {
        assertThat(TlvType.values()).extracting(TlvType::bit).doesNotHaveDuplicates();
    }
}
