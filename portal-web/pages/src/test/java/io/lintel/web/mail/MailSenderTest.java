package io.lintel.web.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.lintel.api.identity.User;
import io.lintel.api.mail.Mail;
import io.lintel.api.mail.Mailer;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.mail.MailOutbox;
import io.lintel.model.mail.OutgoingMail;
import io.lintel.store.Database;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MailSenderTest {
    private static final String STORE_PASSWORD = "not a secret";

    @TempDir
    static Path keys;

    @TempDir
    Path folder;

    private Instant now = Instant.parse("2030-01-01T00:00:00Z");
    private Database database;
    private MailOutbox outbox;
    private GreenMail mailServer;

    @BeforeAll
    static void giveTheMailServerACertificateForItsAddress() throws Exception {
        Path store = keys.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-J-XX:TieredStopAtLevel=1",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "own",
                        "-dname",
                        "CN=Mail",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        Files.write(
                keys.resolve("authority.crt"),
                KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray())
                        .getCertificate("own")
                        .getEncoded());
        System.setProperty("greenmail.tls.keystore.file", store.toString());
        System.setProperty("greenmail.tls.keystore.password", STORE_PASSWORD);
    }

    @BeforeEach
    void start() {
        database = Database.open(folder);
        outbox = new MailOutbox(database, () -> now);
        mailServer = new GreenMail(
                new ServerSetup[] {new ServerSetup(0, "127.0.0.1", "smtp"), new ServerSetup(0, "127.0.0.1", "smtps")});
        mailServer.start();
    }

    @AfterEach
    void stop() {
        mailServer.stop();
        database.close();
    }

    private SmtpServer plain() {
        return SmtpServer.parse("smtp://127.0.0.1:" + mailServer.getSmtp().getPort());
    }

    private static MailSettings settings(SmtpServer server) {
        return new MailSettings(server, "Büro <portal@example.org>", "");
    }

    private MailSender sender(SmtpServer server) {
        return new MailSender(outbox, settings(server), notice -> Optional.empty());
    }

    private Mailer mailer() {
        return new PortalMailer(outbox, settings(plain()), new RequestThrottle(database, () -> now), () -> {});
    }

    private List<MailOutbox.Entry> unsent() {
        return outbox.list(0, 100).items();
    }

    @Test
    void aUserGetsThirtyNoticesOfOneNameInAnHour() {
        var ann = new User("ann", "", "", "", "ann@example.org", true, Set.of(), Map.of());
        var bob = new User("bob", "", "", "", "bob@example.org", true, Set.of(), Map.of());
        for (int i = 0; i < 32; i++) {
            assertThat(mailer().sendNotice(ann, "review", Map.of())).isEqualTo(i < 30);
        }
        assertThat(unsent()).hasSize(30);

        assertThat(mailer().sendNotice(bob, "review", Map.of())).isTrue();
        assertThat(mailer().sendNotice(ann, "team-joined", Map.of())).isTrue();
        now = now.plus(Duration.ofMinutes(61));
        assertThat(mailer().sendNotice(ann, "review", Map.of())).isTrue();
    }

    @Test
    void textStaysTextAndEveryMessageHasAPlainPart() throws Exception {
        mailer().send(new Mail(
                "",
                List.of("Анна <ann@example.org>"),
                List.of(),
                List.of(),
                "",
                "Отчёт\r\nBcc: eve@example.org",
                "",
                "<p>See <a href='https://example.org/a?b=1&amp;c'>this</a></p><p>1 &lt; 2</p>",
                List.of(new Mail.Attachment(
                        "отчёт.txt", "text/plain\r\nX-Evil: 1", "tea".getBytes(StandardCharsets.UTF_8)))));
        sender(plain()).sendDue();

        assertThat(mailServer.getReceivedMessages()).hasSize(1);
        MimeMessage message = mailServer.getReceivedMessages()[0];
        assertThat(message.getSubject()).isEqualTo("Отчёт Bcc: eve@example.org");
        assertThat(message.getHeader("Bcc")).isNull();
        assertThat(message.getHeader("To")[0]).startsWith("=?UTF-8?").endsWith("<ann@example.org>");
        var parts = (Multipart) message.getContent();
        var body = (Multipart) parts.getBodyPart(0).getContent();
        assertThat((String) body.getBodyPart(0).getContent())
                .isEqualToNormalizingNewlines("See this\nhttps://example.org/a?b=1&c\n\n1 < 2");
        assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("отчёт.txt");
        assertThat(parts.getBodyPart(1).getHeader("X-Evil")).isNull();
        assertThat(unsent()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ann",
                "ann@example.org, eve@example.org",
                "ann@example.org\nBcc: eve@example.org",
                "all: eve@example.org;",
                "a b@example.org"
            })
    void anythingButOneAddressIsRefused(String address) {
        assertThatThrownBy(() -> mailer().send(Mail.of(address, "Hello", "Hello")))
                .hasMessageContaining("is not a mail address");
        assertThat(unsent()).isEmpty();
    }

    @Test
    void aMessageOfAChangeThatIsRolledBackIsNotSent() {
        assertThatThrownBy(() -> database.execute(handle -> {
                    mailer().send(Mail.of("ann@example.org", "Hello", "Hello"));
                    throw new IllegalStateException("undone");
                }))
                .hasMessage("undone");
        assertThat(unsent()).isEmpty();
    }

    @Test
    void aMessageWaitsForItsServerAndIsGivenUpOnAfterThreeDays() {
        SmtpServer refusing = plain().with("portal", "wrong secret", null);
        Instant began = now;
        mailer().send(Mail.of("ann@example.org", "Hello", "Hello"));
        sender(refusing).sendDue();
        sender(plain()).sendDue();
        assertThat(mailServer.getReceivedMessages())
                .as("before the next attempt is due")
                .isEmpty();

        while (unsent().get(0).nextAttempt() != null) {
            now = unsent().get(0).nextAttempt();
            sender(refusing).sendDue();
        }
        assertThat(Duration.between(began, now).toDays()).isEqualTo(3);
        assertThat(unsent().get(0).lastError()).contains("535").doesNotContain("wrong secret");

        mailServer.setUser("portal@example.org", "portal", "right secret");
        assertThat(outbox.revive(unsent().get(0).id())).isTrue();
        sender(plain().with("portal", "right secret", null)).sendDue();
        assertThat(mailServer.getReceivedMessages()).hasSize(1);
    }

    @Test
    void sendersThatShareAnOutboxSendEachMessageOnce() throws Exception {
        for (int i = 0; i < 20; i++) {
            mailer().send(Mail.of("ann@example.org", "Number " + i, "Hello"));
        }
        CompletableFuture<Duration> other = CompletableFuture.supplyAsync(sender(plain())::sendDue);
        sender(plain()).sendDue();
        other.get();

        assertThat(mailServer.getReceivedMessages())
                .hasSize(20)
                .extracting(MimeMessage::getSubject)
                .doesNotHaveDuplicates();
    }

    @Test
    void aDamagedMessageHoldsUpNoOther() {
        mailer().send(Mail.of("ann@example.org", "First", "Hello"));
        database.execute(handle -> handle.execute("update mail_outbox set body = '{'"));
        now = now.plusSeconds(1);
        mailer().send(Mail.of("ann@example.org", "Second", "Hello"));
        sender(plain()).sendDue();

        assertThat(mailServer.getReceivedMessages())
                .extracting(MimeMessage::getSubject)
                .containsExactly("Second");
        assertThat(unsent().get(0).lastError()).contains("could not be composed");
    }

    @Test
    void theClaimOfANodeThatDiedRunsOut() {
        mailer().send(Mail.of("ann@example.org", "Hello", "Hello"));
        assertThat(outbox.claim(Duration.ofMinutes(10))).isPresent();
        assertThat(outbox.claim(Duration.ofMinutes(10))).isEmpty();

        now = now.plus(Duration.ofMinutes(10));
        sender(plain()).sendDue();
        assertThat(mailServer.getReceivedMessages()).hasSize(1);
    }

    @Test
    void tlsNeedsATrustedCertificateForTheHost() throws Exception {
        Mail mail = Mail.of("ann@example.org", "Hello", "Hello");
        Path authority = keys.resolve("authority.crt");
        int port = mailServer.getSmtps().getPort();
        SmtpServer byAddress = SmtpServer.parse("smtps://127.0.0.1:" + port);
        SmtpServer byOtherName = SmtpServer.parse("smtps://localhost:" + port).with("", "", authority);

        assertThatThrownBy(() -> sender(byAddress).sendNow(mail)).hasMessageContaining("certification path");
        assertThatThrownBy(() -> sender(byOtherName).sendNow(mail)).hasMessageContaining("No name matching");
        assertThat(mailServer.getReceivedMessages()).isEmpty();
        sender(byAddress.with("", "", authority)).sendNow(mail);
        assertThat(mailServer.getReceivedMessages()).hasSize(1);
    }

    @Test
    void startTlsChecksTheCertificateAndThenSignsInAndSends() throws Exception {
        Mail mail = Mail.of("ann@example.org", "Hello", "Hello");
        Path authority = keys.resolve("authority.crt");
        mailServer.setUser("portal@example.org", "portal", "right secret");
        char[] password = STORE_PASSWORD.toCharArray();
        try (var relay = new StartTlsRelay(
                KeyStore.getInstance(keys.resolve("keys.p12").toFile(), password),
                password,
                mailServer.getSmtp().getPort())) {
            SmtpServer byAddress = SmtpServer.parse("smtp+tls://127.0.0.1:" + relay.port());
            SmtpServer byOtherName =
                    SmtpServer.parse("smtp+tls://localhost:" + relay.port()).with("", "", authority);

            assertThatThrownBy(() -> sender(byAddress).sendNow(mail)).hasMessageContaining("certification path");
            assertThatThrownBy(() -> sender(byOtherName).sendNow(mail)).hasMessageContaining("No name matching");
            assertThat(mailServer.getReceivedMessages()).isEmpty();

            sender(byAddress.with("portal", "right secret", authority)).sendNow(mail);
            assertThat(mailServer.getReceivedMessages()).hasSize(1);
        }
    }

    @Test
    void whatSomeoneWaitsForGoesFirst() {
        mailer().send(Mail.of("ann@example.org", "Earlier", "Hello"));
        now = now.plusSeconds(60);
        outbox.addUrgent(new OutgoingMail.ResetRequest("ann", ""), () -> {});

        assertThat(outbox.claim(Duration.ofMinutes(10)).orElseThrow().mail())
                .isInstanceOf(OutgoingMail.ResetRequest.class);
    }

    @Test
    void startTlsNeverFallsBackToPlainText() {
        SmtpServer server =
                SmtpServer.parse("smtp+tls://127.0.0.1:" + mailServer.getSmtp().getPort());

        assertThatThrownBy(() -> sender(server).sendNow(Mail.of("ann@example.org", "Hello", "Hello")))
                .hasMessageContaining("STARTTLS");
        assertThat(mailServer.getReceivedMessages()).isEmpty();
    }

    @Test
    void credentialsInTheUrlAreReadAndNeverShown() {
        SmtpServer server = SmtpServer.parse("smtp+tls://ann%40example.org:a+b%3Ac@mail.example.org");

        assertThat(List.of(server.user(), server.password())).containsExactly("ann@example.org", "a+b:c");
        assertThat(server).hasToString("smtp+tls://mail.example.org:587");
    }
}
