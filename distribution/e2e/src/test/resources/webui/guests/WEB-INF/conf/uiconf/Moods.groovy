import org.exoplatform.webui.core.model.*

[new SelectItemCategory("moods").addSelectItemOption(new SelectItemOption("glad")).addSelectItemOption(new SelectItemOption("sad"))]
