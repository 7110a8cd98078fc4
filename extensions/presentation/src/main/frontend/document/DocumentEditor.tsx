import {
  api,
  ApiError,
  Button,
  confirmAction,
  describeAccess,
  ErrorNotice,
  FieldErrors,
  Menu,
  Time,
} from "@lintel/console-kit";
import { useEffect, useRef, useState } from "preact/hooks";
import { contentRoute, languageName, hasAccess, readItem, versionOf } from "../client/content";
import { StatusBadge } from "../client/labels";
import type { Item } from "../client/types";
import { t } from "../texts";
import { Fields } from "./Fields";
import { FilePanel } from "./FilePanel";
import { Languages } from "./Languages";
import { askForReview, showPreview } from "./review";
import { askSchedule } from "./Schedule";
import { type DocumentState, type EditTarget, useDocument } from "./use-document";
import { showVersions } from "./Versions";
import { reportWithheldFiles } from "./withheld-files";

interface Props {
  editTarget: EditTarget;
  onStored: (item: Item) => void;
  close: () => void;
}

const confirmDiscard = () =>
  confirmAction({
    title: t("Close without saving?"),
    detail: t("What you changed since the last save will be lost."),
    submitLabel: t("Discard changes"),
    run: () => undefined,
  });

/** Asks for confirmation before Escape or leaving the page discards unsaved changes. */
function useUnsavedChangesGuard(form: { current: HTMLElement | null }, dirty: boolean, leave: () => unknown) {
  useEffect(() => {
    const listening = new AbortController();
    const ask = (event: Event) => {
      if (
        !(event instanceof KeyboardEvent) ||
        (event.key === "Escape" && !document.querySelector(".lintel-menu:popover-open"))
      ) {
        event.preventDefault();
        leave();
      }
    };
    if (dirty) {
      // Browsers let a page refuse only the first of two cancel events in a row, but any number of keys.
      form.current?.closest("dialog")?.addEventListener("keydown", ask, listening);
      form.current?.closest("dialog")?.addEventListener("cancel", ask, listening);
      addEventListener("beforeunload", (event) => event.preventDefault(), listening);
    }
    return () => listening.abort();
  }, [dirty]);
}

function SaveStatus({
  documentState: { translation, dirty },
  context,
}: {
  documentState: DocumentState;
  context: Item;
}) {
  if (dirty || !translation) {
    return <>{t("Not saved yet.")}</>;
  }
  return (
    <>
      {t("Saved:")} <Time at={translation.time} />
      {translation.scheduled && (
        <>
          {" "}
          · {t("Appears:")} <Time at={translation.scheduled} />
        </>
      )}
      {translation.until && (
        <>
          {" "}
          · {t("Ends:")} <Time at={translation.until} />
        </>
      )}
      {translation.review ? (
        <>
          {" "}
          · {t("{0} asked for review:", translation.review.author)} <Time at={translation.review.time} />
        </>
      ) : (
        !hasAccess(context, "publish") &&
        translation.status !== "published" && <> · {t("Someone who may publish here has to release it.")}</>
      )}
    </>
  );
}

