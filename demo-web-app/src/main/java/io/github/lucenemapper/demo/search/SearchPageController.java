package io.github.lucenemapper.demo.search;

import io.github.lucenemapper.demo.book.Books;
import io.github.lucenemapper.search.InvalidQueryException;
import io.github.lucenemapper.search.SearchPage;
import jakarta.validation.Valid;
import java.util.Map;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The search page. */
@Controller
class SearchPageController {

    private final SiteSearch search;
    private final Books books;
    private final Mistakes mistakes;

    SearchPageController(SiteSearch search, Books books, Mistakes mistakes) {
        this.search = search;
        this.books = books;
        this.mistakes = mistakes;
    }

    @GetMapping("/")
    String search(@Valid SearchRequest request, Model model) {
        SearchPage<?> page = search.page(request);
        Answer answer = Answer.of(page, books);
        model.addAttribute("q", request.q());
        model.addAttribute(
                "kind", request.kind() == null ? null : request.kind().parameter());
        model.addAttribute("meaning", request.byMeaning());
        model.addAttribute("answer", answer);
        model.addAttribute("navigation", new Navigation(request, answer, search.countsByType(request, page)));
        return "search";
    }

    @ExceptionHandler({BindException.class, InvalidParameterException.class, InvalidQueryException.class})
    ModelAndView refuse(Exception mistake) {
        return new ModelAndView(
                "error", Map.of("status", 400, "message", mistakes.explain(mistake)), HttpStatus.BAD_REQUEST);
    }
}
