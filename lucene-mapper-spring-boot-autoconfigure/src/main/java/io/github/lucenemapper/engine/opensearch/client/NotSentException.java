package io.github.lucenemapper.engine.opensearch.client;

import org.springframework.dao.TransientDataAccessResourceException;

/** No connection came about, so no node has seen the request. */
final class NotSentException extends TransientDataAccessResourceException {

    private static final long serialVersionUID = 1L;

    NotSentException(String address, String request, Throwable cause) {
        super(
                "OpenSearch at " + address + " cannot be reached, so " + request + " was not sent: " + cause
                        + ". Check lucene.opensearch.uris and connection-timeout.",
                cause);
    }
}
