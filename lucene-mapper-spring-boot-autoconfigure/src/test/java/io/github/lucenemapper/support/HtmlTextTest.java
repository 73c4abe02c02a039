package io.github.lucenemapper.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTextTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <strong>cr&egrave;me</strong> and <a href="/jam">honey</a>  | crème and honey
            <p>one</p><p>two<br>three</p><ul><li>four<li>five</ul>      | one two three four five
            un<b>believ</b>a<wbr/>b<mark class=x>l</mark>e              | unbelievable
            <script>if (a<b) go("</p>")</script><style>p{}</style>seen  | seen
            <!DOCTYPE html><!-- a <b>note</b> --><P>seen</P>            | seen
            <a title="a > b" href='x'>link</a> <img alt="" src="y">end  | link end
            <a href="">one</a> two <a href="x">three</a>                | one two three
            <td nowrap data-x=1>a</td><td>b</td><o:p></o:p><my-tag>c    | a b c
            1 < 2 & 3 > 2, AT&T                                         | 1 < 2 & 3 > 2, AT&T
            &lt;b&gt; &amp;amp; &#x1F600; &#233;                        | <b> &amp; 😀 é
            it&#146;s&nbsp;&#160;hy&shy;phen                            | it’s hyphen
            <p> </p>                                                    | ``
            &check; &Lstrok;&oacute;d&zacute; don&apos;t&colon; &copy 1 | ✓ Łódź don't: © 1
            <div hidden><p>a<div>b</div>c</div>seen<p hidden>d<p>too    | seen too
            <i style="color:red; DISPLAY : none">a</i>seen              | seen
            <b style='visibility:hidden'>a</b><b data-hidden>seen</b>   | seen
            <template><p>a</template><noscript>b</noscript>seen         | seen
            <html><head><title>a</title></head><body>seen</body></html> | seen
            <svg><title>a</title><text>seen</text></svg>                | seen
            <p hidden=until-found aria-hidden=true>seen                 | seen
            <tr><td>a<td>b</tr>c<p>d                                    | a b c d
            <col><col>seen                                              | seen
            <p>a</p><table><tr><td>b<td>c</table>d                      | a b c d
            """)
    void givesWhatAReaderSees(String html, String text) {
        assertThat(HtmlText.of(html)).isEqualTo(text);
    }
}
