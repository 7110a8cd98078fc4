package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testing.TestPage;
import io.lintel.testing.TestPortal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SiteTest {
    @RegisterExtension
    static TestPortal portal = TestPortal.withProject();

    @Test
    void theHomePageWelcomesAndKnowsWhoIsThere() {
        TestPage page = portal.signIn("root").open("/portal/__name__");

        assertThat(page.window("web/HomePagePortlet").text()).contains("Welcome to __title__", "Administrator");
    }
}