export function DocumentEditor({ editTarget, onStored, close }: Props) {
  const form = useRef<HTMLFormElement>(null);
  const documentState = useDocument(editTarget, onStored);
  const [problem, setProblem] = useState<ApiError>();
  /** How many publishers were told of the review that was just asked for. */
  const [mailed, setMailed] = useState<number>();
  const busy = useRef(false);
  const { item, language, translation, dirty } = documentState;
  const publishes = hasAccess(editTarget.permissionFolder, "publish");
  const leave = async () => (!dirty || (await confirmDiscard())) && close();
  useUnsavedChangesGuard(form, dirty, leave);
  useEffect(() => form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [problem]);
  useEffect(() => form.current?.querySelector<HTMLElement>("[data-field] input")?.focus(), []);

  /** Runs one action at a time. A failure is shown beside the buttons, and the fields keep their values. */
  async function run(work: () => unknown) {
    if (!busy.current) {
      busy.current = true;
      setMailed(undefined);
      try {
        if (form.current?.querySelector("[data-uploading]")) {
          throw new ApiError(0, t("Wait until the files are uploaded."));
        }
        await work();
        setProblem(undefined);
      } catch (error) {
        setProblem(ApiError.of(error));
      } finally {
        busy.current = false;
      }
    }
  }

  function saveOnKey(event: KeyboardEvent) {
    if ((event.ctrlKey || event.metaKey) && event.key === "s") {
      event.preventDefault();
      void run(() => documentState.save());
    }
  }

  async function publish() {
    const until = translation?.status === "expired" ? undefined : translation?.until;
    await reportWithheldFiles((await documentState.publish({ until })).withheldFiles);
    close();
  }

  async function schedule() {
    const stored = await documentState.save();
    const scheduled = await askSchedule(stored, language);
    if (scheduled) {
      documentState.setStoredItem(scheduled);
      await reportWithheldFiles(scheduled.withheldFiles);
      close();
    }
  }

  async function requestReview() {
    const review = await askForReview(await documentState.save(), language);
    if (review) {
      documentState.setStoredItem(review.item);
      setMailed(review.mailed);
    }
  }

  async function versions(stored: Item) {
    const restored = await showVersions(dirty ? await documentState.save() : stored, language);
    if (restored) {
      documentState.reset(restored);
    }
  }

  async function unpublish(stored: Item) {
    // Sends the version; otherwise stale fields could later overwrite someone else's change without a conflict.
    await api.delete(contentRoute("publication", stored.path), { language }, versionOf(stored));
    documentState.setStoredItem(await readItem(stored.path));
  }

  async function removeTranslation(stored: Item) {
    const title = t("Remove the translation “{0}”?", languageName(language));
    const detail = t("Its readers will get the original.");
    if (
      await confirmAction({ title, detail, run: () => api.delete(contentRoute("items", stored.path), { language }) })
    ) {
      documentState.reset(await readItem(stored.path), stored.language);
    }
  }

  const readers = editTarget.permissionFolder.permissions?.read;
  return (
    <form
      ref={form}
      class="content-document lintel-stack"
      noValidate
      onSubmit={(event) => event.preventDefault()}
      onKeyDown={saveOnKey}
    >
      <header class="lintel-row">
        <div>{editTarget.type.translatable && <Languages documentState={documentState} run={run} />}</div>
        <div class="lintel-row">
          {!item && readers && editTarget.changeReaders && (
            <Button icon="users" label={t("Readers: {0}", describeAccess(readers))} run={editTarget.changeReaders} />
          )}
          {translation && <StatusBadge {...translation} />}
          {editTarget.type.translatable && (
            <Button
              tone="quiet"
              icon="eye"
              label={t("Preview")}
              run={() => run(async () => showPreview(await documentState.save(), language))}
            />
          )}
          {item && translation && (
            <>
              <Button tone="quiet" icon="clock" label={t("Versions")} run={() => run(() => versions(item))} />
              <Menu
                subject={item.title}
                actions={[
                  publishes &&
                    translation.status !== "published" && {
                      label: t("Ask for review"),
                      icon: "send",
                      run: () => run(requestReview),
                    },
                  publishes &&
                    translation.status !== "draft" && {
                      label: t("Unpublish"),
                      icon: "eye-off",
                      run: () => run(() => unpublish(item)),
                    },
                  language !== item.language && {
                    label: t("Remove this translation"),
                    icon: "trash-2",
                    run: () => run(() => removeTranslation(item)),
                  },
                ]}
              />
            </>
          )}
        </div>
      </header>
      {item?.file && <FilePanel item={item} run={run} onReplaced={documentState.setStoredItem} />}
      <FieldErrors.Provider value={problem?.errors ?? []}>
        <Fields key={documentState.resetCount} editTarget={editTarget} documentState={documentState} />
      </FieldErrors.Provider>
      {readers && <p class="lintel-hint">{t("Who can read it once it is published: {0}", describeAccess(readers))}</p>}
      <footer>
        {mailed !== undefined && (
          <p class={`lintel-notice lintel-${mailed > 0 ? "success" : "warning"}`} role="status">
            {mailed > 0
              ? t("It is waiting for review. Publishers who were mailed: {0}", mailed)
              : t("It is marked as waiting for review, but no mail could be sent. Tell a publisher yourself.")}
          </p>
        )}
        {problem && (
          <ErrorNotice
            message={problem.message}
            errors={problem.errors.filter(({ field }) => !field.startsWith("fields."))}
          />
        )}
        <div class="lintel-row">
          <span role="status">
            <SaveStatus documentState={documentState} context={editTarget.permissionFolder} />
          </span>
          <Button label={t("Close")} run={leave} />
          {problem?.status === 412 && (
            <Button label={t("Save mine anyway")} run={() => run(() => documentState.save("*"))} />
          )}
          <Button label={t("Save draft")} run={() => run(() => documentState.save())} />
          {!publishes && (
            <Button tone="primary" icon="send" label={t("Ask for review")} run={() => run(requestReview)} />
          )}
          {publishes && <Button icon="calendar-clock" label={t("Schedule")} run={() => run(schedule)} />}
          {publishes && <Button tone="primary" icon="send" label={t("Publish")} run={() => run(publish)} />}
        </div>
      </footer>
    </form>
  );
}
