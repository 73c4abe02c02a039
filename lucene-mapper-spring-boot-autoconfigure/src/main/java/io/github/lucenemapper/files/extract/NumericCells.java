package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.zip.ZipFile;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.apache.poi.hssf.eventusermodel.FormatTrackingHSSFListener;
import org.apache.poi.hssf.eventusermodel.HSSFEventFactory;
import org.apache.poi.hssf.eventusermodel.HSSFRequest;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.tika.exception.TikaException;
import org.apache.tika.mime.MediaType;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.utils.XMLReaderUtils;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the numbers and dates of a workbook, as they are stored, to {@link WorkbookValues}. */
final class NumericCells {

    private static final Log log = LogFactory.getLog(NumericCells.class);

    enum Format {
        XLS,
        XLSX,
        ODS;

        static @Nullable Format of(MediaType type) {
            String name = type.getSubtype();
            if (name.equals("vnd.ms-excel")) {
                return XLS;
            }
            if (name.contains(".spreadsheetml.") || name.matches("vnd\\.ms-excel\\.(sheet|template)\\.macro.*")) {
                return XLSX;
            }
            return name.startsWith("vnd.oasis.opendocument.spreadsheet") ? ODS : null;
        }
    }

    private final WorkbookValues values;
    private boolean from1904;

    private NumericCells(WorkbookValues values) {
        this.values = values;
    }

    static void read(Path file, Format format, WorkbookValues values) {
        NumericCells cells = new NumericCells(values);
        try {
            switch (format) {
                case XLS -> cells.readXls(file);
                case XLSX -> cells.readXlsx(file);
                case ODS -> cells.readOds(file);
            }
        } catch (IOException | SAXException | TikaException | OpenXML4JException | RuntimeException e) {
            // The main pass meets the same damage or limit, and reports it.
            log.debug("Cannot read the values of " + file, e);
        }
    }

    private void readXls(Path file) throws IOException {
        FormatTrackingHSSFListener formats = new FormatTrackingHSSFListener(record -> {});
        HSSFRequest request = new HSSFRequest();
        request.addListenerForAllRecords(formats);
        request.addListenerForAllRecords(record -> {
            if (record instanceof DateWindow1904Record window) {
                from1904 = window.getWindowing() == 1;
            } else if (record instanceof NumberRecord number) {
                add(number.getValue(), number, formats);
            } else if (record instanceof FormulaRecord formula
                    && formula.getCachedResultTypeEnum() == CellType.NUMERIC) {
                add(formula.getValue(), formula, formats);
            }
        });
        try (POIFSFileSystem workbook = new POIFSFileSystem(file.toFile(), true)) {
            new HSSFEventFactory().processWorkbookEvents(request, workbook);
        }
    }

    private void add(double value, CellValueRecordInterface cell, FormatTrackingHSSFListener formats) {
        add(value, formats.getFormatIndex(cell), formats.getFormatString(cell));
    }

    private void add(double value, int formatIndex, @Nullable String format) {
        values.add(value, formatIndex, format == null ? "General" : format, from1904);
    }

    private void readXlsx(Path file) throws IOException, SAXException, TikaException, OpenXML4JException {
        OPCPackage workbook = OPCPackage.open(file.toFile(), PackageAccess.READ);
        try {
            XSSFReader reader = new XSSFReader(workbook);
            SheetHandler handler = new SheetHandler(reader.getStylesTable());
            parse(reader.getWorkbookData(), handler);
            for (Iterator<InputStream> sheets = reader.getSheetsData(); sheets.hasNext(); ) {
                parse(sheets.next(), handler);
            }
        } finally {
            workbook.revert();
        }
    }

    private void readOds(Path file) throws IOException, SAXException, TikaException {
        try (ZipFile workbook = new ZipFile(file.toFile())) {
            parse(workbook.getInputStream(workbook.getEntry("content.xml")), new OpenDocumentHandler());
        }
    }

    private static void parse(InputStream part, DefaultHandler handler)
            throws IOException, SAXException, TikaException {
        try (part) {
            XMLReaderUtils.parseSAX(part, handler, new ParseContext());
        }
    }

    /** Keeps the text since the last start of an element, if it is short enough to be a value. */
    private static class ValueHandler extends DefaultHandler {

        final StringBuilder content = new StringBuilder();

        @Override
        public void characters(char[] characters, int start, int length) {
            if (content.length() < 100) {
                content.append(characters, start, length);
            }
        }
    }

    private final class SheetHandler extends ValueHandler {

        private final @Nullable StylesTable styles;
        private @Nullable String type;
        private @Nullable String style;

        SheetHandler(@Nullable StylesTable styles) {
            this.styles = styles;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            content.setLength(0);
            if (localName.equals("c")) {
                type = attributes.getValue("t");
                style = attributes.getValue("s");
            } else if (localName.equals("workbookPr")) {
                from1904 |= String.valueOf(attributes.getValue("date1904")).matches("1|true");
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            if (!localName.equals("v") || content.isEmpty()) {
                return;
            }
            if ("d".equals(type)) {
                values.add("", dateOf(content.toString()));
            } else if (styles != null && style != null && (type == null || type.equals("n"))) {
                XSSFCellStyle format = styles.getStyleAt(Integer.parseInt(style));
                if (format != null) {
                    add(Double.parseDouble(content.toString()), format.getDataFormat(), format.getDataFormatString());
                }
            }
        }
    }

    private final class OpenDocumentHandler extends ValueHandler {

        private @Nullable String number;
        private @Nullable String date;

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            if (localName.equals("table-cell")) {
                content.setLength(0);
                number = attributes.getValue("office:value");
                date = attributes.getValue("office:date-value");
            }
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            if (localName.equals("table-cell") && date != null) {
                values.add(content.toString(), dateOf(date));
            } else if (localName.equals("table-cell") && number != null) {
                values.add(content.toString(), Double.parseDouble(number));
            }
        }
    }

    private static String dateOf(String isoDateAndTime) {
        return isoDateAndTime.split("T", -1)[0];
    }
}
