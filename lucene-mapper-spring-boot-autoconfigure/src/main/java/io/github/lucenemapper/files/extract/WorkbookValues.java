package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.microsoft.TikaExcelDataFormatter;
import org.apache.tika.sax.ContentHandlerDecorator;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Mends what Tika makes of a workbook's numbers. Tika gives each as its format shows it, so the plain number and the ISO
 * date go into the text's appendix; and it counts all dates from 1900, so those of a 1904 workbook are replaced.
 */
final class WorkbookValues extends ContentHandlerDecorator {

    /** The digits that a spreadsheet keeps; a double's further ones are noise. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int REMEMBERED = 100_000;

    private final CollectedText text;
    private final DataFormatter formatter = new TikaExcelDataFormatter();
    private final Map<String, String> rightDates = new HashMap<>();
    private final Set<String> added = new HashSet<>();

    private WorkbookValues(ContentHandler next, CollectedText text) {
        super(next);
        this.text = text;
    }

    /** Reads a workbook's values and returns the handler for its text. For any other file, it returns the given one. */
    static ContentHandler around(ContentHandler body, MediaType type, TikaInputStream in, CollectedText text)
            throws IOException {
        NumericCells.Format format = NumericCells.Format.of(type);
        // A workbook within an old Office file has no bytes of its own.
        if (format == null || (in.getOpenContainer() != null && !in.hasFile())) {
            return body;
        }
        Path file = in.getPath();
        WorkbookValues values = new WorkbookValues(body, text);
        NumericCells.read(file, format, values);
        return values;
    }

    /** Takes a cell of Excel, where a date is a number with a date's format. */
    void add(double value, int formatIndex, String format, boolean from1904) {
        if (!Double.isFinite(value)) {
            return;
        }
        String shown = formatter.formatRawCellContents(value, formatIndex, format);
        if (!DateUtil.isADateFormat(formatIndex, format) || !DateUtil.isValidExcelDate(value)) {
            add(shown, value);
            return;
        }
        LocalDateTime date = DateUtil.getLocalDateTime(value, from1904, true);
        boolean timeOfDayOrDuration =
                value < 1 || !format.replaceAll("\\[[^]]*]|\"[^\"]*\"", "").matches("(?is).*([dy]|mmm).*");
        if (date == null || timeOfDayOrDuration) {
            return;
        }
        if (from1904) {
            String right = formatter.formatRawCellContents(value, formatIndex, format, true);
            rightDates.put(shown, right);
            shown = right;
        }
        add(shown, date.toLocalDate().toString());
    }

    void add(String shown, double value) {
        add(shown, BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString());
    }

    void add(String shown, String plain) {
        if (!shown.equals(plain) && !added.contains(plain)) {
            text.appendAfterwards(plain);
            if (added.size() < REMEMBERED) {
                added.add(plain);
            }
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        String right = rightDates.isEmpty() ? null : rightDates.get(new String(characters, start, length));
        if (right == null) {
            super.characters(characters, start, length);
        } else {
            super.characters(right.toCharArray(), 0, right.length());
        }
    }
}
