package io.lintel.e2e.operation;

import static io.lintel.e2e.support.RunningServer.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lintel.e2e.support.CommandResult;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestAccounts;
import io.lintel.e2e.support.TestHome;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A server that faces browsers itself. */
class TlsIT {
    @TempDir
    Path folder;

    @Test
    void speaksHttpsBelievesNoForwardedHeaderAndPicksUpARenewedCertificate() throws Exception {
        TestCertificate first = TestCertificate.of("ip:127.0.0.1");
        TestCertificate renewed = TestCertificate.of("ip:127.0.0.1");
        TestHome home = TestHome.in(folder)
                .write(
                        "conf/lintel.properties",
                        "tls.certificate=conf/chain.pem\ntls.key=conf/key.pem\nlog.access=true\nproxies=192.0.2.0/24\nlimit.json=16KB")
                .write("conf/chain.pem", first.certificatePem())
                .write("conf/key.pem", renewed.keyPem());
        CommandResult mismatched = CommandResult.run("start", "--home", folder.toString(), "--port", "0");
        assertThat(mismatched.exitCode()).isEqualTo(1);
        assertThat(mismatched.output()).contains("key.pem is not that of the first certificate");

        try (var server = RunningServer.start(home.write("conf/key.pem", first.keyPem()))) {
            HttpResponse<Void> signIn = send(
                    first,
                    HttpRequest.newBuilder(URI.create(server.url("/portal/login?secret=1")))
                            .headers(
                                    "Content-Type",
                                    "application/x-www-form-urlencoded",
                                    "X-Forwarded-Proto",
                                    "http",
                                    "X-Forwarded-For",
                                    "198.51.100.7",
                                    "X-Request-Id",
                                    "chosen-by-a-stranger")
                            .POST(HttpRequest.BodyPublishers.ofString("username=root&rememberme=true&password="
                                    + URLEncoder.encode(TestAccounts.PASSWORD, UTF_8))));

            assertThat(signIn.statusCode()).isEqualTo(303);
            assertThat(signIn.version()).isEqualTo(HttpClient.Version.HTTP_2);
            assertThat(signIn.headers().allValues("Set-Cookie"))
                    .hasSize(3)
                    .allSatisfy(cookie -> assertThat(cookie).contains("; Secure", "; HttpOnly", "; SameSite=Lax"));
            assertThat(signIn.headers().allValues("Strict-Transport-Security")).containsExactly("max-age=15552000");
            eventually(
                    () -> assertThat(folder.resolve("logs/access.log"))
                            .content()
                            .matches(
                                    "127.0.0.1 - root \\[.+] \"POST /portal/login HTTP/2.0\" 303 0 \"-\" \".+\" \\d+ \\p{XDigit}{16}\n"));

            HttpResponse<Void> file = send(
                    first,
                    HttpRequest.newBuilder(URI.create(server.url("/exoadmin/js/licenses.txt")))
                            .header("Accept-Encoding", "gzip"));
            assertThat(file.version()).isEqualTo(HttpClient.Version.HTTP_2);
            assertThat(file.headers().allValues("Content-Encoding")).containsExactly("gzip");

            // Over HTTP/2, no header tells of a body whose length is unknown.
            String basic = Base64.getEncoder().encodeToString(("root:" + TestAccounts.PASSWORD).getBytes(UTF_8));
            byte[] json = (" ".repeat(20_000) + "{\"id\": \"/long\"}").getBytes(UTF_8);
            assertThat(send(
                                    first,
                                    HttpRequest.newBuilder(URI.create(server.url("/api/v1/groups")))
                                            .headers(
                                                    "Content-Type",
                                                    "application/json",
                                                    "Authorization",
                                                    "Basic " + basic)
                                            .POST(HttpRequest.BodyPublishers.ofInputStream(
                                                    () -> new ByteArrayInputStream(json))))
                            .statusCode())
                    .isEqualTo(413);

            home.write("conf/chain.pem", renewed.certificatePem());
            eventually(() -> assertThat(server.log()).contains("The old certificate stays in use"));
            assertThat(send(first, HttpRequest.newBuilder(URI.create(server.url("/health/live"))))
                            .statusCode())
                    .isEqualTo(200);
            home.write("conf/key.pem", renewed.keyPem());
            eventually(() -> assertThat(server.log()).contains("is now in use"));
            assertThat(send(renewed, HttpRequest.newBuilder(URI.create(server.url("/health/live"))))
                            .statusCode())
                    .isEqualTo(200);
        }
    }

    private static HttpResponse<Void> send(TestCertificate trusted, HttpRequest.Builder request) throws Exception {
        return HttpClient.newBuilder()
                .sslContext(trusted.trusted())
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.discarding());
    }
}
