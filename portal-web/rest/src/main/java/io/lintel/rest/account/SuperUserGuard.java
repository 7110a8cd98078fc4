package io.lintel.rest.account;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;

/** While the super user can deploy code, no other administrator may take over that account. */
public final class SuperUserGuard {
    private final ApiCall call;
    private final AccessControl accessControl;
    private final boolean superUserDeploys;

    public SuperUserGuard(ApiCall call, AccessControl accessControl, boolean superUserDeploys) {
        this.call = call;
        this.accessControl = accessControl;
        this.superUserDeploys = superUserDeploys;
    }

    void requireMayChangeSignIn(User account) {
        if (superUserDeploys
                && accessControl.isSuperUser(account)
                && !accessControl.isSuperUser(call.exchange().user())) {
            throw new ApiException(403, ApiMessage.of("super-user-only"));
        }
    }
}
