package io.github.lucenemapper.files.extract;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.PDF;
import org.jspecify.annotations.Nullable;

/** Notices a PDF that shows more than could be read from it. */
final class PdfTextLayer {

    private PdfTextLayer() {}

    /** Returns the reason for the report, or null if the text was read or the pages are blank. */
    static @Nullable String whyMissing(Path file, Metadata metadata, long lettersAndDigits) throws IOException {
        long unmapped = Arrays.stream(metadata.getIntValues(PDF.UNMAPPED_UNICODE_CHARS_PER_PAGE))
                .asLongStream()
                .sum();
        // For an unmapped glyph PDFBox takes its code, which is often the right letter.
        if (unmapped > 2 * lettersAndDigits) {
            return "Its fonts do not say which letters they draw. Run it through OCR to index it.";
        }
        return lettersAndDigits == 0 && drawsPictures(file)
                ? "Its pages are pictures, as in a scan. Run it through OCR to index it."
                : null;
    }

    private static boolean drawsPictures(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            for (PDPage page : document.getPages()) {
                if (page.getResources() != null
                        && page.getResources().getXObjectNames().iterator().hasNext()) {
                    return true;
                }
            }
            return false;
        }
    }
}
