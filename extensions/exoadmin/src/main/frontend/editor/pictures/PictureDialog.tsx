import { ApiError, Button, type CloseDialog, Form, Icon, openDialog, TextField, useFields } from "@lintel/console-kit";
import { useEffect, useRef, useState } from "preact/hooks";
import { t } from "../../texts";
import type { ChosenPicture } from "../preferences/values";
import { FocalPoint } from "./FocalPoint";
import { carriesFiles, pastedFiles, PICTURE_TYPES, pictureUrl, uploadPicture } from "./picture-files";

export const NO_PICTURE: ChosenPicture = { picture: "", focus: "", alt: "" };

interface Request {
  /** The key of the page or site. */
  document: string;
  current: ChosenPicture;
  /** Takes the current picture's place. */
  file?: File;
  /** A background, which needs no description. */
  decorative?: boolean;
}

function PictureForm({ document, current, file, decorative, close }: Request & { close: CloseDialog<ChosenPicture> }) {
  const { value, update, bind } = useFields(file ? NO_PICTURE : current);
  const [upload, setUpload] = useState<{ file: File; problem?: string }>();
  const chooser = useRef<HTMLInputElement>(null);
  const pending = useRef<Promise<string | undefined>>(undefined);

  function take(chosen?: File) {
    if (chosen) {
      setUpload({ file: chosen });
      const attempt: Promise<string | undefined> = uploadPicture(document, chosen).then(
        (picture) => {
          if (pending.current === attempt) {
            update({ picture, focus: "" });
            setUpload(undefined);
          }
          return picture;
        },
        (error: unknown) => {
          if (pending.current === attempt) {
            setUpload({ file: chosen, problem: ApiError.of(error).message });
          }
          return undefined;
        },
      );
      pending.current = attempt;
    }
  }
  useEffect(() => take(file), []);

  async function submit() {
    const picture = upload ? await pending.current : value.picture;
    if (picture !== undefined) {
      close({ ...value, picture });
    }
  }
  function onDrop(event: DragEvent) {
    event.preventDefault();
    take(event.dataTransfer?.files[0]);
  }

  return (
    <div
      onDragOver={(event) => carriesFiles(event) && event.preventDefault()}
      onDrop={onDrop}
      onPaste={(event) => take(pastedFiles(event)[0])}
    >
      <Form submit={submit} close={(done) => done ?? close()}>
        <div
          class={value.picture ? "lintel-row" : "lintel-empty editor-picture-drop"}
          aria-busy={upload && !upload.problem}
        >
          {!value.picture && (
            <>
              <span class="lintel-emblem">
                <Icon name="image" />
              </span>
              <p>{upload && !upload.problem ? t("Uploading…") : t("Drop or paste a picture here, of up to 20 MB.")}</p>
            </>
          )}
          <Button icon="upload" label={t("Choose a file")} run={() => chooser.current?.click()} />
          {value.picture && <Button tone="quiet" icon="trash-2" label={t("Remove")} run={() => close(NO_PICTURE)} />}
          <input
            ref={chooser}
            type="file"
            hidden
            accept={PICTURE_TYPES}
            onChange={({ currentTarget }) => {
              take(currentTarget.files?.[0]);
              currentTarget.value = "";
            }}
          />
        </div>
        {upload?.problem && (
          <div class="lintel-notice lintel-danger" role="alert">
            <p>
              <bdi>{upload.file.name}</bdi>: {upload.problem}
            </p>
            <Button label={t("Try again")} run={() => take(upload.file)} />
          </div>
        )}
        {value.picture && <FocalPoint url={pictureUrl(document, value.picture)} {...bind("focus")} />}
        {!decorative && (
          <TextField
            {...bind("alt")}
            label={t("What does it show?")}
            hint={t("For people who cannot see it. Leave empty if it only decorates.")}
          />
        )}
      </Form>
    </div>
  );
}

/** Resolves to undefined if the user backs out. */
export async function choosePicture(request: Request) {
  const { activeElement } = document;
  const inFrame = activeElement instanceof HTMLIFrameElement ? activeElement.contentDocument?.activeElement : null;
  const chosen = await openDialog<ChosenPicture>(t("Picture"), (close) => <PictureForm {...request} close={close} />);
  // A dialog gives the focus back to a frame, but not to the text in it that had the caret.
  (inFrame as HTMLElement | null | undefined)?.focus({ preventScroll: true });
  return chosen;
}
