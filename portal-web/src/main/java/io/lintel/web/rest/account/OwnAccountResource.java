package io.lintel.web.rest.account;

import static io.lintel.web.rest.call.Endpoint.Access.SIGNED_IN;
import static java.util.Objects.requireNonNull;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.site.SiteKey;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.Credentials;
import io.lintel.web.rest.call.Endpoint;
import io.lintel.web.rest.call.Fields;
import io.lintel.web.rest.call.Refusal;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.call.Text;
import io.lintel.web.rest.site.NewSites;
import io.lintel.web.rest.site.SiteJson;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.core.Context;
import org.jspecify.annotations.Nullable;

/** What signed-in users do for themselves. */
@Path("me")
public final class OwnAccountResource {
    private final Call call;

    public record CallerJson(
            UserJson user,
            boolean administrator,
            boolean superUser,
            boolean canCreateSites,
            boolean local,
            String language,
            @Nullable String csrfToken) {}

    public record OwnDetailsJson(
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable String displayName,
            @Nullable String email,
            @Nullable Map<String, String> profile) {}

    public record PasswordChangeJson(
            @Required @Nullable String current,
            @Required @Nullable String password) {}

    public OwnAccountResource(@Context Call call) {
        this.call = call;
    }

    @GET
    @Endpoint(summary = "Says who the caller is and what they may do", access = SIGNED_IN)
    public CallerJson read() {
        return describe(call.user());
    }

    @PUT
    @Endpoint(summary = "Replaces the caller's details and profile", access = SIGNED_IN)
    public CallerJson replace(OwnDetailsJson body) {
        var accounts = new Accounts(call);
        return describe(accounts.update(localName(), current -> {
            call.versions().expect(UserJson.of(call, current));
            return accounts.edited(
                    new UserJson(
                            null,
                            body.firstName(),
                            body.lastName(),
                            body.displayName(),
                            body.email(),
                            null,
                            null,
                            profile(body.profile(), current),
                            null,
                            null),
                    current);
        }));
    }

    @PUT
    @Path("password")
    @Endpoint(summary = "Changes the caller's password", access = SIGNED_IN)
    public void changePassword(PasswordChangeJson body) {
        String name = localName();
        String password = Fields.check(fields -> {
            if (!call.store().identity().hasPassword(name)
                    || Credentials.checkPassword(
                                    call.exchange(), call.signIns(), name, Objects.toString(body.current(), ""))
                            .isEmpty()) {
                fields.reject("current", Text.of("wrong-password"));
            }
            return Accounts.password(fields, body.password());
        });
        new Accounts(call).setPassword(name, password);
        // That has ended every sign-in of the account. The browser that asked gets a new one, and so a new CSRF token.
        if (call.proof() == Credentials.Proof.SESSION) {
            call.signIns().signIn(call.exchange().request(), call.exchange().response(), name, false);
        }
    }

    @POST
    @Path("dashboard")
    @Endpoint(summary = "Gives the caller's own site, making it if it is missing", access = SIGNED_IN)
    public SiteJson dashboard() {
        return new NewSites(call).dashboard();
    }

    /** Portlets trust the other attributes, such as the login id, so users cannot set those for themselves. */
    private static Map<String, String> profile(@Nullable Map<String, String> wanted, User current) {
        Predicate<String> isOwn = key -> key.startsWith("user.") && !key.strip().equals("user.login.id");
        return wanted == null
                ? current.profile()
                : Fields.check(fields -> {
                    Map<String, String> profile = new HashMap<>(current.profile());
                    profile.keySet().removeIf(isOwn);
                    wanted.forEach((key, value) -> {
                        if (!value.equals(profile.put(key, value)) && !isOwn.test(key)) {
                            fields.at("profile").reject(key, Text.of("not-changed-here"));
                        }
                    });
                    return profile;
                });
    }

    private String localName() {
        return call.store()
                .identity()
                .find(call.user().name())
                .orElseThrow(() -> Refusal.impossible(Text.of("outside-account")))
                .name();
    }

    private CallerJson describe(User user) {
        AccessControl access = call.access();
        return new CallerJson(
                call.versions().tagged(UserJson.of(call, user)),
                access.isAdministrator(user),
                access.isSuperUser(user),
                access.canCreateSite(user, SiteKey.portal("")),
                call.store().identity().hasPassword(user.name()),
                call.locale().toString(),
                call.proof() == Credentials.Proof.SESSION
                        ? requireNonNull(call.exchange().signedIn()).token()
                        : null);
    }
}
