package io.lintel.wsrp.consumer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lintel.wsrp.message.Descriptions;
import io.lintel.wsrp.message.WsrpException;
import org.junit.jupiter.api.Test;

class OfferReaderTest {
    /** All the titles name one resource, which has a long text in each of 100 languages. */
    private static Descriptions.ServiceDescription offering(int portlets) {
        var resource = new Descriptions.Resource();
        resource.resourceName = "title";
        for (int i = 0; i < 100; i++) {
            resource.values.add(Descriptions.LocalizedString.of("x-" + i, "t".repeat(5000)));
        }
        var service = new Descriptions.ServiceDescription();
        service.resourceList = new Descriptions.ResourceList();
        service.resourceList.resources.add(resource);
        for (int i = 0; i < portlets; i++) {
            var portlet = new Descriptions.PortletDescription();
            portlet.portletHandle = "p" + i;
            portlet.markupTypes.add(new Descriptions.MarkupType());
            portlet.title = Descriptions.LocalizedString.of("en", "Title");
            portlet.title.resourceName = "title";
            service.offeredPortlets.add(portlet);
        }
        return service;
    }

    @Test
    void textsAndLanguagesAreCut() throws WsrpException {
        assertThat(OfferReader.read("far", offering(1)).descriptor())
                .contains("x-49", "t".repeat(1000))
                .doesNotContain("x-50", "t".repeat(1001));
    }

    @Test
    void aSmallDescriptionCannotMakeAVastOffer() {
        assertThatThrownBy(() -> OfferReader.read("far", offering(5000)))
                .isInstanceOf(WsrpException.class)
                .hasMessageContaining("10000000 characters");
    }
}
