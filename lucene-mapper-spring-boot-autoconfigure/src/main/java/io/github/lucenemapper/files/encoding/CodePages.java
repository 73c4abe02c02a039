package io.github.lucenemapper.files.encoding;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the encodings from before Unicode, by reading the bytes in each and asking how much the result looks
 * like a language that is written in it. The detectors that come with Tika need paragraphs; this needs a few words.
 */
final class CodePages {

    private static final List<Language> WESTERN = List.of(
            new Alphabet(0, "éàèêçôîùâûœ ëïü", "esaitnrulodcmpvqfbghjxyzwk"), // French
            new Alphabet(0, "üäöß é", "ensriatdhulgcombwfkzpvjyxq"), // German
            new Alphabet(0, "óíáéñú ü", "eaosrnidlctumpbgvyqhfzjxwk"), // Spanish
            new Alphabet(0, "ãçáéíóêõúàâô", "aeosridmntucplvgqbfhzjxkwy"), // Portuguese
            new Alphabet(0, "èàùòéì", "eaionlrtscdpumvgzfbhqwykjx"), // Italian
            new Alphabet(1, "äö å", "aitneslokumrvjhpydgbfcwzxq"), // Finnish
            new Alphabet(0.5, "äåö é", "eantrsildomkguvhfpbcjyxwzq"), // Swedish
            new Alphabet(0.5, "åøæ é", "erntaidslogkmfvubphjycwzxq"), // Danish and Norwegian
            new Alphabet(1, "ëéïèöü", "enatirodslgvhkmubpwjzcfxyq"), // Dutch
            new Alphabet(1.5, "óéàèíçòúïü", "easrlintoudcmpvqbgfhxjyzkw"), // Catalan
            new Alphabet(2.5, "äõüö šž", "aeistlunkodmrvghjpbfczywxq"), // Estonian
            new Alphabet(3, "ðíáóþæöúéý", "arniestulgmkfvohdjbypxcwzq"), // Icelandic
            new Alphabet(
                    1.5,
                    "éüöäèáóíñçãëïàôøåâêúîßæ ûùòìõœšž",
                    "etaoinsrhldcumfpgwybvkxjqz")); // names and loan words of every kind

    private static final List<Language> CENTRAL = List.of(
            new Alphabet(0, "łężąóśćńź", "aieoznwrscyktdpmujlbghfvxq"), // Polish
            new Alphabet(0, "íáěéřýčžšůúň ťďó", "oeantvsilkrdpumzjycbhfgxwq"), // Czech
            new Alphabet(0.5, "áíýčžéúšťľóôňäď ĺŕ", "oaeinrvstkldmpuzjcbhyfgxwq"), // Slovak
            new Alphabet(0, "áéóöőíüúű", "eatlnskrizomgbydvhjfupcxwq"), // Hungarian
            new Alphabet(0.5, "čšžćđ", "aioenjrstukvldmpzgbchfywxq"), // Croatian, Serbian and Slovene
            new Alphabet(0.5, "ăţîşâ", "eiarntulcosdpmfvbgzhjxkywq")); // Romanian

    private static final List<Language> CYRILLIC = List.of(
            new Alphabet(0, "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэф ъё"), // Russian
            new Alphabet(1, "оаниівтерсклудмпязьбгчхйцжюїшєщф ґ"), // Ukrainian
            new Alphabet(1.5, "аоеитнрсвлкдпмзяъугбчцжйщхфш юь"), // Bulgarian
            new Alphabet(2, "аиоенрстјвдуклпмзгбшчцњћжхљђф џќѓѕ"), // Serbian and Macedonian
            new Alphabet(3, "анірыселктвяоудмпзцўьбгчйшэхжюёф")); // Belarusian

    private static final List<Language> GREEK = List.of(new Alphabet(0, "αοτεινρσπκηυμςλίόάέδγήωύχθφώβξζψ ϊϋΐΰ"));
    private static final List<Language> TURKISH = List.of(new Alphabet(0, "ıüşçğö âîû", "aeinrlkdmytusobzgchpvfjwxq"));
    private static final List<Language> BALTIC = List.of(
            new Alphabet(0, "šėųįžąūčę", "iastenrkoumlpvdjgybczfhwxq"),
            new Alphabet(0, "āēīšūņļžķģč", "aisteurnkmolpdvjzbgcfhywxq"));
    private static final List<Language> HEBREW = List.of(new Alphabet(0, "יוהלארתמבשנעםדקחפכסןצגטזךףץ"));
    private static final List<Language> ARABIC = List.of(
            new Alphabet(0, "اليمونرتبةعدفهسكقأحجصطشخىإضزذثغئءظآؤ ًَُِّْ"),
            new Alphabet(1.5, "ايردنهومتبسلشکكزفگخعقجآپحطصچضظغذثژئ")); // Persian
    private static final List<Language> THAI =
            List.of(new Alphabet(0, "านร่อกเ้งมยัีลวดทิตสะไบหคปแขพจใชื็ูุ์ำโผถึซณศธษญภฟฐฉฝฤๆ๊๋ฎฏฮฑฒฆฬฯ"));

