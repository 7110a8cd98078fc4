package io.lintel.rest.account;

import static io.lintel.rest.call.Endpoint.Access.ADMINISTRATOR;
import static java.util.Objects.requireNonNull;

import io.lintel.api.identity.Membership;
import io.lintel.api.identity.User;
import io.lintel.kernel.text.TextDecoding;
import io.lintel.model.access.AccessControl;
import io.lintel.model.identity.AccountBatch;
import io.lintel.model.identity.IdentityException;
import io.lintel.model.identity.IdentityStore;
import io.lintel.rest.call.ApiCall;
import io.lintel.rest.call.ApiException;
import io.lintel.rest.call.ApiMessage;
import io.lintel.rest.call.ChangeRecorder;
import io.lintel.rest.call.Endpoint;
import io.lintel.rest.call.FieldValidator;
import io.lintel.rest.call.ProgressStream;
import io.lintel.rest.userfile.UserFile;
import io.lintel.rest.userfile.UserFile.Finding;
import io.lintel.rest.userfile.UserFileReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.ws.rs.Consumes;
import javax.ws.rs.DefaultValue;
import javax.ws.rs.POST;
import javax.ws.rs.Path;
import javax.ws.rs.QueryParam;
import javax.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

/** Many users from one CSV file. */
@Path("user-imports")
public final class UserImportsResource {
    /** Of errors, warnings and users in an answer, and of users who get a line of their own in the audit log. */
    static final int MAX_LISTED = 1_000;

    private final ApiCall call;
    private final ChangeRecorder recorder;
    private final IdentityStore identity;
    private final AccessControl access;
    private final AccountRules accounts;
    private final UserImportPlanner planner;

    /**
     * @param users the first of those that are created or updated
     * @param createdNames all of the new users, to invite
     */
    public record UserImportJson(
            boolean dryRun,
            int created,
            int updated,
            int unchanged,
            List<ImportedUserJson> users,
            List<String> createdNames,
            List<ImportWarningJson> warnings) {}

    /** @param action {@code created} or {@code updated} */
    public record ImportedUserJson(
            int row,
            String action,
            String name,
            String firstName,
            String lastName,
            String email,
            boolean enabled,
            List<String> addedMemberships) {}

    public record ImportWarningJson(int row, String column, String message) {}

    public UserImportsResource(
            ApiCall call,
            ChangeRecorder recorder,
            IdentityStore identity,
            AccessControl access,
            AccountRules accounts,
            UserImportPlanner planner) {
        this.call = call;
        this.recorder = recorder;
        this.identity = identity;
        this.access = access;
        this.accounts = accounts;
        this.planner = planner;
    }

    /** @param progress asks for the answer as a {@link ProgressStream} */
    @POST
    @Consumes({"text/csv", MediaType.WILDCARD})
    @Endpoint(summary = "Creates and updates the users of a CSV file: all or none", access = ADMINISTRATOR)
    public @Nullable UserImportJson importUsers(
            @QueryParam("dryRun") @DefaultValue("false") String dryRun,
            @QueryParam("progress") boolean progress,
            InputStream body)
            throws IOException {
        // A preview that is asked for in another spelling must not turn into an import.
        boolean previews = !FieldValidator.check(
                        fields -> fields.oneOf("dryRun", dryRun.toLowerCase(Locale.ROOT), List.of("true", "false")))
                .equals("false");
        UserFile file = UserFileReader.read(body.readNBytes(UserFileReader.MAX_BYTES + 1), declaredCharset());
        if (previews) {
            return report(file, validPlan(file), true);
        }
        if (!progress) {
            return store(file, (done, total) -> {});
        }
        var stream = new ProgressStream(call);
        try {
            UserImportJson report = store(file, stream::progress);
            stream.result(report);
            return report;
        } catch (IdentityException e) {
            if (!stream.problem(ApiMessage.of("refused", String.valueOf(e.getMessage())))) {
                throw e;
            }
            return null;
        }
    }

    private @Nullable Charset declaredCharset() {
        return Optional.ofNullable(call.exchange().request().getCharacterEncoding())
                .flatMap(TextDecoding::charsetNamed)
                .orElse(null);
    }

    private UserImportPlanner.Plan validPlan(UserFile file) {
        UserImportPlanner.Plan plan = planner.plan(file);
        if (!plan.errors().isEmpty()) {
            throw ApiException.invalid(
                    ApiMessage.of("csv.invalid", plan.errors().size()),
                    plan.errors().stream()
                            .limit(MAX_LISTED)
                            .map(error -> new ApiException.FieldError(
                                    error.column(), error.message(), error.row() == 0 ? null : error.row()))
                            .toList());
        }
        plan.changes().forEach(change -> accounts.requireMayChangeAddress(change.before(), change.after()));
        accounts.requireAnAdministratorWithout(plan.changes().stream()
                .filter(change -> change.before() != null && !change.after().enabled())
                .map(change -> change.after().name())
                .collect(Collectors.toSet()));
        return plan;
    }

    private UserImportJson store(UserFile file, BiConsumer<Integer, Integer> progress) {
        var report = new AtomicReference<UserImportJson>();
        accounts.runExclusively(() -> {
            UserImportPlanner.Plan plan = validPlan(file);
            List<AccountBatch.Change> changes = plan.changes();
            progress.accept(0, changes.size());
            identity.batch().store(changes, done -> progress.accept(done, changes.size()));
            // However large the file, the log tells who became an administrator.
            changes.stream()
                    .filter(change -> changes.size() <= MAX_LISTED || access.isAdministrator(change.after()))
                    .flatMap(change -> AccountRules.describe(change.before(), change.after()).stream())
                    .forEach(recorder::audit);
            UserImportJson json = report(file, plan, false);
            recorder.audit(ApiMessage.of("audit.users-imported", json.created(), json.updated()));
            report.set(json);
        });
        return requireNonNull(report.get());
    }

    private UserImportJson report(UserFile file, UserImportPlanner.Plan plan, boolean dryRun) {
        List<AccountBatch.Change> changes = plan.changes();
        List<String> created = changes.stream()
                .filter(change -> change.before() == null)
                .map(change -> change.after().name())
                .toList();
        return new UserImportJson(
                dryRun,
                created.size(),
                changes.size() - created.size(),
                file.rows().size() - changes.size(),
                IntStream.range(0, Math.min(changes.size(), MAX_LISTED))
                        .mapToObj(i -> describe(plan.rows().get(i), changes.get(i)))
                        .toList(),
                created,
                plan.warnings().stream().limit(MAX_LISTED).map(this::describe).toList());
    }

    private ImportWarningJson describe(Finding warning) {
        return new ImportWarningJson(
                warning.row(), warning.column(), warning.message().in(call.locale()));
    }

    private static ImportedUserJson describe(int row, AccountBatch.Change change) {
        User before = change.before();
        User user = change.after();
        return new ImportedUserJson(
                row,
                before == null ? "created" : "updated",
                user.name(),
                user.firstName(),
                user.lastName(),
                user.email(),
                user.enabled(),
                user.memberships().stream()
                        .filter(held -> before == null || !before.memberships().contains(held))
                        .map(Membership::toString)
                        .sorted()
                        .toList());
    }
}
