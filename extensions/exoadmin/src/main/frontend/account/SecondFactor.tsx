import {
  api,
  Badge,
  Button,
  Card,
  type CloseDialog,
  Form,
  Loaded,
  loadSession,
  openDialog,
  TextField,
  useFields,
  useLoad,
} from "@lintel/console-kit";
import { useState } from "preact/hooks";
import { t } from "../texts";

const PATH = "/me/second-factor";

interface Status {
  enabled: boolean;
  required: boolean;
  recoveryCodesLeft: number;
  needsPassword: boolean;
}

interface Codes {
  recoveryCodes: string[];
}

const RecoveryCodes = ({ codes, close }: { codes: string[]; close: CloseDialog }) => (
  <div class="lintel-stack">
    <p role="status">
      {t(
        "Each of these recovery codes signs you in once if you lose your phone. Keep them now: they are not shown again.",
      )}
    </p>
    <ul class="lintel-secret lintel-recovery-codes" dir="ltr">
      {codes.map((code) => (
        <li key={code}>{code}</li>
      ))}
    </ul>
    <footer>
      <a
        class="lintel-button"
        href={`data:text/plain,${encodeURIComponent(codes.join("\r\n"))}`}
        download="recovery-codes.txt"
      >
        {t("Download")}
      </a>
      <Button tone="primary" label={t("Close")} run={() => close(true)} />
    </footer>
  </div>
);

function Setup({ needsPassword, close }: { needsPassword: boolean; close: CloseDialog }) {
  const offer = useLoad(() => api.post<{ secret: string; uri: string; qrCode: string }>(`${PATH}/secrets`));
  const { value, bind } = useFields({ code: "", current: "" });
  const [codes, setCodes] = useState<string[]>();
  async function turnOn(secret: string) {
    setCodes((await api.post<Codes>(PATH, { ...value, secret })).recoveryCodes);
    // This browser is signed in anew, with another CSRF token.
    await loadSession();
  }
  return codes ? (
    <RecoveryCodes codes={codes} close={close} />
  ) : (
    <Loaded from={offer}>
      {({ secret, uri, qrCode }) => (
        <Form submitLabel={t("Turn on")} close={(done) => done ?? close()} submit={() => turnOn(secret)}>
          <div class="lintel-authenticator">
            <a href={uri}>
              <img src={qrCode} width="200" height="200" alt={t("QR code for the authenticator app")} />
            </a>
            <p class="lintel-hint">{t("Scan this with an authenticator app, or type the key into it:")}</p>
            <code class="lintel-secret" dir="ltr">
              {secret.match(/.{4}/g)?.join(" ")}
            </code>
          </div>
          <div class="console-pair">
            <TextField {...bind("code")} autocomplete="one-time-code" label={t("Code from the app")} />
            {needsPassword && (
              <TextField
                {...bind("current")}
                type="password"
                autocomplete="current-password"
                label={t("Current password")}
              />
            )}
          </div>
          <p class="lintel-hint">{t("Your other sign-ins will end, and your API tokens will be revoked.")}</p>
        </Form>
      )}
    </Loaded>
  );
}

interface CodeFormProps {
  label: string;
  detail: string;
  send: (body: { code: string }) => Promise<Codes | undefined>;
  close: CloseDialog;
}

function CodeForm({ label, detail, send, close }: CodeFormProps) {
  const { value, bind } = useFields({ code: "" });
  const [codes, setCodes] = useState<string[]>();
  const submit = () => send(value).then((answer) => (answer ? setCodes(answer.recoveryCodes) : close(true)));
  return codes ? (
    <RecoveryCodes codes={codes} close={close} />
  ) : (
    <Form submitLabel={label} close={(done) => done ?? close()} submit={submit}>
      <p>{detail}</p>
      <TextField
        {...bind("code")}
        autocomplete="one-time-code"
        label={t("Code from the app")}
        hint={t("A recovery code works too.")}
      />
    </Form>
  );
}

export function SecondFactor() {
  const status = useLoad(() => api.get<Status>(PATH));
  const title = t("Second factor");
  const withCode = (props: Omit<CodeFormProps, "close">) => (
    <Button
      label={props.label}
      run={() => openDialog(props.label, (close) => <CodeForm {...props} close={close} />).then(status.reload)}
    />
  );
  async function remove(body: { code: string }, required: boolean) {
    await api.post(`${PATH}/removal`, body);
    // Without the factor that is required, this sign-in has ended.
    await (required ? new Promise(() => location.reload()) : loadSession());
    return undefined;
  }
  return (
    <Card title={title} lead={t("Signing in then takes your password and a code from an app on your phone.")}>
      <Loaded from={status}>
        {({ enabled, required, recoveryCodesLeft, needsPassword }) =>
          enabled ? (
            <div class="console-spread">
              <p class="lintel-row">
                <Badge tone="success" text={t("Active")} />
                {t("Recovery codes left: {0}", recoveryCodesLeft)}
              </p>
              <div class="lintel-row">
                {withCode({
                  label: t("New recovery codes"),
                  detail: t("The old ones stop working."),
                  send: (body) => api.post<Codes>(`${PATH}/recovery-codes`, body),
                })}
                {withCode({
                  label: required ? t("Use another phone") : t("Turn off"),
                  detail: required
                    ? t("You are signed out, and set the new phone up when you sign in again.")
                    : t("Your password alone will then sign you in."),
                  send: (body) => remove(body, required),
                })}
              </div>
            </div>
          ) : (
            <div>
              <Button
                tone="primary"
                icon="smartphone"
                label={t("Set up")}
                run={() =>
                  openDialog(title, (close) => <Setup needsPassword={needsPassword} close={close} />).then(
                    status.reload,
                  )
                }
              />
            </div>
          )
        }
      </Loaded>
    </Card>
  );
}