    /** The likelier encodings come first, and win when two read alike. */
    private static final List<CodePage> ALL = all();

    private static final double DECLARED = 12;
    private static final double DECLARED_PER_BYTE = 0.5;
    private static final double MOST_PER_BYTE = 7.5;
    private static final double ALLOWANCE = 40;

    private record CodePage(Charset charset, double rarity, List<Language> languages) {}

    private CodePages() {}

    private static List<CodePage> all() {
        List<CodePage> all = new ArrayList<>();
        add(all, "windows-1252", 0, WESTERN);
        add(all, "windows-1251", 1.5, CYRILLIC);
        add(all, "windows-1250", 2, CENTRAL);
        add(all, "GB18030", 0, List.of(Ideographs.SIMPLIFIED, Ideographs.TRADITIONAL));
        add(all, "windows-31j", 0, List.of(Ideographs.JAPANESE));
        add(all, "x-windows-950", 1, List.of(Ideographs.TRADITIONAL));
        add(all, "x-windows-949", 1, List.of(Ideographs.KOREAN));
        add(all, "EUC-JP", 1.5, List.of(Ideographs.JAPANESE));
        add(all, "ISO-8859-2", 2.5, CENTRAL);
        add(all, "windows-1254", 2.5, TURKISH);
        add(all, "KOI8-R", 3, CYRILLIC);
        add(all, "IBM866", 3, CYRILLIC);
        add(all, "windows-1253", 3.5, GREEK);
        add(all, "windows-1256", 3.5, ARABIC);
        add(all, "windows-1255", 3, HEBREW);
        add(all, "windows-1257", 3, BALTIC);
        add(all, "x-windows-874", 4, THAI);
        add(all, "ISO-8859-7", 4, GREEK);
        add(all, "ISO-8859-15", 3, WESTERN);
        add(all, "KOI8-U", 4, CYRILLIC);
        add(all, "ISO-8859-5", 5, CYRILLIC);
        add(all, "IBM850", 4, WESTERN);
        add(all, "IBM437", 4.5, WESTERN);
        add(all, "x-MacRoman", 4.5, WESTERN);
        add(all, "ISO-8859-13", 5, BALTIC);
        add(all, "IBM852", 6, CENTRAL);
        add(all, "x-MacCyrillic", 6, CYRILLIC);
        add(all, "ISO-8859-6", 6, ARABIC);
        return List.copyOf(all);
    }

    // A trimmed Java runtime may lack the rarer charsets.
    private static void add(List<CodePage> all, String name, double rarity, List<Language> languages) {
        if (Charset.isSupported(name)) {
            all.add(new CodePage(Charset.forName(name), rarity, languages));
        }
    }

    static Decoding likeliest(byte[] sample, long[] asciiLetters, @Nullable Charset declared) {
        if (declared != null
                && ALL.stream().noneMatch(page -> page.charset().equals(declared))
                && new String(sample, declared)
                                .chars()
                                .filter(c -> c == '\uFFFD')
                                .count()
                        <= sample.length / 1000) {
            return new Decoding(declared, 0, true);
        }
        int high = 0;
        for (byte b : sample) {
            high += b < 0 ? 1 : 0;
        }
        CodePage best = ALL.get(0);
        double least = Double.MAX_VALUE;
        for (CodePage page : ALL) {
            double headStart = page.charset().equals(declared) ? DECLARED + DECLARED_PER_BYTE * high : 0;
            double cost = page.rarity() - headStart + cost(sample, asciiLetters, page);
            if (cost < least) {
                least = cost;
                best = page;
            }
        }
        double ofHighBytes = least - Language.ASCII * (sample.length - high);
        return new Decoding(best.charset(), least, ofHighBytes <= ALLOWANCE + MOST_PER_BYTE * high);
    }

    private static double cost(byte[] sample, long[] asciiLetters, CodePage page) {
        char[] text = ("  " + new String(sample, page.charset()) + "  ").toCharArray();
        double least = Double.MAX_VALUE;
        for (Language language : page.languages()) {
            double cost = language.rarity() + language.strangeness(asciiLetters);
            for (int at = 2; at < text.length - 2 && cost < least; at++) {
                cost += text[at] < 0x80 ? Language.ASCII : language.cost(text, at);
            }
            least = Math.min(least, cost);
        }
        return least;
    }
}
