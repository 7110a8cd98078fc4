"""Uses a producer through zeep: client.py ADDRESS VERSION PASSWORD [OASIS'S SCHEMAS]. Without those, from its own WSDL."""
import html
import re
import sys
from urllib.parse import parse_qsl

import zeep
from zeep.wsse.username import UsernameToken
from zeep.xsd import Nil

import loopback

base, version, password, *schemas = sys.argv[1:]
address = f"{base}/wsrp-producer/{version}/"
if schemas:
    client = loopback.oasis_client(schemas[0], version)
else:
    client = zeep.Client(address + "MarkupService?wsdl", transport=loopback.Transport("."))
description, markup, registration, management = (
    client.create_service(f"{{urn:oasis:names:tc:wsrp:{version}:bind}}WSRP_{version}_{port}_Binding_SOAP", f"{address}{port}Service")
    if schemas
    else client.bind("WSRPService", f"WSRP{port}Service")
    for port in ("ServiceDescription", "Markup", "Registration", "PortletManagement")
)
v2 = version == "v2"
nobody = {"userContext": Nil} if v2 else {}
unlimited = {"lifetime": Nil} if v2 else {}
DESK = {"portletHandle": "/shop.Desk"}


def plain(value):
    return zeep.helpers.serialize_object(value, dict)


def fault(call, *arguments, **named):
    try:
        call(*arguments, **named)
    except zeep.exceptions.Fault as failure:
        return failure.detail[0].tag.split("}")[1]
    return "none"


def state(text=None, mode="wsrp:view"):
    navigation = {"navigationalContext": {"opaqueValue": text}} if v2 else {"navigationalState": text}
    return dict(secureClientCommunication=False, locales=["en"], mimeTypes=["text/html"], mode=mode,
                windowState="wsrp:normal", **(navigation if text else {}))


def window(portlet, user=None, prefix="n1_"):
    return dict(registrationContext=context, portletContext=portlet, userContext={"userContextKey": user} if user else Nil,
                runtimeContext=dict(userAuthentication="wsrp:password", portletInstanceKey="one", namespacePrefix=prefix))


def facts(portlet=DESK, user=None, prefix="n1_", **shown):
    answer = markup.getMarkup(markupParams=state(**shown), **window(portlet, user, prefix)).markupContext
    text = answer.itemString if v2 else answer.markupString
    return {name: html.unescape(value) for name, value in re.findall(r'data-fact="(\w+)" data-value="(.*?)"', text)}


def token(url):
    return dict(parse_qsl(re.fullmatch(r"wsrp_rewrite\?(.*)/wsrp_rewrite", url)[1]))


def act(change="readOnly", **fields):
    form = [{"name": name, "value": value} for name, value in fields.items()]
    return markup.performBlockingInteraction(
        markupParams=state(), interactionParams=dict(portletStateChange=change, formParameters=form), **window(DESK)
    ).updateResponse


data = dict(consumerName="zeep", consumerAgent="zeep.4.0", methodGetSupported=True)
registered = registration.register(registrationData=data, **unlimited, **nobody) if v2 else registration.register(**data)
context = {"registrationHandle": registered.registrationHandle}
registration.modifyRegistration(registrationContext=context, registrationData=data, **nobody)

offered = description.getServiceDescription(registrationContext=context, **nobody).offeredPortlets
handles = [portlet.portletHandle for portlet in offered]
assert "/shop.Desk" in handles and "/shop.Private" not in handles, handles
assert fault(facts, {"portletHandle": "/shop.Private"}) == "InvalidHandle"
assert fault(facts, mode="wsrp:help") == "UnsupportedMode"
assert fault(facts, mode="config") == "AccessDenied"

markup.initCookie(registrationContext=context, **nobody)
seen = facts(user="root")
assert (seen["user"], seen["namespace"]) == ("null", "n1_"), seen
assert re.fullmatch(r"w\w+_", facts(prefix="<b>")["namespace"])
assert "page=[2 & 3]" in facts(text=token(seen["next"])["wsrp-navigationalState"])["parameters"]

