package io.lintel.rest;

import io.lintel.model.identity.ApiTokens;
import io.lintel.model.identity.IdentityTrash;
import io.lintel.model.identity.RequestThrottle;
import io.lintel.model.identity.UserNameHistory;
import io.lintel.model.identity.UserSearch;
import io.lintel.rest.account.AccountRules;
import io.lintel.rest.account.GroupsResource;
import io.lintel.rest.account.IdentitySourcesResource;
import io.lintel.rest.account.InvitationsResource;
import io.lintel.rest.account.MembershipTypesResource;
import io.lintel.rest.account.OwnAccountResource;
import io.lintel.rest.account.OwnAddressRules;
import io.lintel.rest.account.PasswordResetsResource;
import io.lintel.rest.account.RegistrationResource;
import io.lintel.rest.account.SecondFactorResource;
import io.lintel.rest.account.SuperUserGuard;
import io.lintel.rest.account.TokensResource;
import io.lintel.rest.account.UserChangesResource;
import io.lintel.rest.account.UserExportsResource;
import io.lintel.rest.account.UserImportPlanner;
import io.lintel.rest.account.UserImportsResource;
import io.lintel.rest.account.UserJsonMapper;
import io.lintel.rest.account.UsersResource;
import io.lintel.rest.call.ApiAuthenticator;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.trash.AccountTrashService;
import io.lintel.rest.trash.TrashResource;
import io.lintel.store.AuthorAnonymizer;
import io.lintel.web.PortalPages;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.PortalStores;
import java.time.Clock;

/** Makes the resources for users, groups and the trash, for one call. */
final class AccountWiring {
    private final CallWiring common;
    private final ApiCall call;
    private final PortalStores stores;
    private final Deployment deployment;
    private final PortalPages pages;

    AccountWiring(CallWiring common) {
        this.common = common;
        this.call = common.call();
        this.stores = common.stores();
        this.deployment = common.deployment();
        this.pages = common.pages();
    }

    TrashResource trashResource() {
        return new TrashResource(common.recorder(), accountTrash(), new SiteWiring(common).siteTrash());
    }

    AccountTrashService accountTrash() {
        return new AccountTrashService(
                call,
                common.recorder(),
                stores.identity(),
                new IdentityTrash(common.database(), stores.identity()),
                new SiteWiring(common).siteTrash(),
                new UserNameHistory(common.auditLog()),
                new AuthorAnonymizer(stores.revisions()));
    }

    OwnAccountResource ownAccountResource() {
        return new OwnAccountResource(
                call,
                common.tags(),
                stores.identity(),
                deployment.access(),
                pages.signIns(),
                authenticator(),
                accounts(),
                userJson(),
                new SiteWiring(common).siteFactory(),
                ownAddresses());
    }

    TokensResource tokensResource() {
        return new TokensResource(call, common.recorder(), common.database(), tokens());
    }

    RegistrationResource registrationResource() {
        return new RegistrationResource(
                call,
                common.recorder(),
                stores.settings(),
                stores.identity(),
                new RequestThrottle(common.database(), Clock.systemUTC()),
                accounts(),
                ownAddresses(),
                userJson());
    }

    OwnAddressRules ownAddresses() {
        return new OwnAddressRules(call, stores.identity(), pages.accountMail());
    }

    SecondFactorResource secondFactorResource() {
        return new SecondFactorResource(
                call, common.recorder(), stores.identity(), pages.signIns(), authenticator(), pages.accountMail());
    }

    PasswordResetsResource passwordResetsResource() {
        return new PasswordResetsResource(call, pages.accountMail());
    }

    InvitationsResource invitationsResource() {
        return new InvitationsResource(common.recorder(), stores.identity(), accounts(), pages.accountMail());
    }

    UserChangesResource userChangesResource() {
        return new UserChangesResource(accounts(), common.permissionFields());
    }

    UserImportsResource userImportsResource() {
        return new UserImportsResource(
                call,
                common.recorder(),
                stores.identity(),
                deployment.access(),
                accounts(),
                new UserImportPlanner(
                        stores.identity(),
                        accounts(),
                        deployment.translations().languages().locales()));
    }

    UserExportsResource userExportsResource() {
        return new UserExportsResource(call, stores.identity(), userSearch());
    }

    UsersResource usersResource() {
        return new UsersResource(
                call,
                common.recorder(),
                common.tags(),
                stores.identity(),
                userSearch(),
                accounts(),
                userJson(),
                pages.accountMail());
    }

    IdentitySourcesResource identitySourcesResource() {
        return new IdentitySourcesResource(
                common.recorder(), common.database(), stores.identity().linked());
    }

    GroupsResource groupsResource() {
        return new GroupsResource(
                call,
                common.caller(),
                common.recorder(),
                common.tags(),
                deployment.access(),
                stores.identity().groups(),
                userSearch(),
                stores.sites(),
                accounts());
    }

    MembershipTypesResource membershipTypesResource() {
        return new MembershipTypesResource(
                call,
                common.recorder(),
                common.tags(),
                deployment.access(),
                stores.identity().groups(),
                userSearch());
    }

    UserSearch userSearch() {
        return new UserSearch(common.database());
    }

    ApiTokens tokens() {
        return new ApiTokens(common.database(), Clock.systemUTC());
    }

    AccountRules accounts() {
        return new AccountRules(
                common.recorder(),
                common.tags(),
                stores.identity(),
                deployment.access(),
                deployment.users(),
                common.database(),
                accountTrash(),
                userSearch(),
                userJson(),
                new SuperUserGuard(call, deployment.access(), common.installer().isEnabled()));
    }

    UserJsonMapper userJson() {
        return new UserJsonMapper(
                stores.identity(), deployment.skins(), deployment.translations(), common.permissionFields());
    }

    ApiAuthenticator authenticator() {
        return CallWiring.newAuthenticator(stores, deployment, pages);
    }
}
