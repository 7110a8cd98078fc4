package io.lintel.skin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssProcessingTest {
    private final Wars wars;

    CssProcessingTest(@TempDir Path folder) {
        wars = new Wars(folder);
    }

    private String process(String css, String orientation) {
        return wars.file("web/skin/a.css", css).text("/web/skin/a-" + orientation + ".css");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a  >  b ,  c :hover { color : red ; } => a>b,c :hover{color:red}
            a { width: calc( 1px + 2% * ( 3 - 1 ) ) ! important } => a{width:calc(1px + 2% * (3 - 1))!important}
            @media screen and (width >= 40em) { a { b: c } } => @media screen and (width >= 40em){a{b:c}}
            @layer a , b; @layer a { x { & y { z: 1 } w: 2 } } => @layer a,b;@layer a{x{& y{z:1}w:2}}
            a { --x: { a : b; } ; --y: ; --z: 1 ,  2 } => a{--x:{ a : b; };--y: ;--z:1 ,  2}
            a { margin: 1px/* gap */2px /* gone */ 3px } => a{margin:1px/**/2px 3px}
            a::after { content: "} /* url(x) */ ;  " } => a::after{content:"} /* url(x) */ ;  "}
            .\\31 0 .a\\:b\\{ { c: d } => .\\31 0 .a\\:b\\{{c:d}
            @charset "UTF-8"; /*! licence */ /* url(x) */ a{b:c} => /*! licence */a{b:c}
            a{cursor:url( 'i/x.cur' ),auto;b:URL(../y.png?v=1#z)} => a{cursor:url(/web/skin/i/x.cur),auto;b:url(/web/y.png?v=1#z)}
            a{b:url("my (1).png")} => a{b:url("/web/skin/my (1).png")}
            a{b:image-set("x.png" 1x type("image/png"))} => a{b:image-set("/web/skin/x.png" 1x type("image/png"))}
            a{b:url(data:image/png;base64,a/*b) url(//h/x) url(/x) url(#f)} => a{b:url(data:image/png;base64,a/*b) url(//h/x) url(/x) url(#f)}
            """)
    void minifiesAndRebasesWithoutChangingTheMeaning(String css, String expected) {
        assertThat(process(css, "lt")).isEqualTo(expected);
        assertThat(wars.problems).isEmpty();
    }

    @Test
    void keepsOnlyTheDeclarationsOfOneOrientation() {
        String css =
                "a{color:red;float:left;/* orientation=lt */float:right; /*orientation=rt*/ top:0 /* orientation=rt */}";

        assertThat(process(css, "lt")).isEqualTo("a{color:red;float:left}");
        assertThat(process(css, "rt")).isEqualTo("a{color:red;float:right;top:0}");
        assertThat(wars.text("/portal/skins/3.8/web/skin/a-min-rt.css")).isEqualTo(process(css, "rt"));
        assertThat(wars.text("/portal/skins/3.8/web/skin/a.css")).isEqualTo(process(css, "lt"));
    }

    @Test
    void inlinesImportsAcrossApplicationsUnderTheirConditions() {
        wars.file("other/x y/b.css", "@import 'c.css'; @import url(https://example.org/f.css); b{i:url(b.png)}")
                .file("other/x y/c.css", "c{d:e}");

        assertThat(process(
                        "@import url(/other/x%20y/b.css) layer(l) supports(display: grid) print, screen; a{b:c}", "lt"))
                .isEqualTo(
                        "@import \"data:text/css,%40import%20url%28https%3A//example.org/f.css%29%3B\""
                                + " layer(l) supports(display: grid) print,screen;"
                                + "@media print,screen{@supports (display: grid){@layer l{c{d:e}b{i:url(/other/x%20y/b.png)}}}}a{b:c}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            margin-left: 1px => margin-right:1px
            padding: 1px 2px calc(1px + 2px) 4px !important => padding:1px 4px calc(1px + 2px) 2px!important
            border-radius: 1px 2px 3px / 4px => border-radius:2px 1px 2px 3px/4px
            border-top-right-radius: 1px => border-top-left-radius:1px
            background: url(left.png) left top var(--left) => background:url(/web/skin/left.png) right top var(--left)
            box-shadow: inset .5px 1px red, 0 1px blue => box-shadow:inset -.5px 1px red,0 1px blue
            transform: translateX(-50%) scale(2) => transform:translateX(50%) scale(2)
            animation-name: left => animation-name:left
            --left: left => --left:left
            """)
    void mirrorsSheetsThatAskForIt(String declaration, String mirrored) {
        assertThat(process("/* orientation=auto */ .left{" + declaration + "}", "rt"))
                .isEqualTo(".left{" + mirrored + "}");
    }

    @Test
    void mirrorsImportsOnlyWhereTheyHaveNoAnnotations() {
        wars.file("web/skin/plain.css", "p{float:left}")
                .file("web/skin/own.css", "o{left:0;top:0;/* orientation=lt */}");
        String imports = "@import 'plain.css'; @import 'own.css';";

        assertThat(process("/* orientation=auto */" + imports, "rt")).isEqualTo("p{float:right}o{left:0}");
        assertThat(process("/* orientation=auto */" + imports, "lt")).startsWith("p{float:left}");
        assertThat(process(imports, "rt")).startsWith("p{float:left}");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            @import 'a.css'; => it is a cycle: /web/skin/a.css > /web/skin/a.css
            @import 'gone.css'; => there is no public file /web/skin/gone.css
            } => this } closes nothing
            x{y:z; => this { is never closed
            x{y:rgb(1,2;} => this ( has no partner
            x{content:"open;} => a string or url() does not end properly
            x{y:url(a b.png)} => a string or url() does not end properly
            x{y:z} /* orientation=rt */ => this annotation has no effect
            """)
    void warnsOfDamageWithFileAndLineAndKeepsTheRest(String damage, String message) {
        assertThat(process("a{b:c}\n" + damage + "\nd{e:f}", "lt")).matches("a\\{b:c}(x\\{[^{}]*})?d\\{e:f}");
        assertThat(wars.messages())
                .singleElement()
                .asString()
                .startsWith("web/skin/a.css:2: warning:")
                .contains(message);
    }

    @Test
    void damageInOneFileDoesNotReachTheNext() {
        wars.file("web/skin/b.css", "@media print { b{c:d} /* open");

        assertThat(process("@import 'b.css'; a{b:c}", "lt")).isEqualTo("@media print{b{c:d}}a{b:c}");
        assertThat(wars.problems).hasSize(2);
    }

    @Test
    void stopsImportsThatMultiply() {
        for (int i = 0; i < 30; i++) {
            wars.file("web/" + i + ".css", "@import '%1$d.css'; @import '%1$d.css';".formatted(i + 1));
        }
        wars.file("web/30.css", "a{b:c}");

        assertThat(wars.text("/web/0-lt.css")).startsWith("a{b:c}");
        assertThat(wars.messages()).anyMatch(message -> message.contains("the limit is 1000 imports"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/web/WEB-INF/secret",
                "/web/skin/../WEB-INF/secret",
                "/web/%57EB-INF/secret",
                "/portal/WEB-INF/secret",
                "/web/../../secret"
            })
    void readsNothingButPublicFiles(String name) {
        wars.file("web/WEB-INF/secret.css", "secret{a:b}").file("web/../secret.css", "secret{a:b}");

        assertThat(process("@import '" + name + ".css'; a{b:c}", "lt")).isEqualTo("a{b:c}");
        assertThat(wars.service().asset(name + "-lt.css")).isEmpty();
        assertThat(wars.service().asset("/portal/skins/1" + name + "-lt.css")).isEmpty();
    }

    @Test
    void developmentOutputIsReadableAndFollowsEdits() {
        var service = new SkinService(wars.file("web/a.css", "a{b:c}").view(), true, wars.problems::add);
        assertThat(Wars.text(service, "/web/a-lt.css")).isEqualTo("/* /web/a.css */\na {\n  b:c;\n}\n");

        wars.file("web/a.css", "/* why */ d{}");
        assertThat(Wars.text(service, "/web/a-lt.css")).contains("/* why */\nd {");
    }
}
