package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.ADMINISTRATOR;

import io.lintel.api.identity.User;
import io.lintel.model.identity.IdentityStore;
import io.lintel.model.identity.UserSearch;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.Paging;
import io.lintel.rest.call.Paging.Listing;
import io.lintel.rest.call.Required;
import io.lintel.rest.call.RevisionTags;
import io.lintel.store.Database;
import io.lintel.store.ResultPage;
import io.lintel.web.mail.AccountMailer;
import javax.ws.rs.BeanParam;
import javax.ws.rs.DELETE;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.GET;
import javax.ws.rs.POST;
import javax.ws.rs.PUT;
import javax.ws.rs.Path;
import javax.ws.rs.PathParam;
import javax.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The portal's own accounts. */
@Path("users")
public final class UsersResource {
    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final RevisionTags tags;
    private final IdentityStore identity;
    private final UserSearch userSearch;
    private final AccountRules accounts;
    private final UserJsonMapper userJson;
    private final AccountMailer mailer;

    public record NewPasswordJson(@Required @Nullable String password) {}

    public UsersResource(
            ApiCall call,
            ChangeRecorder recorder,
            RevisionTags tags,
            IdentityStore identity,
            UserSearch userSearch,
            AccountRules accounts,
            UserJsonMapper userJson,
            AccountMailer mailer) {
        this.call = call;
        this.recorder = recorder;
        this.tags = tags;
        this.identity = identity;
        this.userSearch = userSearch;
        this.accounts = accounts;
        this.userJson = userJson;
        this.mailer = mailer;
    }

    @GET
    @Endpoint(summary = "Searches users by name and e-mail address", access = ADMINISTRATOR)
    public Listing<UserJson> search(
            @QueryParam("q") @DefaultValue("") String query,
            @QueryParam("group") @DefaultValue("") String group,
            @QueryParam("enabled") @Nullable Boolean enabled,
            @BeanParam Paging paging) {
        ResultPage<String> names =
                userSearch.find(query.strip(), group.replace(':', '/'), enabled, paging.offset(), paging.limit());
        return paging.of(
                new ResultPage<>(
                        names.items().stream()
                                .flatMap(name -> identity.find(name).stream())
                                .toList(),
                        names.total()),
                user -> userJson.toJson(user));
    }

    @POST
    @Endpoint(summary = "Adds a user", access = ADMINISTRATOR, status = 201)
    public UserJson create(UserJson body) {
        User user = accounts.create(body, false, stored -> {
            identity.addresses().add(stored);
            AccountRules.describe(null, stored).forEach(recorder::audit);
        });
        call.setLocation("users", user.name());
        return tags.tagged(userJson.toJson(user));
    }

    @GET
    @Path("{user}")
    @Endpoint(summary = "Reads a user", access = ADMINISTRATOR)
    public UserJson read(@PathParam("user") String name) {
        return tags.tagged(userJson.toJson(accounts.find(name)));
    }

    @PUT
    @Path("{user}")
    @Endpoint(summary = "Replaces a user's details, state and memberships", access = ADMINISTRATOR)
    public UserJson replace(@PathParam("user") String name, UserJson body) {
        if (body.password() != null || (body.name() != null && !body.name().equals(name))) {
            throw ApiException.invalid(
                    body.password() != null ? "password" : "name", ApiMessage.of("not-changed-here"));
        }
        return tags.tagged(userJson.toJson(accounts.update(
                name,
                current -> {
                    tags.required().expect(userJson.toJson(current));
                    return accounts.edited(body, current);
                },
                true)));
    }

    @DELETE
    @Path("{user}")
    @Endpoint(summary = "Moves a user to the trash, and ends their sign-ins and tokens", access = ADMINISTRATOR)
    public void delete(@PathParam("user") String name) {
        accounts.delete(name);
    }

    @PUT
    @Path("{user}/password")
    @Endpoint(summary = "Gives a user a new password, and revokes their tokens", access = ADMINISTRATOR)
    public void resetPassword(@PathParam("user") String name, NewPasswordJson body) {
        User user = accounts.find(name);
        accounts.requireMayChangeSignIn(user);
        accounts.setPassword(
                name, FieldValidator.check(fields -> AccountRules.password(fields, body.password(), user)), true);
    }

    @POST
    @Path("{user}/verified-email")
    @Endpoint(summary = "Vouches for the address that a user has set for themselves", access = ADMINISTRATOR)
    public void verifyAddress(@PathParam("user") String name) {
        accounts.runExclusively(() -> {
            User user = accounts.find(name);
            accounts.requireMayChangeSignIn(user);
            if (user.email().isEmpty() || identity.linked().sourceOf(name).isPresent()) {
                throw ApiException.impossible(ApiMessage.of("no-own-address", name));
            }
            identity.addresses().add(user);
            recorder.audit(ApiMessage.of("audit.address-confirmed", name));
        });
    }

    @DELETE
    @Path("{user}/second-factor")
    @Endpoint(summary = "Removes another user's second factor, sign-ins and tokens", access = ADMINISTRATOR)
    public void removeSecondFactor(@PathParam("user") String name) {
        // Removing one's own takes a code.
        call.require(!name.equals(call.user().name()));
        if (Database.canBeKey(name)) {
            identity.find(name).ifPresent(accounts::requireMayChangeSignIn);
        }
        recorder.audited(ApiMessage.of("audit.second-factor-removed", name), () -> {
            if (!Database.canBeKey(name) || !identity.secondFactors().reset(name)) {
                throw ApiException.notFound(name);
            }
            mailer.warnOfSecondFactor(name, false);
        });
    }
}
