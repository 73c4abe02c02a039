package io.github.lucenemapper.files.extract;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hslf.usermodel.HSLFSlideShow;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Writes small files of office programs for tests. */
public final class OfficeFiles {

    private OfficeFiles() {}

    /** One row: "Kettle", 1,599.99, 4 March 2024 as 3/4/24, and "delivered". */
    public static byte[] xlsx(boolean from1904) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
        return order(workbook, from1904);
    }

    /** The same row as in {@link #xlsx}. */
    public static byte[] xls(boolean from1904) throws IOException {
        HSSFWorkbook workbook = new HSSFWorkbook();
        ((DateWindow1904Record) workbook.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                .setWindowing((short) (from1904 ? 1 : 0));
        return order(workbook, from1904);
    }

    private static byte[] order(Workbook workbook, boolean from1904) throws IOException {
        try (workbook) {
            Row row = workbook.createSheet("Orders").createRow(0);
            row.createCell(0).setCellValue("Kettle");
            format(row.createCell(1), "#,##0.00").setCellValue(1599.99);
            format(row.createCell(2), "m/d/yy").setCellValue(DateUtil.getExcelDate(LocalDate.of(2024, 3, 4), from1904));
            row.createCell(3).setCellValue("delivered");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private static Cell format(Cell cell, String format) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return cell;
    }

    public static byte[] pptx(String title, String author, String text) throws IOException {
        try (XMLSlideShow show = new XMLSlideShow()) {
            show.getProperties().getCoreProperties().setTitle(title);
            show.getProperties().getCoreProperties().setCreator(author);
            show.getProperties().setThumbnail("thumbnail.jpeg", new ByteArrayInputStream(new byte[] {-1, -40, -1, 0}));
            XSLFSlide first = show.createSlide();
            first.createTextBox().setText(text).createHyperlink().linkToSlide(show.createSlide());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            show.write(bytes);
            return bytes.toByteArray();
        }
    }

    public static byte[] ppt(String text) throws IOException {
        try (HSLFSlideShow show = new HSLFSlideShow()) {
            show.createSlide().createTextBox().setText(text);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            show.write(bytes);
            return bytes.toByteArray();
        }
    }

    /** An Outlook message from Anna Berg to Tom Reed, with the attachment "rota.txt". */
    public static byte[] msg(String body, String attached) throws IOException {
        try (POIFSFileSystem message = new POIFSFileSystem()) {
            strings(message.getRoot(), "001A", "IPM.Note", "0037", "Timber", "1000", body);
            strings(message.getRoot(), "0C1A", "Anna Berg", "0C1F", "anna@harbour.example", "0E04", "Tom Reed");
            DirectoryEntry attachment = message.createDirectory("__attach_version1.0_#00000000");
            strings(attachment, "3707", "rota.txt");
            attachment.createDocument("__substg1.0_37010102", new ByteArrayInputStream(attached.getBytes(UTF_8)));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            message.writeFilesystem(bytes);
            return bytes.toByteArray();
        }
    }

    private static void strings(DirectoryEntry folder, String... tagsAndValues) throws IOException {
        for (int i = 0; i < tagsAndValues.length; i += 2) {
            folder.createDocument(
                    "__substg1.0_" + tagsAndValues[i] + "001F",
                    new ByteArrayInputStream(tagsAndValues[i + 1].getBytes(UTF_16LE)));
        }
    }

    /** The same row as in {@link #xlsx}. */
    public static byte[] ods() throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("mimetype", "application/vnd.oasis.opendocument.spreadsheet");
        entries.put("content.xml", """
                <office:document-content xmlns:office="%1$soffice:1.0" xmlns:table="%1$stable:1.0"
                 xmlns:text="%1$stext:1.0"><office:body><office:spreadsheet><table:table><table:table-row>
                <table:table-cell><text:p>Kettle</text:p></table:table-cell>
                <table:table-cell office:value="1599.99"><text:p>1,599.99</text:p></table:table-cell>
                <table:table-cell office:date-value="2024-03-04"><text:p>3/4/24</text:p></table:table-cell>
                <table:table-cell><text:p>delivered</text:p></table:table-cell>
                </table:table-row></table:table></office:spreadsheet></office:body></office:document-content>
                """.formatted("urn:oasis:names:tc:opendocument:xmlns:"));
        entries.put("Thumbnails/thumbnail.png", "\u0089PNG");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> each : entries.entrySet()) {
                byte[] content = each.getValue().getBytes(UTF_8);
                CRC32 checksum = new CRC32();
                checksum.update(content);
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                zip.putNextEntry(entry);
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
