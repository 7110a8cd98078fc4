<?xml version="1.0" encoding="UTF-8"?>
<settings turned-on-by="ldap.url">
  <text name="ldap.url">
    Turns on sign-in with a directory: its servers in the order to try them, such as ldaps://a.example.org,
    ldaps://b.example.org.
  </text>
  <choice name="ldap.kind" of="ldap active-directory">The kind of directory: ldap or active-directory.</choice>
  <flag name="ldap.starttls" default="true">
    Whether an ldap:// connection must switch to TLS. Without it, passwords travel in the clear.
  </flag>
  <file name="ldap.certificates">A PEM file with the authorities to trust, in place of Java's own list.</file>
  <text name="ldap.bind.dn">The account that searches the directory. Without it, searches are anonymous.</text>
  <secret name="ldap.bind.password">That account's password.</secret>
  <text name="ldap.users.base">Where people are, such as ou=people,dc=example,dc=org.</text>
  <text name="ldap.users.filter">
    Who may sign in. Without it, every inetOrgPerson, or in Active Directory every user who is not disabled.
  </text>
  <text name="ldap.users.name">The attribute with the user name. Without it, uid or sAMAccountName.</text>
  <text name="ldap.users.id">An attribute that never changes. Without it, entryUUID or objectGUID.</text>
  <text name="ldap.groups.base">Where groups are; ldap.groups needs it.</text>
  <memberships name="ldap.groups">
    The memberships that each group gives, by its cn, such as staff=member:/acme, it=*:/platform/administrators.
  </memberships>
  <duration name="ldap.sync.interval" default="5m">How often all people and groups are read.</duration>
  <number name="ldap.page.size" default="500">How many entries a search asks for at a time.</number>
  <duration name="ldap.timeout" default="5s">How long to wait for a server of the directory.</duration>
</settings>
