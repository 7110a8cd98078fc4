import { Sites } from "./Sites";

export default function PortalSitesScreen() {
  return <Sites type="portal" />;
}
