package io.github.lucenemapper.demo;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;

/**
 * Replaces Tomcat's bare page for a request that it refuses to read, such as a search of many pages of text. Such a
 * request never reaches Spring, so the error template cannot answer it.
 */
@Component
class UnreadableRequestPage implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private final String html;

    UnreadableRequestPage() throws IOException {
        html = new ClassPathResource("unreadable-request.html").getContentAsString(StandardCharsets.UTF_8);
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new PageValve()));
    }

    private final class PageValve extends ErrorReportValve {

        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() != HttpStatus.BAD_REQUEST.value()
                    || response.getContentWritten() > 0
                    || !response.setErrorReported()) {
                return;
            }
            response.setContentType(MediaType.TEXT_HTML_VALUE);
            response.setCharacterEncoding(StandardCharsets.UTF_8);
            try {
                Writer writer = response.getReporter();
                if (writer != null) {
                    writer.write(html);
                    response.finishResponse();
                }
            } catch (IOException e) {
                getContainer().getLogger().debug("The client left before its error page was sent", e);
            }
        }
    }
}
