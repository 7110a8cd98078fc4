import { Button, openDialog } from "@lintel/console-kit";
import { t } from "../texts";

/** Tells a publisher of the files that readers will miss, and waits until that has been read. */
export async function reportWithheldFiles(paths: string[] = []) {
  if (paths.length > 0) {
    await openDialog(t("Some files are not published"), (close) => (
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
            "Each is missing, closed to you, or has to be published by itself. Publish it in its folder, or remove the link.",
          )}
        </p>
        <footer class="lintel-row">
          <Button tone="primary" label={t("Close")} run={() => close()} />
        </footer>
      </div>
    ));
  }
}
