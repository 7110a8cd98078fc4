<?xml version="1.0" encoding="UTF-8"?>
<!-- JCR's document view. The translations are model-made. -->
<News jcr:primaryType="nt:folder"
    xmlns:jcr="http://www.jcp.org/jcr/1.0" xmlns:exo="http://www.exoplatform.com/jcr/exo/1.0"
    xmlns:lintel="urn:lintel:content" xmlns:classic="urn:lintel:classic">
  <write-your-first-article jcr:primaryType="exo:article" exo:language="en"
      exo:title="Write your first article"
      exo:summary="The words on this site are content, which you edit on the page itself."
      exo:text="&lt;ol&gt;&lt;li&gt;&lt;p&gt;Sign in, and come back to the news.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;Choose &lt;strong&gt;New&lt;/strong&gt; above the list. Write a title and a text, and add pictures.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;Choose &lt;strong&gt;Publish&lt;/strong&gt;. Until then, only editors see it.&lt;/p&gt;&lt;/li&gt;&lt;/ol&gt;&lt;p&gt;To change any other text, choose &lt;strong&gt;Edit&lt;/strong&gt; or &lt;strong&gt;Manage&lt;/strong&gt; beside it. Every version is kept.&lt;/p&gt;">
    <lintel:fr jcr:primaryType="lintel:edition" exo:language="fr"
        exo:title="Rédigez votre premier article"
        exo:summary="Les textes de ce site sont des contenus, que vous modifiez sur la page même."
        exo:text="&lt;ol&gt;&lt;li&gt;&lt;p&gt;Connectez-vous, puis revenez aux actualités.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;Choisissez &lt;strong&gt;Nouveau&lt;/strong&gt; au-dessus de la liste. Écrivez un titre et un texte, ajoutez des images.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;Choisissez &lt;strong&gt;Publier&lt;/strong&gt;. D’ici là, seuls les rédacteurs le voient.&lt;/p&gt;&lt;/li&gt;&lt;/ol&gt;&lt;p&gt;Pour changer un autre texte, choisissez &lt;strong&gt;Modifier&lt;/strong&gt; ou &lt;strong&gt;Gérer&lt;/strong&gt; à côté. Chaque version est conservée.&lt;/p&gt;"/>
    <lintel:de jcr:primaryType="lintel:edition" exo:language="de"
        exo:title="Schreiben Sie Ihren ersten Artikel"
        exo:summary="Die Texte dieser Website sind Inhalte, die Sie direkt auf der Seite bearbeiten."
        exo:text="&lt;ol&gt;&lt;li&gt;&lt;p&gt;Melden Sie sich an und kehren Sie zu den Neuigkeiten zurück.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;Wählen Sie &lt;strong&gt;Neu&lt;/strong&gt; über der Liste. Schreiben Sie Titel und Text und fügen Sie Bilder hinzu.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;Wählen Sie &lt;strong&gt;Veröffentlichen&lt;/strong&gt;. Bis dahin sehen ihn nur Redakteure.&lt;/p&gt;&lt;/li&gt;&lt;/ol&gt;&lt;p&gt;Jeden anderen Text ändern Sie mit &lt;strong&gt;Bearbeiten&lt;/strong&gt; oder &lt;strong&gt;Verwalten&lt;/strong&gt; daneben. Jede Version bleibt erhalten.&lt;/p&gt;"/>
    <lintel:ar jcr:primaryType="lintel:edition" exo:language="ar"
        exo:title="اكتب مقالك الأول"
        exo:summary="نصوص هذا الموقع محتوى تحرّره في الصفحة نفسها."
        exo:text="&lt;ol&gt;&lt;li&gt;&lt;p&gt;سجّل الدخول ثم عُد إلى الأخبار.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;اختر &lt;strong&gt;جديد&lt;/strong&gt; فوق القائمة. اكتب عنوانًا ونصًا وأضف صورًا.&lt;/p&gt;&lt;/li&gt;&lt;li&gt;&lt;p&gt;اختر &lt;strong&gt;نشر&lt;/strong&gt;. حتى ذلك الحين لا يراه إلا المحررون.&lt;/p&gt;&lt;/li&gt;&lt;/ol&gt;&lt;p&gt;لتغيير أي نص آخر اختر &lt;strong&gt;تحرير&lt;/strong&gt; أو &lt;strong&gt;إدارة&lt;/strong&gt; بجانبه. يُحتفظ بكل إصدار.&lt;/p&gt;"/>
  </write-your-first-article>
</News>
