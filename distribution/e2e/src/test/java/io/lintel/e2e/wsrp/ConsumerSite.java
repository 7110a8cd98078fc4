package io.lintel.e2e.wsrp;

import io.lintel.e2e.support.TestSite;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The consumer's pages, whose producers the tests add. */
final class ConsumerSite {
    private ConsumerSite() {}

    static TestSite pages() {
        var site = new TestSite("remote");
        for (String name : List.of("v1", "v2", "link")) {
            site.page(name, TestSite.window("wsrp." + name + "/shop.Desk"), TestSite.window("shop/Store"));
        }
        for (String name : List.of("mock1", "mock2")) {
            site.page(name, TestSite.window("wsrp." + name + "/good"));
        }
        return site.page("back", TestSite.window("shop/Desk"), TestSite.window("wsrp.v2/shop.Store"))
                .page("clock", TestSite.window("wsrp.v2/shop.Clock"))
                .page(
                        "set",
                        TestSite.window(
                                "wsrp.v2/shop.Desk",
                                "Everyone",
                                "<preference><name>colour</name><value>teal</value></preference>"))
                .page(
                        "unapproved",
                        TestSite.window(
                                "wsrp.unapproved/shop.Desk",
                                "Everyone",
                                "<preference><name>colour</name><value>teal</value></preference>"))
                .page(
                        "old",
                        "<portlet-application><wsrp>selfv2./shop.Desk</wsrp><access-permissions>Everyone</access-permissions></portlet-application>")
                .page(
                        "bench",
                        IntStream.rangeClosed(1, 8)
                                .mapToObj(i -> TestSite.window("wsrp.v2/bench.List" + i))
                                .toArray(String[]::new))
                .page(
                        "bad",
                        Stream.of("good", "slow", "entity", "deep", "huge")
                                .map(each -> TestSite.window("wsrp.bad/" + each))
                                .toArray(String[]::new));
    }
}
