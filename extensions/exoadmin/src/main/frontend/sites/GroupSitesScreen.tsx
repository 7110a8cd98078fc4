import { Sites } from "./Sites";

export default function GroupSitesScreen() {
  return <Sites type="group" />;
}
