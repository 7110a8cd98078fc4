<?xml version="1.0" encoding="UTF-8"?>
<settings turned-on-by="oidc.issuer">
  <text name="oidc.issuer">
    Turns on sign-in with an OpenID Connect provider: its issuer, such as https://id.example.org/realms/acme.
  </text>
  <text name="oidc.client.id">The portal's client id there.</text>
  <secret name="oidc.client.secret">The client's secret. Without it, the portal is a public client.</secret>
  <text name="oidc.label">The provider's name on the sign-in page. Without it, the issuer's host.</text>
  <text name="oidc.scopes" default="openid profile email">The scopes to ask for.</text>
  <text name="oidc.claim.name" default="preferred_username">The claim from which a new account takes its user name.</text>
  <text name="oidc.claim.groups" default="groups">The claim with the groups; a nested one is written realm_access.roles.</text>
  <memberships name="oidc.groups">
    The memberships that each group gives, such as staff=member:/acme, it=*:/platform/administrators.
  </memberships>
  <flag name="oidc.groups.required" default="false">Whether only those in one of these groups may sign in.</flag>
  <duration name="oidc.timeout" default="10s">How long to wait for the provider.</duration>
</settings>
