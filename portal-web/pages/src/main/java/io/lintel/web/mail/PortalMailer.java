package io.lintel.web.mail;

import io.lintel.api.identity.User;
import io.lintel.api.mail.Mail;
import io.lintel.api.mail.Mailer;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.mail.MailOutbox;
import io.lintel.model.mail.OutgoingMail;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks messages and puts them into the outbox. Thread-safe. */
public final class PortalMailer implements Mailer {
    private static final int MAX_RECIPIENTS = 500;
    private static final long MAX_BYTES = 10L * 1024 * 1024;
    private static final Pattern NOTICE_NAME = Pattern.compile("[A-Za-z0-9-]{1,100}");

    /** Users cause notices, as by asking for a review, and must not be able to flood a mailbox. */
    private static final RequestThrottle.Limit NOTICES = new RequestThrottle.Limit("notices", 30, Duration.ofHours(1));

    private final MailOutbox outbox;
    private final MailSettings settings;
    private final RequestThrottle throttle;
    private final Runnable onQueued;

    public PortalMailer(MailOutbox outbox, MailSettings settings, RequestThrottle throttle, Runnable onQueued) {
        this.outbox = outbox;
        this.settings = settings;
        this.throttle = throttle;
        this.onQueued = onQueued;
    }

    @Override
    public boolean isAvailable() {
        return settings.server() != null;
    }

    @Override
    public void send(Mail mail) {
        if (!isAvailable()) {
            throw new IllegalStateException("no mail can be sent, because the setting mail.url names no server");
        }
        List<String> recipients = Stream.of(mail.to(), mail.cc(), mail.bcc())
                .flatMap(List::stream)
                .toList();
        if (recipients.isEmpty() || recipients.size() > MAX_RECIPIENTS) {
            throw new IllegalArgumentException("a message needs 1 to " + MAX_RECIPIENTS + " recipients");
        }
        recipients.forEach(MailAddresses::parse);
        Stream.of(mail.from(), mail.replyTo())
                .filter(address -> !address.isEmpty())
                .forEach(MailAddresses::parse);
        requireWithinLimit(mail.attachments().stream()
                        .mapToLong(file -> file.content().length)
                        .sum()
                + mail.subject().length()
                + mail.text().length()
                + mail.html().length());
        outbox.add(new OutgoingMail.Message(mail), onQueued);
    }

    @Override
    public boolean sendNotice(User user, String name, Map<String, String> values) {
        if (!NOTICE_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("a notice's name has letters, digits and hyphens only");
        }
        if (!values.getOrDefault(NoticeComposer.LINK, "/").startsWith("/")) {
            throw new IllegalArgumentException("a notice's link is a path from the server's root");
        }
        requireWithinLimit(values.values().stream().mapToLong(String::length).sum());
        boolean deliverable = isAvailable()
                && user.enabled()
                && MailAddresses.isValid(user.email())
                && throttle.admit(NOTICES, name + " " + user.name());
        if (deliverable) {
            outbox.add(new OutgoingMail.Notice(user.name(), user.email(), name, Map.copyOf(values)), onQueued);
        }
        return deliverable;
    }

    private static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw new IllegalArgumentException("a message may hold at most 10 MB");
        }
    }
}
