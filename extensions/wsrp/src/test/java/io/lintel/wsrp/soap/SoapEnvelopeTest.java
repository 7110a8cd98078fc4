package io.lintel.wsrp.soap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.wsrp.message.Contexts;
import io.lintel.wsrp.message.Responses;
import io.lintel.wsrp.message.WsrpException;
import io.lintel.wsrp.message.WsrpFault;
import io.lintel.wsrp.message.WsrpVersion;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoapEnvelopeTest {
    private static String envelope(String body) {
        return "<s:Envelope xmlns:s='http://schemas.xmlsoap.org/soap/envelope/'><s:Body>" + body
                + "</s:Body></s:Envelope>";
    }

    @ParameterizedTest
    @EnumSource(WsrpVersion.class)
    void markupThatXmlCannotHoldStillTravels(WsrpVersion version) throws IOException {
        var sent = new Responses.MarkupResponse();
        sent.markupContext = new Responses.MarkupContext();
        sent.markupContext.itemString = "a\0\r\n😀" + "<".repeat(200_000);
        byte[] message = SoapEnvelope.write(version, "getMarkupResponse", Responses.MarkupResponse.class, sent, null);

        assertThat(SoapEnvelope.read(message, "text/xml")
                        .bind(version, Responses.MarkupResponse.class)
                        .markupContext
                        .itemString)
                .isEqualTo(sent.markupContext.itemString.replace('\0', '\uFFFD'));
    }

    private static <T> T bind(WsrpVersion version, Class<T> type, String parts) throws IOException {
        String message = envelope("<r xmlns='%s' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>%s</r>"
                .formatted(version.types(), parts));
        return SoapEnvelope.read(message.getBytes(UTF_8), "text/xml").bind(version, type);
    }

    @ParameterizedTest
    @CsvSource({"V1, markup", "V2, item"})
    void aNilPartIsAbsent(WsrpVersion version, String item) throws IOException {
        Responses.MarkupResponse read = bind(version, Responses.MarkupResponse.class, """
                <markupContext><mimeType i:nil='true'/><%1$sString i:nil='1'/><%1$sBinary>AQ==</%1$sBinary>
                <cacheControl i:nil='true'/></markupContext><sessionContext i:nil='true'/>""".formatted(item));

        assertThat(read.markupContext.mimeType).isNull();
        assertThat(read.markupContext.itemString).isNull();
        assertThat(read.markupContext.itemBinary).containsExactly(1);
        assertThat(read.markupContext.cacheControl).isNull();
        assertThat(read.sessionContext).isNull();
    }

    @Test
    void aNilStateClearsTheStateAndANilCloneIsNone() throws IOException {
        Responses.UpdateResponse update = bind(
                        WsrpVersion.V1,
                        Responses.BlockingInteractionResponse.class,
                        "<updateResponse><portletContext i:nil='true'/><navigationalState i:nil='true'/></updateResponse>")
                .updateResponse;

        assertThat(update.portletContext).isNull();
        assertThat(update.navigationalContext.opaqueValue).isEmpty();
    }

    @Test
    void aRequiredTextThatIsNilIsEmpty() throws IOException {
        assertThat(bind(WsrpVersion.V2, Contexts.PortletContext.class, "<portletHandle i:nil='true'/>").portletHandle)
                .isEmpty();
    }

    @Test
    void aParserThatIsUsedAgainKeepsItsLimitsAndForgetsTheLastEncoding() throws IOException {
        for (int i = 0; i < 20; i++) {
            for (String refused : List.of("<!DOCTYPE a><a/>", "<a>".repeat(101) + "</a>".repeat(101))) {
                assertThat(XmlDocuments.parse("<a>é</a>".getBytes(ISO_8859_1), "ISO-8859-1")
                                .getTextContent())
                        .isEqualTo("é");
                assertThat(XmlDocuments.parse("<a>é</a>".getBytes(UTF_8), null).getTextContent())
                        .isEqualTo("é");
                assertThatThrownBy(() -> XmlDocuments.parse(refused.getBytes(UTF_8), null))
                        .hasMessageContaining("the XML is refused");
            }
        }
    }

    @Test
    void aBinaryValueMayComeAsAnAttachment() throws IOException {
        String message = "--b\r\nContent-ID: <root>\r\n\r\n"
                + envelope("""
                        <getResourceResponse xmlns='urn:oasis:names:tc:wsrp:v2:types'><resourceContext><itemBinary>
                        <Include xmlns='http://www.w3.org/2004/08/xop/include' href='cid:a%40b'/>
                        </itemBinary></resourceContext></getResourceResponse>""")
                + "\r\n--b\r\nContent-ID: <a@b>\r\n\r\n\1\2\r\n--b--\r\n";
        SoapEnvelope read =
                SoapEnvelope.read(message.getBytes(UTF_8), "multipart/related; boundary=\"b\"; start=\"<root>\"");

        assertThat(read.bind(WsrpVersion.V2, Responses.ResourceResult.class).resourceContext.itemBinary)
                .containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<faultcode>t:InvalidCookie</faultcode>",
                "<faultcode>s:Client.InvalidCookieFault</faultcode>",
                "<faultcode>s:Server</faultcode><detail><InvalidCookie/></detail>"
            })
    void aFaultIsKnownByItsCodeOrItsDetail(String fault) throws IOException {
        assertThat(SoapEnvelope.read(
                                envelope("<s:Fault>" + fault + "</s:Fault>").getBytes(UTF_8), "text/xml")
                        .fault())
                .map(WsrpException::fault)
                .contains(WsrpFault.INVALID_COOKIE);
    }
}
