package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.api.identity.User;
import io.lintel.model.identity.AccountLink;
import io.lintel.model.identity.AccountLinks;
import io.lintel.model.identity.IdentityStore;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.Required;
import io.lintel.web.mail.AccountMailer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import org.jspecify.annotations.Nullable;

/** Links with which users choose their own passwords, at an administrator's request. */
@Path("invitations")
public final class InvitationsResource {
    private final ChangeRecorder recorder;
    private final IdentityStore identity;
    private final AccountRules accounts;
    private final AccountMailer mailer;

    /**
     * @param mail false asks for links to pass on, also where they could be mailed
     * @param reset true includes the users who have a password
     */
    public record InvitationsJson(
            @Required @Nullable List<String> users,
            @Nullable Boolean mail,
            boolean reset) {}

    /**
     * @param outcome {@code mailed} or {@code link}; else why there is none: {@code has-password}, {@code disabled} or
     *     {@code outside-account}
     */
    public record InvitationJson(
            String user,
            String outcome,
            @Nullable String link,
            @Nullable Instant expires) {}

    public InvitationsResource(
            ChangeRecorder recorder, IdentityStore identity, AccountRules accounts, AccountMailer mailer) {
        this.recorder = recorder;
        this.identity = identity;
        this.accounts = accounts;
        this.mailer = mailer;
    }

    @POST
    @Endpoint(summary = "Mails users a link to choose a password, or gives links to pass on", access = ADMINISTRATOR)
    public List<InvitationJson> invite(InvitationsJson body) {
        List<String> names = UserChangesResource.selection(body.users());
        List<InvitationJson> results = new ArrayList<>();
        accounts.runExclusively(() -> names.forEach(name -> results.add(invite(accounts.find(name), body))));
        return results;
    }

    private InvitationJson invite(User user, InvitationsJson request) {
        String name = user.name();
        boolean hasPassword = identity.hasPassword(name);
        if (identity.linked().sourceOf(name).isPresent()) {
            return new InvitationJson(name, "outside-account", null, null);
        }
        if (!user.enabled() || (hasPassword && !request.reset())) {
            return new InvitationJson(name, user.enabled() ? "has-password" : "disabled", null, null);
        }
        accounts.requireMayChangeSignIn(user);
        AccountLink.Purpose purpose = hasPassword ? AccountLink.Purpose.RESET : AccountLink.Purpose.INVITATION;
        if (!Boolean.FALSE.equals(request.mail()) && mailer.canReach(user)) {
            mailer.sendLink(user, purpose, user.email(), "");
            recorder.audit(ApiMessage.of("audit.link-mailed", name));
            return new InvitationJson(name, "mailed", null, null);
        }
        AccountLinks.Issued issued = identity.links().issue(name, purpose);
        recorder.audit(ApiMessage.of("audit.link-taken", name));
        return new InvitationJson(
                name, "link", mailer.linkToPassOn(issued), issued.link().expires());
    }
}
