import { Button, openDialog } from "@lintel/console-kit";
import { t } from "../texts";

/** Tells a publisher of the files that readers will miss, and waits until that has been read. */
export async function reportWithheldFiles(paths: string[] = []) {
  if (paths.length > 0) {
    await openDialog(t("Some files will not reach the readers"), (close) => (
      <div class="lintel-stack">
        <div class="lintel-notice lintel-warning" role="alert">
          <strong>{t("The text is released, but its readers will not get these files:")}</strong>
          <ul>
            {paths.map((path) => (
              <li key={path}>
                <bdi>{path}</bdi>
              </li>
            ))}
          </ul>
        </div>
        <p>
          {t(
            "Each is missing, unpublished, or closed to you or to some readers. Publish it in a folder that they all read, or remove the link.",
          )}
        </p>
        <footer class="lintel-row">
          <Button tone="primary" label={t("Close")} run={() => close()} />
        </footer>
      </div>
    ));
  }
}
