package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testing.TestPage;
import io.lintel.testing.TestPortal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SkinTest {
    @RegisterExtension
    static TestPortal portal = TestPortal.withProject();

    @Test
    void theSkinCanBeChosen() {
        TestPage page = portal.signIn("root").open("/portal/classic");
        assertThat(page.css()).doesNotContain("#0b6e5c");

        page = page.click("__skin__");

        assertThat(page.css()).contains("#0b6e5c");
    }
}
