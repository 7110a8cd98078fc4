package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.testing.TestPage;
import io.lintel.testing.TestPortal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class GreetingTest {
    @RegisterExtension
    static TestPortal portal = TestPortal.withProject();

    @Test
    void greetsByName() {
        TestPage page = portal.visitor().open("/portal/classic/__name__");
        assertThat(page.window("__name__/Greeting").text()).contains("Hello, world!");

        page = page.window("__name__/Greeting").form().fill("Your name", "Ann").submit();

        assertThat(page.window("__name__/Greeting").text()).contains("Hello, Ann!");
    }
}
