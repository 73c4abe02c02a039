package io.github.lucenemapper.actuate;

import io.github.lucenemapper.support.Internal;
import java.util.Map;
import java.util.function.Supplier;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.EndpointWebExtension;

/** Puts the reason for a refusal into the response, which Boot's error page would leave out. */
@Internal
@EndpointWebExtension(endpoint = LuceneEndpoint.class)
public final class LuceneWebEndpoint {

    private final LuceneEndpoint endpoint;

    public LuceneWebEndpoint(LuceneEndpoint endpoint) {
        this.endpoint = endpoint;
    }

    @WriteOperation
    public WebEndpointResponse<Object> rebuild(@Selector String type) {
        return answer(() -> endpoint.rebuild(type));
    }

    @WriteOperation
    public WebEndpointResponse<Object> act(@Selector String type, @Selector String action) {
        return answer(() -> endpoint.act(type, action));
    }

    private static WebEndpointResponse<Object> answer(Supplier<Object> operation) {
        try {
            return new WebEndpointResponse<>(operation.get());
        } catch (InvalidEndpointRequestException refusal) {
            return new WebEndpointResponse<>(
                    Map.of("error", refusal.getReason()), WebEndpointResponse.STATUS_BAD_REQUEST);
        }
    }
}
