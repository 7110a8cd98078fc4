import org.exoplatform.webui.core.model.SelectItemCategory
import org.exoplatform.webui.core.model.SelectItemOption

String row = 'template="system:/groovy/portal/webui/container/UIContainer.gtmpl"'
def ours = new SelectItemCategory("ours")
ours.addSelectItemOption(new SelectItemOption("torn", "<container>", "Icon"))
ours.addSelectItemOption(new SelectItemOption("pair", "<container id='Pair' $row><container $row/></container>".toString(), "Icon"))
return [ours]