session = act(do="keep", product="tea").sessionContext.sessionID
assert facts()["basket"] == "tea"
markup.releaseSessions(registrationContext=context, sessionIDs=[session], **nobody)
assert facts()["basket"] == "none"
assert fault(act, do="fail") == "OperationFailed"

resource = token(seen["resource"])
if v2:
    asked = dict(state(), resourceID=resource["wsrp-resourceID"], resourceState=resource["wsrp-resourceState"], portletStateChange="readOnly")
    text = markup.getResource(resourceParams=asked, **window(DESK)).resourceContext.itemString
else:
    text = client.transport.session.get(resource["wsrp-url"]).text
    assert client.transport.session.get(resource["wsrp-url"] + "A").status_code == 404
    assert "sandbox" in client.transport.session.get(resource["wsrp-url"], headers={"Cookie": "a=b"}).headers["Content-Security-Policy"]
assert text == "prices a&b é null", text

assert fault(act, do="paint", colour="red") == "PortletStateChangeRequired"
clone = plain(act("cloneBeforeWrite", do="paint", colour="red").portletContext)
clone = {name: clone[name] for name in ("portletHandle", "portletState")}
assert (facts(clone)["colour"], facts()["colour"]) == ("red", "grey")
assert fault(facts, dict(clone, portletState=clone["portletState"].replace(b"red", b"tan"))) == "InvalidHandle"


def manage(operation, portlet, **more):
    return operation(registrationContext=context, portletContext=portlet, userContext=Nil, **more)


def colour(value):
    return {"properties": [{"name": "colour", "stringValue": value}]}


copy = manage(management.clonePortlet, clone, **unlimited)
assert fault(manage, management.setPortletProperties, copy, propertyList=colour("blue")) == "AccessDenied"
assert fault(manage, management.getPortletProperties, DESK, names=["colour"]) == "AccessDenied"
assert fault(manage, management.getPortletPropertyDescription, DESK) == "AccessDenied"

client.wsse = UsernameToken("root", password)
assert [each.stringValue for each in manage(management.getPortletProperties, DESK, names=["colour", "key"]).properties] == ["grey"]
copy = manage(management.setPortletProperties, copy, propertyList=colour("blue"))
assert [each.stringValue for each in manage(management.getPortletProperties, copy, names=["colour"]).properties] == ["blue"]
assert fault(manage, management.setPortletProperties, copy, propertyList=colour("/WEB-INF/web.xml")) == "AccessDenied"
assert fault(manage, management.setPortletProperties, copy, propertyList=colour("/news/today")) == "none"
assert fault(manage, management.setPortletProperties, copy, propertyList={"properties": [{"name": "key", "stringValue": "k2"}]}) == "AccessDenied"
assert manage(management.getPortletDescription, copy).portletDescription.title.value == "Order desk"
# Lintel's own WSDL gives these two answers a single part, which zeep unwraps.
described = manage(management.getPortletPropertyDescription, DESK)
assert len(described.modelDescription.propertyDescriptions if schemas else described) == 1
destroyed = management.destroyPortlets(registrationContext=context, portletHandles=[copy.portletHandle, "/shop.Desk"], **nobody)
assert len(destroyed["failedPortlets" if v2 else "destroyFailed"] if schemas else destroyed) == 1

assert facts(user="ann")["user"] == "ann"
client.wsse = UsernameToken("ann", password)
assert (facts(user="ann")["user"], facts(user="root")["user"]) == ("ann", "null")
client.wsse = UsernameToken("nobody", "wrong")
assert fault(facts) == "AccessDenied"
client.wsse = None

registration.deregister(registrationContext=context, **nobody) if v2 else registration.deregister(**context)
assert fault(facts) == "InvalidRegistration"
print("done")
