package io.github.lucenemapper.actuate;

import io.github.lucenemapper.IndexAdmin;
import io.github.lucenemapper.IndexStats;
import io.github.lucenemapper.core.types.TypeRegistry;
import io.github.lucenemapper.support.Internal;
import io.github.lucenemapper.support.Quoted;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.boot.actuate.endpoint.InvalidEndpointRequestException;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.InvalidDataAccessApiUsageException;

/** Shows the statistics of the index, and rebuilds, reindexes, verifies or repairs a type. */
@Internal
@Endpoint(id = "lucene")
public final class LuceneEndpoint {

    /** The outcome of a rebuild. */
    public record Rebuilt(String type, long objects) {}

    private final IndexAdmin admin;
    private final TypeRegistry types;

    public LuceneEndpoint(IndexAdmin admin, TypeRegistry types) {
        this.admin = admin;
        this.types = types;
    }

    @ReadOperation
    public IndexStats stats() {
        return admin.stats();
    }

    @WriteOperation
    public Rebuilt rebuild(@Selector String type) {
        return new Rebuilt(type, run(type, admin::rebuild));
    }

    /** An endpoint's paths have no fixed parts, so the action is a selector. */
    @WriteOperation
    public Object act(@Selector String type, @Selector String action) {
        return switch (action) {
            case "reindex" -> new Rebuilt(type, run(type, admin::reindex));
            case "verify" -> run(type, admin::verify);
            case "repair" -> run(type, admin::repair);
            default ->
                throw badRequest("There is no action " + Quoted.of(action)
                        + ". The actions are 'reindex', 'verify' and 'repair'.");
        };
    }

    /** Takes the type's name in the index, so that a request can never make the application load a class. */
    private <R> R run(String type, Function<Class<?>, R> operation) {
        Map<String, Class<?>> known = new TreeMap<>();
        types.subtypes(Object.class).forEach(model -> known.put(model.schema().name(), model.type()));
        Class<?> named = known.get(type);
        if (named == null) {
            throw badRequest("The index has no type " + Quoted.of(type) + ". Its types are " + known.keySet() + ".");
        }
        try {
            return operation.apply(named);
        } catch (InvalidDataAccessApiUsageException | ConcurrencyFailureException e) {
            InvalidEndpointRequestException refusal = badRequest(String.valueOf(e.getMessage()));
            refusal.initCause(e);
            throw refusal;
        }
    }

    private static InvalidEndpointRequestException badRequest(String reason) {
        return new InvalidEndpointRequestException(reason, reason);
    }
}
