<?xml version="1.0" encoding="UTF-8"?>
<!--
  The only parsers that may run. Tika's default set also holds some that start other programs (tesseract, ffmpeg,
  exiftool), and merely loading those looks for the programs by running them.
-->
<properties>
  <service-loader loadErrorHandler="IGNORE"/>
  <parsers>
    <parser class="org.apache.tika.parser.pdf.PDFParser"/>
    <parser class="org.apache.tika.parser.microsoft.OfficeParser"/>
    <parser class="org.apache.tika.parser.microsoft.OldExcelParser"/>
    <parser class="org.apache.tika.parser.microsoft.TNEFParser"/>
    <parser class="org.apache.tika.parser.microsoft.chm.ChmParser"/>
    <parser class="org.apache.tika.parser.microsoft.onenote.OneNoteParser"/>
    <parser class="org.apache.tika.parser.microsoft.ooxml.OOXMLParser"/>
    <parser class="org.apache.tika.parser.microsoft.ooxml.xwpf.ml2006.Word2006MLParser"/>
    <parser class="org.apache.tika.parser.microsoft.pst.OutlookPSTParser"/>
    <parser class="org.apache.tika.parser.microsoft.pst.PSTMailItemParser"/>
    <parser class="org.apache.tika.parser.microsoft.rtf.RTFParser"/>
    <parser class="org.apache.tika.parser.microsoft.xml.SpreadsheetMLParser"/>
    <parser class="org.apache.tika.parser.microsoft.xml.WordMLParser"/>
    <parser class="org.apache.tika.parser.odf.OpenDocumentParser"/>
    <parser class="org.apache.tika.parser.odf.FlatOpenDocumentParser"/>
    <parser class="org.apache.tika.parser.iwork.IWorkPackageParser"/>
    <parser class="org.apache.tika.parser.wordperfect.WordPerfectParser"/>
    <parser class="org.apache.tika.parser.hwp.HwpV5Parser"/>
    <parser class="org.apache.tika.parser.epub.EpubParser"/>
    <parser class="org.apache.tika.parser.mail.RFC822Parser"/>
    <parser class="org.apache.tika.parser.xml.FictionBookParser"/>
    <parser class="org.apache.tika.parser.pkg.PackageParser"/>
    <parser class="org.apache.tika.parser.pkg.CompressorParser"/>
    <parser class="org.apache.tika.parser.pkg.RarParser"/>
  </parsers>
</properties>
