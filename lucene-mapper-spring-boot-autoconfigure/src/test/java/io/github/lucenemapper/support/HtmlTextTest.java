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
            """)
    void givesWhatAReaderSees(String html, String text) {
        assertThat(HtmlText.of(html)).isEqualTo(text);
    }
}
