package io.github.lucenemapper.demo.admin;

import io.github.lucenemapper.LuceneTemplate;
import io.github.lucenemapper.demo.book.BookImport;
import io.github.lucenemapper.demo.csv.CsvException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The index page and its two forms. */
@Controller
class AdminController {

    private final LuceneTemplate lucene;
    private final BookImport bookImport;
    private final BookRebuild rebuild;

    AdminController(LuceneTemplate lucene, BookImport bookImport, BookRebuild rebuild) {
        this.lucene = lucene;
        this.bookImport = bookImport;
        this.rebuild = rebuild;
    }

    @GetMapping("/admin")
    ModelAndView page() {
        return new ModelAndView("admin")
                .addObject("stats", lucene.admin().stats())
                .addObject("rebuild", rebuild.status());
    }

    @PostMapping("/admin/import")
    String importCsv(@RequestParam MultipartFile file, RedirectAttributes redirect) {
        redirect.addFlashAttribute("notice", bookImport.importCsv(file));
        return "redirect:/admin";
    }

    @PostMapping("/admin/rebuild")
    String rebuild() {
        rebuild.start();
        return "redirect:/admin";
    }

    @ExceptionHandler
    ModelAndView refuse(CsvException mistake) {
        ModelAndView page = page().addObject("problem", "Nothing was imported. " + mistake.getMessage());
        page.setStatus(HttpStatus.BAD_REQUEST);
        return page;
    }
}
