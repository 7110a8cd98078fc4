import { api, ApiError, Button, confirmAction, Icon, type Listing, type Revision } from "@lintel/console-kit";
import { RevisionEntry } from "../history/History";
import { t } from "../texts";
import type { Draft, Revisioned } from "./Draft";

interface Props<T extends Revisioned> {
  draft: Draft<T>;
}

/** The draft's state, with undo, redo, discard and publish. */
export function DraftControls<T extends Revisioned>({ draft, onPublished }: Props<T> & { onPublished: () => void }) {
  const [icon, state] = stateOf(draft);
  return (
    <div class="lintel-row console-draft">
      <span class="console-draft-state" role="status">
        <Icon name={icon} />
        {state}
      </span>
      <Button iconOnly icon="undo-2" label={t("Undo")} disabled={!draft.canUndo} run={draft.undo} />
      <Button iconOnly icon="redo-2" label={t("Redo")} disabled={!draft.canRedo} run={draft.redo} />
      <Button label={t("Discard")} disabled={!draft.changed} run={() => confirmDiscard(() => draft.discard())} />
      <Button
        tone="primary"
        label={t("Publish")}
        disabled={!draft.canPublish}
        run={async () => (await publish(draft)) && onPublished()}
      />
    </div>
  );
}

/** Shows a failed save, or warns that a newer revision has been published. */
export function DraftNotice<T extends Revisioned>({ draft }: Props<T>) {
  if (draft.problem) {
    const { status, message, errors } = draft.problem;
    return (
      <p class="lintel-notice lintel-danger" role="alert">
        {errors.map((error) => error.message).join(" ") || message}{" "}
        {errors.length > 0 && t("Correct it, or undo your last change.")}
        {status === 401 && (
          <>
            <a class="lintel-button" href="/portal/login" target="_blank">
              {t("Sign in")}
            </a>{" "}
            <Button label={t("Try again")} run={draft.save} />
          </>
        )}
      </p>
    );
  }
  return draft.value.revision === draft.published.revision ? null : (
    <p class="lintel-notice lintel-warning">
      {t(
        "A newer version has been published since you began this draft. Discard the draft to start from that version.",
      )}
    </p>
  );
}

function stateOf<T extends Revisioned>(draft: Draft<T>): [icon: string, text: string] {
  if (draft.problem) {
    return ["circle-alert", t("Not saved")];
  }
  if (!draft.saved) {
    return ["clock", t("Saving…")];
  }
  if (draft.changed) {
    return ["pencil", t("Draft saved")];
  }
  return draft.canPublish ? ["eye-off", t("Not published yet")] : ["check", t("Published")];
}

export function confirmDiscard(run: () => Promise<unknown>) {
  return confirmAction({
    title: t("Discard your draft?"),
    detail: t("Your unpublished changes will be lost. The published version stays as it is."),
    submitLabel: t("Discard"),
    run,
  });
}

async function publish<T extends Revisioned>(draft: Draft<T>) {
  try {
    await draft.publish();
    return true;
  } catch (error) {
    if (ApiError.of(error).status !== 412) {
      throw error;
    }
  }
  const { items } = await api.get<Listing<Revision>>(`${draft.path}/history`, { limit: 5 });
  return confirmAction({
    title: t("Someone else has changed this"),
    detail: (
      <div class="lintel-stack">
        {items
          .filter(({ revision }) => revision > draft.value.revision)
          .map((each) => (
            <RevisionEntry key={each.revision} revision={each} />
          ))}
        <p>
          {t(
            "Your draft is safe. Publishing it keeps the settings that you left alone, and replaces the rest, which stays in the history.",
          )}
        </p>
      </div>
    ),
    submitLabel: t("Publish mine anyway"),
    run: () => draft.publish(items[0]?.revision),
  });
}
